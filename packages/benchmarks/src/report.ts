/** The targets that were missed so far. */
export const missed: string[] = [];

/** Prints the head of a Markdown table, and returns the function that prints each row as it is measured. */
export function table(title: string, columns: string[]): (...cells: string[]) => void {
  const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
  return row;
}

export const time = (ms: number): string =>
  ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(2)} s`;
export const memory = (megabytes: number): string => `${megabytes.toFixed(0)} MB`;
export const thousands = (count: number): string => count.toLocaleString("en-US");

/** A ratio with its target, if it has one. */
export function ratio(
  what: string,
  value: number,
  target?: { atLeast: number } | { atMost: number },
): string {
  const text = `${value.toFixed(value < 3 ? 2 : 1)}×`;
  if (!target) return text;
  const [isMet, bound] =
    "atLeast" in target
      ? [value >= target.atLeast, `≥ ${target.atLeast}`]
      : [value <= target.atMost, `≤ ${target.atMost}`];
  if (!isMet) missed.push(`${what}: ${text}, target ${bound}`);
  return `${text} (${isMet ? "" : "missed: "}${bound})`;
}
