import type { Cost } from "./emit.js";
import type { Outcome } from "./outcome.js";

/** What both sides made of one input. */
export interface Pair {
  alloy: Outcome;
  pewter: Outcome;
}

/** Each type error, after the path of its file. */
export function errorsOf({ files }: Outcome): string[] {
  return Object.entries(files).flatMap(([path, { errors }]) => errors.map((error) => `${path}: ${error}`));
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

const COLUMNS = ["Emitter", "Inputs", "Emit", "Type errors", "Seconds", "In the emitter", "Peak MB"];

function rowOf(name: string, pairs: Pair[]): string[] {
  // Errors and costs can be compared only where both sides wrote something.
  const shared = pairs.filter(({ alloy, pewter }) => alloy.cost && pewter.cost);
  const cell = (of: Pair[], measure: (outcomes: Outcome[]) => number | string): string =>
    `${measure(of.map(({ alloy }) => alloy))} → ${measure(of.map(({ pewter }) => pewter))}`;
  const costs = (outcomes: Outcome[], key: keyof Cost): number[] =>
    outcomes.flatMap(({ cost }) => cost?.[key] ?? []);
  return [
    name,
    String(pairs.length),
    cell(pairs, (outcomes) => outcomes.filter(({ cost }) => cost).length),
    cell(shared, (outcomes) => outcomes.flatMap(errorsOf).length),
    cell(shared, (outcomes) => sum(costs(outcomes, "seconds")).toFixed(1)),
    cell(shared, (outcomes) => sum(costs(outcomes, "emitterSeconds")).toFixed(1)),
    cell(shared, (outcomes) => Math.max(0, ...costs(outcomes, "megabytes")).toFixed(0)),
  ];
}

/** A Markdown table with a row for each emitter. Each cell goes from Alloy to Pewter. */
export function summary(results: Map<string, Pair[]>): string {
  const rows = [...results].map(([name, pairs]) => rowOf(name, pairs));
  return [COLUMNS, COLUMNS.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
