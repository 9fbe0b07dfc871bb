import type { OutputSymbol } from "@pewter-js/core";
import { legalBinding, legalEnumMember, toIdentifier } from "../names/legal-name.js";
import { TSModuleScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";

/** Whether CommonJS, or the code that TypeScript writes for it, needs the name where `symbol` would bind it. */
function isTakenByCommonJs(name: string, symbol: OutputSymbol): boolean {
  if (!/^(?:exports|require|module|Object|__(?:dirname|filename|esModule))$/.test(name)) return false;
  const module = symbol.file?.scope;
  if (!(module instanceof TSModuleScope) || !module.isCommonJs) return false;
  const isEssential = name === "exports" || name === "require" || name === "__esModule";
  if (!(symbol instanceof TSOutputSymbol)) return isEssential || name === "Object";
  if (symbol.isTypeOnly) return false;
  // A reference to an exported variable becomes `exports.name`, at any depth.
  if (symbol.scope !== module) return name === "exports" && symbol.refkeys.length > 0;
  // An exported variable is only a property, and a function or `var` may replace a parameter of the module's wrapper.
  const { declaredAs } = symbol;
  if (isEssential || (symbol.export && (declaredAs === "variable" || declaredAs === "var")))
    return isEssential;
  return name === "Object" || (declaredAs !== "function" && declaredAs !== "var");
}

/** An object with a method `then` is taken for a promise, and never arrives when it is awaited. A module is such an object. */
function wouldBeThenable(name: string, symbol: OutputSymbol): boolean {
  if (name !== "then" || !(symbol instanceof TSOutputSymbol)) return false;
  return symbol.isMemberSymbol
    ? !symbol.isPrivateMemberSymbol
    : symbol.export && !symbol.default && !symbol.isTypeOnly;
}

/** Every word that is special anywhere is in lower case, but for a few. */
const ALWAYS_LEGAL = /^(?!(?:globalThis|NaN|Infinity|Object)$)(?:[A-Z]|[a-z]+[A-Z\d_])[\w$]*$/;

/** The nearest name to `given` that `symbol` may have. */
export function legalName(given: string, symbol: OutputSymbol): string {
  if (ALWAYS_LEGAL.test(given)) return given;
  const { spaces } = symbol.dealias();
  if (symbol.isMemberSymbol) {
    // An enum's members are also in scope within the enum.
    if (spaces[1]?.key === "values") return legalEnumMember(given);
    const name = toIdentifier(given);
    return name === "constructor" || name === "prototype" || wouldBeThenable(name, symbol)
      ? `${name}_`
      : name;
  }
  const name = legalBinding(
    given,
    spaces.some((space) => space.key === "types"),
  );
  return wouldBeThenable(name, symbol) || isTakenByCommonJs(name, symbol) ? `${name}_` : name;
}
