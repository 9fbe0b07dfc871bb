import { type Children, type ContextKey, filterText, provideContext, transformText } from "@pewter-js/core";
import { codeSpan, escapeText } from "./escape.js";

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
  return filterText((text, previous) => (previous === character ? `<!---->${text}` : text), markdown);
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
  return fromLiteral(() => props.children, escapeText);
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
