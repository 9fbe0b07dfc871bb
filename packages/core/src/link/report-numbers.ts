import { reportWarning } from "../diagnostics/diagnostics.js";
import { bulleted } from "../diagnostics/lists.js";
import type { Call } from "../running/frame.js";
import { dottedNameOf, isPublic } from "../symbols/naming/public-names.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { Survey } from "./survey.js";

interface NumberedName {
  description: string;
  isIdiomatic: boolean;
  /** The lock holds the name without the number for something else. */
  isForLock: boolean;
  call: Call | undefined;
}

function describe(
  name: string,
  path: string | undefined,
  symbol: OutputSymbol,
  isForLock: boolean,
): NumberedName {
  const description = `${name} in ${path}, for ${JSON.stringify(symbol.givenName)}${symbol.file?.path === path ? "" : ` of ${symbol.file?.path}`}`;
  return { description, isIdiomatic: symbol.binder?.isIdiomatic ?? false, isForLock, call: symbol.call };
}

function numberedNames({ symbols, files, safeNames }: Survey): NumberedName[] {
  const declared = symbols
    .filter((symbol) => symbol.isNumbered && isPublic(symbol))
    .map((symbol) =>
      describe(dottedNameOf(symbol), symbol.file?.path, symbol, symbol.renameReason === "lock"),
    );
  const exported = files.flatMap(({ path, exports }) =>
    exports
      .filter(({ isNumbered }) => isNumbered)
      .map(({ name, symbol, reason }) => describe(name, path, symbol, reason === "lock")),
  );
  const paths = safeNames
    .filter(({ isNumbered }) => isNumbered)
    .map(({ path, given, isIdiomatic, call }) => {
      return { description: `${path}, for ${JSON.stringify(given)}`, isIdiomatic, isForLock: false, call };
    });
  return [...declared, ...exported, ...paths];
}

/** Gives one warning for all public names that have a number. One that the lock has already is no news. */
export function reportNumbers(found: Survey, hasLock: boolean): void {
  const names = numberedNames(found);
  if (names.length === 0) return;
  const subject = names.length === 1 ? "A public name has" : `${names.length} public names have`;
  const advice = [
    names.some(({ isIdiomatic }) => !isIdiomatic)
      ? "Write <Output idiomatic> to have names told apart by their signs, spelling or module."
      : 'Give them names that differ, or give a declaration a second choice: namekey("pet", { fallback: "pet model" }).',
    hasLock
      ? "The lock now keeps each numbered name. To choose one again, delete its line."
      : "A number can come to mean something else when the data changes, unless you keep a lock (--lock FILE).",
    names.some(({ isForLock }) => isForLock) &&
      "The lock holds a name for its first owner, even one that has gone, until you delete that line too or reset it (--reset-names).",
  ];
  reportWarning(
    `${subject} a number, to settle a clash:${bulleted(names.map(({ description }) => description))}\n` +
      advice.filter(Boolean).join("\n"),
    names[0].call,
  );
}
