// What an enum's values may be, given its other members.
import {
  afterLink,
  capture,
  type Children,
  emitDiagnostic,
  type LinkedFile,
  onCleanup,
  type OutputSymbol,
} from "@pewter-js/core";
import type { TSMemberScope } from "../../symbols/scopes.js";

/** Gives the text of each member's value, once the output is linked. */
const values = new WeakMap<OutputSymbol, () => string>();

/** `value`, which is recorded as that of `member`. */
export function recordValue(member: OutputSymbol, value: Children): Children {
  if (value === undefined) return undefined;
  onCleanup(() => values.delete(member));
  if (typeof value === "string" || typeof value === "number") {
    values.set(member, () => String(value));
    return value;
  }
  const captured = capture(value);
  values.set(member, () => captured.text());
  return [captured, afterLink(() => captured.content)];
}

/** A string, or what a call gives, is no number that TypeScript could count on from. */
const NOT_COUNTABLE = /^["'`]|[\w$]\(/;

export function checkMembers(file: LinkedFile, { owner, values: space }: TSMemberScope): void {
  const report = (member: OutputSymbol, problem: string): unknown =>
    emitDiagnostic({
      severity: "error",
      message: `The member "${member.name}" of the enum ${owner.name} ${problem}`,
    });
  const texts = new Map(Array.from(space, (member) => [member, values.get(member)?.().trim() ?? ""]));
  const names = new Set(Array.from(space, ({ name }) => name));
  for (const [member, text] of texts) {
    const [, name] = /^-?(Infinity|NaN)$/.exec(text) ?? [];
    if (names.has(name))
      report(
        member,
        `is ${text}, but there ${name} means the member of that name.\nRename the member "${name}".`,
      );
  }
  const all = [...texts.values()];
  if (!all.includes("") || !all.some((text) => NOT_COUNTABLE.test(text))) return;
  const inOrder = file.symbols.filter((symbol) => texts.has(symbol));
  inOrder.forEach((member, i) => {
    const previous = inOrder[i - 1];
    if (texts.get(member) === "" && NOT_COUNTABLE.test(texts.get(previous) ?? ""))
      report(
        member,
        `has no value, and cannot count on from "${previous.name}", which is no number.\nGive it \`jsValue\`.`,
      );
  });
}
