import { type Children, whenContent } from "@pewter-js/core";
import { block, Container } from "../layout/container.js";
import { paragraphs } from "../layout/paragraphs.js";

/** The props of `Paragraph`. */
export interface ParagraphProps {
  /** Inline Markdown. Nothing is put between the children. */
  children?: Children;
}

/** Running text, with a blank line between it and its neighbours. */
export function Paragraph(props: ParagraphProps): Children {
  return block({ kind: "paragraph", before: 2, after: 2 }, () => props.children);
}

/** The props of `BlockQuote`. */
export interface BlockQuoteProps {
  /** Makes it one of GitHub's alerts. */
  alert?: "note" | "tip" | "important" | "warning" | "caution";
  /** Its blocks, which get blank lines between them. */
  children?: Children;
}

/** A block quote. If its children print nothing, neither does it. */
export function BlockQuote(props: BlockQuoteProps): Children {
  return () => {
    const alert = (): Children => props.alert && `[!${props.alert.toUpperCase()}]\n`;
    const content = whenContent(
      new Container(
        paragraphs(() => props.children),
        props.alert ? undefined : "quote",
      ).place(),
      {
        before: ["> ", alert],
      },
    );
    const quoted = (
      <align string="> ">
        <markAsRoot>{content}</markAsRoot>
      </align>
    );
    return block({ kind: "quote", before: 1, after: 2 }, quoted);
  };
}
