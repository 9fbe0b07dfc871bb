// The components that need no file system, and the intrinsics, for use without JSX.
import * as core from "./browser.js";
import { stc, sti } from "./browser.js";

export const Block = stc(core.Block);
export const Comment = stc(core.Comment);
export const ContentFor = stc(core.ContentFor);
export const CopyFile = stc(core.CopyFile);
export const Declaration = stc(core.Declaration);
export const Defer = stc(core.Defer);
export const Dependency = stc(core.Dependency);
export const Embed = stc(core.Embed);
export const FormatOptions = stc(core.FormatOptions);
export const Indent = stc(core.Indent);
export const Keep = stc(core.Keep);
export const List = stc(core.List);
export const Match = stc(core.Match);
export const MemberDeclaration = stc(core.MemberDeclaration);
export const MemberName = stc(core.MemberName);
export const MemberScope = stc(core.MemberScope);
export const Name = stc(core.Name);
export const Notice = stc(core.Notice);
export const Outlet = stc(core.Outlet);
export const Output = stc(core.Output);
export const Prose = stc(core.Prose);
export const ReferenceOrContent = stc(core.ReferenceOrContent);
export const RefkeyAlias = stc(core.RefkeyAlias);
export const Scope = stc(core.Scope);
export const Show = stc(core.Show);
export const SourceDirectory = stc(core.SourceDirectory);
export const SourceFile = stc(core.SourceFile);
export const StatementList = stc(core.StatementList);
export const Switch = stc(core.Switch);

/** `For`, whose callback is given as the `children` prop or to `.children()`. */
export const For: <T extends core.ForSource, U extends core.Children>(
  props: Omit<core.ForProps<T, U>, "children"> & Partial<Pick<core.ForProps<T, U>, "children">>,
) => core.StcComponentCreator<core.ForProps<T, U>> = stc(core.For);

/** `Wrap`, whose props are checked against the wrapping component's. */
export const Wrap: <TProps>(
  props: core.WrapProps<TProps>,
) => core.StcComponentCreator<core.WrapProps<TProps>> = stc(core.Wrap);

export const align = sti("align");
export const br = sti("br");
export const breakParent = sti("breakParent");
export const dedent = sti("dedent");
export const dedentToRoot = sti("dedentToRoot");
export const fill = sti("fill");
export const group = sti("group");
export const hardline = sti("hardline");
export const hbr = sti("hbr");
export const ifBreak = sti("ifBreak");
export const indent = sti("indent");
export const indentIfBreak = sti("indentIfBreak");
export const lbr = sti("lbr");
export const line = sti("line");
export const lineSuffix = sti("lineSuffix");
export const lineSuffixBoundary = sti("lineSuffixBoundary");
export const literalline = sti("literalline");
export const markAsRoot = sti("markAsRoot");
export const sbr = sti("sbr");
export const softline = sti("softline");
