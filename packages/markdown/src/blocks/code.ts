import { afterLink, capture, type Children, filterText, useContext, verbatim } from "@pewter-js/core";
import { asReferences, codeSpan, escapeLiteral } from "../inline/escape.js";
import { InCellContext, withReferences } from "../inline/text.js";
import { block } from "../layout/container.js";
import { excerpt } from "@pewter-js/core/language";

/** The props of `Code`. */
export interface CodeProps {
  /** The language, and anything else that follows the opening fence. */
  lang?: string;
  /** Any text, in which a refkey prints its name. Or a language's `SourceFile`, which is shown with its imports and not written. */
  children?: Children;
}

function fenceFor(code: string): string {
  let length = 3;
  for (const [, run] of code.matchAll(/^[ \t]*(`{3,})/gm)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

/** A table's cell cannot hold a fence, so there each line of `code` is a paragraph with one span. */
export function asSpans(code: string): string {
  const lines = code.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  return lines.map(codeSpan).join("\n\n");
}

/** A fenced code block. Its fence is longer than any in the code. */
export function Code(props: CodeProps): Children {
  return () => {
    const info = escapeLiteral(props.lang ?? "").replace(/[`\r\n]/g, asReferences);
    const captured = capture(
      withReferences(
        "bare",
        excerpt(() => props.children),
      ),
    );
    const isInCell = useContext(InCellContext);
    const fenced = afterLink(() => {
      const code = captured.text();
      if (isInCell) return asSpans(code);
      // Wrapping may bring other backticks to the start of a line.
      const fence = fenceFor(code.includes("```") ? `${code}\n${captured.text(0)}` : "");
      // A parser ends a line at a lone carriage return, and the next would lack its indentation.
      const lines = filterText((text) => text.replace(/\r\n?/g, "\n"), captured.content);
      return [fence, info, "\n", code !== "" && verbatim([lines, "\n"]), fence];
    });
    return [captured, block({ kind: "code", before: 1, after: 1 }, fenced)];
  };
}
