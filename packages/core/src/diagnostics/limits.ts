import type { Call } from "../running/frame.js";
import { shownStack } from "./component-stack.js";
import { RenderError } from "./diagnostics.js";

/** Where the engine decides that a generator will never end. docs/limits.md states these. */
export const LIMITS = {
  depth: 10_000,
  nesting: 100_000,
  reruns: 1_000,
  growthSteps: 20_000,
  growthItems: 250_000,
  rounds: 1_000,
} as const;

const MESSAGES: Record<keyof typeof LIMITS, (limit: number) => string> = {
  depth: (limit) => `is nested in more than ${limit} components.\nGive the recursion a case that ends it.`,
  nesting: (limit) =>
    `has arrays or functions nested more than ${limit} deep as children.\nLook for one that contains itself.`,
  reruns: (limit) =>
    `never settles: an effect in it has rerun ${limit} times.\nLook for state that is changed by what it renders.`,
  growthSteps: (limit) =>
    `never settles: its list has grown ${limit} times.\nLook for an item that always adds another.`,
  growthItems: (limit) =>
    `never settles: its own items have added ${limit} more.\nLook for an item that always adds others.`,
  rounds: (limit) =>
    `never settles: it has changed in ${limit} rounds.\nLook for content that depends on its own presence or name.`,
};

/** The components that occur most often above `call`: the ones that recur. */
function mostFrequent(call: Call | undefined): string {
  const counts = new Map<string, number>();
  for (let at = call; at; at = at.caller) {
    const { name } = at.component;
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const most = Math.max(...counts.values());
  const names = [...counts].filter(([, count]) => count >= most - 1).map(([name]) => `<${name}>`);
  return names.reverse().join(" > ");
}

export function limitExceeded(limit: keyof typeof LIMITS, call: Call | undefined): RenderError {
  const componentStack = shownStack(call);
  const subject = limit === "depth" ? mostFrequent(call) : `<${componentStack[0]?.name ?? "The tree"}>`;
  return new RenderError([
    { message: `${subject} ${MESSAGES[limit](LIMITS[limit])}`, severity: "error", componentStack },
  ]);
}
