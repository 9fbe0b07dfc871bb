import {
  afterLink,
  type Children,
  SourceFile as CoreSourceFile,
  type FileProps,
  type Language,
  mergeProps,
  Notice,
  onCleanup,
  provideContext,
  type Refkey,
  SourceFileContext,
  useContext,
} from "@pewter-js/core";
import { NoticeAfterContext } from "./blocks/frontmatter.js";
import { Container } from "./layout/container.js";
import { paragraphs } from "./layout/paragraphs.js";
import { Reference } from "./links/reference.js";
import { PageSymbol } from "./links/targets.js";

/** The props of `SourceFile`. */
export interface SourceFileProps extends FileProps {
  /** The refkeys that link to this file. */
  refkey?: Refkey | Refkey[];
}

const markdown: Language = { name: "Markdown", comments: { block: ["<!--", "-->"] } };

function contents(props: SourceFileProps): Children {
  const { refkey: refkeys } = props;
  const file = useContext(SourceFileContext);
  if (refkeys && file) onCleanup(new PageSymbol(file.path, undefined, { refkeys, file }));
  const top = { notice: props.notice && Notice, frontmatters: 0 };
  provideContext(NoticeAfterContext, top);
  return [
    top.notice && afterLink(() => top.frontmatters === 0 && [top.notice, "\n\n"]),
    new Container(paragraphs(() => props.children)).place(),
  ];
}

/** A Markdown file. Its children get blank lines between them, and refkeys in it print as links. */
export function SourceFile(props: SourceFileProps): Children {
  const own = { filetype: "md", language: markdown, reference: Reference, notice: false };
  return CoreSourceFile(mergeProps(props, own, { children: () => contents(props) }));
}
