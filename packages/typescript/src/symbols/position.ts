import {
  type Children,
  type ContextKey,
  onCleanup,
  provideContext,
  type Refkey,
  useContext,
} from "@pewter-js/core";
import { TSLexicalScope } from "./scopes.js";
import type { Holder, TSOutputSymbol } from "./ts-symbol.js";

/** What kind of place in the code is being written. */
export interface Position {
  kind: "value" | "type" | "comment";
  /** The symbol whose type or initializer this is. */
  holder?: Holder;
  /** The type operator that this is an operand of, which tells whether it needs parentheses. */
  operandOf?: "union" | "intersection" | "array";
  /** The list of types that this is an item of, which tells how a union is laid out in Prettier's style. */
  itemOf?: "arguments" | "tuple";
  /** In Prettier's style, the group of the arguments that this is one of. */
  argumentOf?: symbol;
  /** This is what the braces of a JSX attribute or child hold. */
  isInBraces?: boolean;
  /** In Prettier's style, this is the expression of an arrow function that is an argument. */
  isCallbackBody?: boolean;
  /** Collects the references here, which are what a class or an interface extends or implements. */
  heritage?: Refkey[];
  /** This is a comment's copy of something that the code has too, so it must not declare refkeys again. */
  isCopy?: boolean;
}

export const VALUE: Position = { kind: "value" };
/** Among statements, and in no expression that a component writes. */
export const STATEMENT: Position = { kind: "value" };
export const TYPE: Position = { kind: "type" };

const PositionContext: ContextKey<Position> = { default: STATEMENT };

export function usePosition(): Position {
  return useContext(PositionContext) ?? STATEMENT;
}

/** For the rest of the running component. Whatever is in a comment stays a comment. */
export function enterPosition(position: Position): void {
  const outer = usePosition();
  if (outer !== position && (outer.kind !== "comment" || position.kind === "comment")) {
    provideContext(PositionContext, position);
  }
}

/** `content`, in a position of its own. A prop is given as a function, so that it is read there. */
export function at(position: Position, content: Children): Children {
  return () => {
    enterPosition(position);
    return content;
  };
}

/** Records where the members of the current holder come from, unless that is known already. */
export function offerShape(holder: Holder | undefined, shape: TSOutputSymbol | Refkey): void {
  if (!holder || holder.shape) return;
  holder.shape = shape;
  onCleanup(() => (holder.shape = undefined));
}

const DependentContext: ContextKey<TSOutputSymbol | undefined> = { default: undefined };

/** The declaration that evaluates what is written here while its module loads. */
export function useDependent(): TSOutputSymbol | undefined {
  return useContext(DependentContext);
}

/** For the rest of the running component: nothing is evaluated at load, as in a function. */
export function leaveLoadTime(): void {
  if (useDependent()) provideContext(DependentContext, undefined);
}

/** `content`, which is evaluated where the declaration of `symbol` stands. */
export function evaluatedWith(symbol: TSOutputSymbol, content: Children): Children {
  if (!(symbol.scope instanceof TSLexicalScope) || !symbol.scope.runsAtLoad) return content;
  return () => {
    provideContext(DependentContext, symbol);
    return content;
  };
}
