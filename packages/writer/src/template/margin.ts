// Takes off the indentation that a template has only because of where it stands in the generator.
import { refuse } from "@pewter-js/core";
import type { Syntax } from "../syntax/syntax.js";

export function indentationOf(line: string): string {
  return line.slice(0, line.search(/[^ \t]|$/));
}

const isBlank = (line: string): boolean => indentationOf(line) === line;

function commonIndentation(lines: string[]): string {
  let margin = indentationOf(lines[0] ?? "");
  for (const line of lines) while (!line.startsWith(margin)) margin = margin.slice(0, -1);
  return margin;
}

/** What to put in the place of the margin, when the template does not tell. */
function resolveAmbiguity(first: string, margin: string, choice: Syntax["ambiguousIndent"]): string {
  if (choice === "ignore") return "";
  if (choice === "keep") return margin;
  if (typeof choice === "number") return " ".repeat(choice);
  return refuse(
    `The indentation of the template that starts ${JSON.stringify(first)} is ambiguous: ` +
      "its other lines may be level with the first, or inside it.\n" +
      "Start the template with a line break, pass the text as a value, or set `ambiguousIndent`.",
  );
}

/** A template without its margin, and without a first or last line that is blank. */
export function removeMargin(
  template: string,
  choice: Syntax["ambiguousIndent"],
): { text: string; endsLine: boolean } {
  if (!template.includes("\n")) return { text: template, endsLine: false };
  const [first, ...rest] = template.split(/\r?\n/);
  const last = rest[rest.length - 1];
  const endsLine = isBlank(last);
  if (endsLine) rest.pop();
  const filled = rest.filter((line) => !isBlank(line));
  let margin = commonIndentation(filled);
  let replacement = "";
  if (indentationOf(first) !== "" && !isBlank(first)) margin = "";
  else if (!isBlank(first) && margin !== "") {
    // A last line that steps back out, as a closing bracket or backtick does, is level with the first.
    const closing = indentationOf(last);
    if (margin.startsWith(closing) && closing !== indentationOf(filled[0])) margin = closing;
    else replacement = resolveAmbiguity(first, margin, choice);
  }
  const lines = rest.map((line) => (isBlank(line) ? "" : replacement + line.slice(margin.length)));
  return { text: (isBlank(first) ? lines : [first, ...lines]).join("\n"), endsLine };
}
