import {
  afterLink,
  type Children,
  type FileProps,
  Notice,
  onCleanup,
  provideContext,
  type Refkey,
  SourceFileContext,
  useContext,
} from "@pewter-js/core";
import { fileOfKind } from "@pewter-js/core/language";
import { NoticeAfterContext } from "./blocks/frontmatter.js";
import { Container } from "./layout/container.js";
import { paragraphs } from "./layout/paragraphs.js";
import { Reference } from "./links/reference.js";
import { PageSymbol } from "./links/targets.js";
import { useLanguage } from "./layout/dialect.js";

/** The props of `SourceFile`. */
export interface SourceFileProps extends FileProps {
  /** The refkeys that link to this file. */
  refkey?: Refkey | Refkey[];
  /** Writes MDX. Defaults to true for a `.mdx` file, and otherwise to what `Options` says. */
  mdx?: boolean;
}

function contents(props: SourceFileProps): Children {
  const { refkey: refkeys } = props;
  const file = useContext(SourceFileContext);
  if (refkeys && file) onCleanup(new PageSymbol(file.path, undefined, { refkeys, file }));
  const top = { notice: props.notice && Notice, frontmatters: 0 };
  provideContext(NoticeAfterContext, top);
  return [
    top.notice && afterLink(() => top.frontmatters === 0 && [top.notice, "\n\n"]),
    new Container(
      paragraphs(() => props.children),
      props.notice ? undefined : "file",
    ).place(),
  ];
}

/** A Markdown file. Its children get blank lines between them, and refkeys in it print as links. */
export function SourceFile(props: SourceFileProps): Children {
  return () => {
    const language = useLanguage(props.path, props.mdx);
    const own = { filetype: "md", language, reference: Reference, notice: false };
    return fileOfKind(props, { ...own, children: () => contents(props) });
  };
}
