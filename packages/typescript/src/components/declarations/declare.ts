// What every top-level declaration has in common: its symbol, its JSDoc and its modifiers.
import {
  type Children,
  DeclarationContext,
  emitDiagnostic,
  type Namekey,
  nameOf,
  onCleanup,
  provideContext,
  type Refkey,
  refuse,
  untrack,
  useScope,
} from "@pewter-js/core";
import { type TypeScriptElements, useComponentRecasing, useRecasing } from "../../names/name-policy.js";
import { bindingScopes, createBinding, type Meaning, spacesOf } from "../../declaring/create-symbol.js";
import {
  findScope,
  isAmbient,
  TSLexicalScope,
  TSModuleScope,
  TSNamespaceScope,
} from "../../symbols/scopes.js";
import { type CreateTsSymbolOptions, TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { typescript } from "../../link/language.js";
import { docComment } from "../comments/jsdoc.js";
import { semicolon } from "../terminators.js";
import { useStyle } from "../../style/format-options.js";

/** The props that every declaration has. */
export interface CommonDeclarationProps {
  /** Its name. The name policy applies, and it is then made legal and distinct. */
  name: string | Namekey;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** Export it from its module or namespace. */
  export?: boolean;
  /** Make it the module's default export. */
  default?: boolean;
  /** Write it with `declare`, and without bodies. In a `.d.ts` file that needs no asking. */
  declare?: boolean;
  /** Its JSDoc. An array is one paragraph for each item. */
  doc?: Children;
  /** Anything that the generator wants to remember about it. */
  metadata?: Record<string, unknown>;
  /** Whether `Declaration` declares a type or a value. Other components know. */
  kind?: "type" | "value";
  children?: Children;
}

/** The props of a declaration that TypeScript can merge with others. */
export interface MergeableProps extends CommonDeclarationProps {
  /** Declarations of one name in one scope that all have this are one symbol, and are not renamed apart. */
  merge?: boolean;
}

/** One symbol for all parts. It lives until the last of them is removed. */
function mergeSymbol(
  name: string | Namekey,
  meaning: Meaning,
  options: CreateTsSymbolOptions,
): TSOutputSymbol {
  const scopes = bindingScopes(meaning, options.export ?? false);
  const plainName = typeof name === "string" ? name : name.name;
  const merged = scopes[0] ? (scopes[0].merged ??= new Map()) : new Map();
  const entry: { symbol: TSOutputSymbol; parts: number } = merged.get(plainName) ?? {
    symbol: new TSOutputSymbol(name, spacesOf(scopes, meaning), {
      ...options,
      refkeys: undefined,
      language: typescript,
    }),
    parts: 0,
  };
  const { symbol } = entry;
  if (symbol.export !== Boolean(options.export || options.default)) {
    refuse(
      `Only some parts of the merged declaration "${plainName}" are exported.\nGive \`export\` to all of them, or none.`,
    );
  }
  const keys = [options.refkeys ?? [], typeof name === "string" ? [] : name].flat();
  symbol.isTypeOnly = meaning === "type" && (entry.parts === 0 || symbol.isTypeOnly);
  symbol.spaces = [...new Set([...symbol.spaces, ...spacesOf(scopes, meaning)])];
  symbol.refkeys = [...symbol.refkeys, ...keys];
  if (meaning !== "type" && entry.parts > 0 && symbol.declaredAs === "interface")
    symbol.declaredAs = options.declaredAs;
  symbol.name = plainName;
  entry.parts++;
  merged.set(plainName, entry);
  onCleanup(() => {
    if (--entry.parts > 0) return;
    merged.delete(plainName);
    symbol.delete();
  });
  return symbol;
}

function assertCanExport(name: string, isDefault: boolean): void {
  const scope = findScope(useScope(), TSLexicalScope);
  if (!scope || scope instanceof TSModuleScope || (!isDefault && scope.parent instanceof TSNamespaceScope))
    return;
  emitDiagnostic({
    severity: "error",
    message: `"${name}" is exported from inside a ${scope.name}.\nMove it to the top level of its file, or take \`export\` off.`,
  });
}

/** Declares the symbol for the rest of the running thunk. */
export function declareSymbol(
  props: MergeableProps & { component?: boolean },
  nameKind: TypeScriptElements,
  meaning: Meaning,
  nullish?: boolean,
): TSOutputSymbol {
  const { name } = props;
  const namePolicy = props.component ? useComponentRecasing() : useRecasing(nameKind);
  const options = {
    refkeys: props.refkey,
    export: props.export,
    default: props.default,
    metadata: props.metadata,
    namePolicy,
    nullish,
    declaredAs: meaning === "var" ? meaning : nameKind,
  };
  const symbol = props.merge
    ? untrack(() => mergeSymbol(name, meaning, options))
    : createBinding(name, meaning, options);
  symbol.isHandWritten = false;
  symbol.isAmbient = props.declare || isAmbient();
  if (symbol.export) assertCanExport(symbol.originalName, symbol.default);
  provideContext(DeclarationContext, symbol);
  return symbol;
}

export function docOf(props: { doc?: Children }): Children {
  return "doc" in props && (() => docComment(props.doc));
}

/** `export`, `default` and `declare`, as far as they apply. */
export function modifiersOf(
  symbol: TSOutputSymbol,
  props: { declare?: boolean },
  canBeDefault = true,
): string {
  if (symbol.default && canBeDefault) return "export default ";
  const exported = symbol.export && !symbol.default ? "export " : "";
  const scope = useScope();
  const needsDeclare =
    props.declare || (scope instanceof TSModuleScope && scope.isAmbient && !symbol.isTypeOnly);
  return needsDeclare ? `${exported}declare ` : exported;
}

/** The statement that makes a default export of a declaration which cannot say `export default` itself. */
export function separateDefaultExport(symbol: TSOutputSymbol): Children {
  if (!symbol.default) return undefined;
  const name = nameOf(symbol);
  return [
    symbol.isTypeOnly ? ["\nexport type { ", name, " as default }"] : ["\nexport default ", name],
    semicolon(useStyle()),
  ];
}
