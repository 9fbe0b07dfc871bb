// One mistake in a generator is met once for each item of the data.
import type { DiagnosticStackEntry } from "./component-stack.js";
import { groupBy } from "../collections/group-by.js";

interface Reported {
  message: string;
  severity: string;
  componentStack: DiagnosticStackEntry[];
}

const headline = ({ message }: Reported): string => message.split("\n", 1)[0];

/** What differs from item to item: refkeys, quoted names, paths and numbers. */
const PARTICULAR = /\w*[rR]efkey\(.*\)|namekey\(.*\)|"(?:[^"\\]|\\.)*"|`[^`]*`|\S*\w[./]\w\S*|\d+/g;

function causeOf(diagnostic: Reported): string {
  const [{ name, source } = { name: "", source: undefined }] = diagnostic.componentStack;
  const place = source ? `${source.fileName}:${source.lineNumber}:${source.columnNumber}` : name;
  return `${diagnostic.severity} ${place} ${headline(diagnostic).replace(PARTICULAR, "")}`;
}

const MOST_NAMED = 3;

/** One diagnostic for all that say the same of one element. Its message has their count, and the start of the next few. */
export function mergeByCause<T extends Reported>(diagnostics: readonly T[]): T[] {
  return [...groupBy(diagnostics, causeOf).values()].map(([first, ...rest]) => {
    if (rest.length === 0) return first;
    const others = [...new Set(rest.map(headline))].filter((line) => line !== headline(first));
    const list = others.slice(0, MOST_NAMED).map((line) => `\n- ${line}`);
    const intro = others.length === 0 ? "." : others.length > MOST_NAMED ? ". The next are:" : ". Also:";
    return {
      ...first,
      message: `${first.message}\nThis happens ${rest.length + 1} times${intro}${list.join("")}`,
    };
  });
}
