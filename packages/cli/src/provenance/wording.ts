import type { DiagnosticStackEntry } from "@pewter-js/core";
import type { NameChange } from "@pewter-js/core/trace";

const REASONS: Record<NameChange["reason"], string> = {
  policy: "the name policy recased it",
  keyword: "it is a keyword, or no legal name",
  clash: "another symbol in its scope has that name",
  capture: "a reference would have meant another symbol of that name",
  lock: "the lock keeps each public name for what had it first",
};

/** `keyword: delete became delete_, since it is a keyword…` */
export function describeChange({ reason, from, to }: NameChange): string {
  return `${reason}: ${JSON.stringify(from)} became ${JSON.stringify(to)}, since ${REASONS[reason]}`;
}

/** `<Model name="Pet">` */
export function tagOf({ name, label }: DiagnosticStackEntry): string {
  return label ? `<${name} ${label}>` : `<${name}>`;
}

/** `src/model.tsx:31`, or nothing for a component that was not written in JSX. */
export function sourceOf({ source }: DiagnosticStackEntry): string {
  return source ? `${source.fileName}:${source.lineNumber}` : "";
}

const MOST_COMPONENTS = 12;

/** A line for each component, as in a render's errors: `  at <Model name="Pet"> (src/model.tsx:31)`. */
export function stackLines(stack: DiagnosticStackEntry[]): string[] {
  const lines = stack.map((entry) => `  at ${tagOf(entry)}${entry.source ? ` (${sourceOf(entry)})` : ""}`);
  return lines.length > MOST_COMPONENTS ? [...lines.slice(0, MOST_COMPONENTS), "  …"] : lines;
}

/** What is said of a line that the generator did not print. */
export function describeHandWritten(keep: string | null | undefined): string {
  return keep
    ? `This line is hand-written, in the keep "${keep}".`
    : "The generator does not print this line. It is hand-written, or the file is out of date.";
}
