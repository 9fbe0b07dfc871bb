import {
  type Children,
  type ContextKey,
  filterText,
  provideContext,
  transformText,
  useContext,
} from "@pewter-js/core";
import { useMdx } from "../layout/dialect.js";
import { asReferences, codeSpan, escapeText } from "./escape.js";

/** What a reference may print here: a link, Markdown with no link, or bare text. */
export const ReferenceStyleContext: ContextKey<"link" | "label" | "bare"> = { default: "link" };

/** `content`, with its references in `style`. */
export function withReferences(style: "label" | "bare", content: Children): Children {
  return () => {
    provideContext(ReferenceStyleContext, style);
    return content;
  };
}

/** `markdown`, parted by an empty comment from a preceding `character` that would change its meaning. */
export function apartFrom(character: string, markdown: string): Children {
  const comment = useMdx() ? "{/**/}" : "<!---->";
  return filterText((text, previous) => (previous === character ? comment + text : text), markdown);
}

/** Whether the text here is in a table's cell, and so never starts a line. */
export const InCellContext: ContextKey<boolean> = { default: false };

/** `markdown`, kept from starting a line with `import ` or `export `, which MDX runs. The next child may complete the word. */
function apartFromModules(markdown: string): Children {
  const start = markdown.slice(0, 7);
  if (start === "" || !("import ".startsWith(start) || "export ".startsWith(start))) return markdown;
  if (!useMdx() || useContext(InCellContext) || useContext(ReferenceStyleContext) !== "link") return markdown;
  return filterText(
    (text, previous) => (previous === "\n" ? asReferences(text[0]) + text.slice(1) : text),
    markdown,
  );
}

/** What `finish` makes of exactly the text that `read` gives. */
export function fromLiteral(read: () => Children, finish: (text: string) => Children): Children {
  return () => {
    const content = read();
    // The printer would turn a CRLF into a line feed.
    return typeof content === "string"
      ? finish(content)
      : transformText(withReferences("bare", content), finish);
  };
}

/** The props of `Text`. */
export interface TextProps {
  /** Any text. A refkey prints its name. */
  children?: Children;
}

/** Plain text: nothing in it is read as Markdown, wherever it stands. */
export function Text(props: TextProps): Children {
  return fromLiteral(
    () => props.children,
    (text) => apartFromModules(escapeText(text)),
  );
}

/** The props of `InlineCode`. */
export interface InlineCodeProps {
  /** Any text. A refkey prints its name. */
  children?: Children;
}

/** A code span. It is never wrapped. */
export function InlineCode(props: InlineCodeProps): Children {
  return fromLiteral(
    () => props.children,
    (text) => apartFrom("`", codeSpan(text)),
  );
}
