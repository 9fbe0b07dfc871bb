import { afterLink, capture, type Children, filterText, verbatim } from "@pewter-js/core";
import { asReferences, escapeLiteral } from "../inline/escape.js";
import { withReferences } from "../inline/text.js";
import { block } from "../layout/container.js";

/** The props of `Code`. */
export interface CodeProps {
  /** The language, and anything else that follows the opening fence. */
  lang?: string;
  /** Any text. A refkey prints its name. */
  children?: Children;
}

function fenceFor(code: string): string {
  let length = 3;
  for (const [, run] of code.matchAll(/^[ \t]*(`{3,})/gm)) length = Math.max(length, run.length + 1);
  return "`".repeat(length);
}

/** A fenced code block. Its fence is longer than any in the code. */
export function Code(props: CodeProps): Children {
  return () => {
    const info = escapeLiteral(props.lang ?? "").replace(/[`\r\n]/g, asReferences);
    const captured = capture(withReferences("bare", () => props.children));
    const fenced = afterLink(() => {
      const code = captured.text();
      // Wrapping may bring other backticks to the start of a line.
      const fence = fenceFor(code.includes("```") ? `${code}\n${captured.text(0)}` : "");
      // A parser ends a line at a lone carriage return, and the next would lack its indentation.
      const lines = filterText((text) => text.replace(/\r\n?/g, "\n"), captured.content);
      return [fence, info, "\n", code !== "" && verbatim([lines, "\n"]), fence];
    });
    return [captured, block({ kind: "code", before: 1, after: 1 }, fenced)];
  };
}
