import {
  type Children,
  type ContextKey,
  Declaration as CoreDeclaration,
  DeclarationContext,
  freshLine,
  type OutputScope,
  provideContext,
  refuse,
  useContext,
} from "@pewter-js/core";
import { endOfLine, isGiven } from "@pewter-js/core/language";
import type { GoElements } from "../../names/name-policy.js";
import { type BaseDeclarationProps, declare, useGoScope } from "../../symbols/declare.js";
import type { GoSymbol } from "../../symbols/go-symbol.js";
import { FileScope } from "../../symbols/scopes.js";
import { docOf, topDocOf } from "../comments.js";
import { bracketing } from "../layout.js";

type Keyword = "const" | "var" | "type";

/** The group that declarations are in, which has printed their keyword. */
export const GroupContext: ContextKey<{ keyword: Keyword; scope: OutputScope } | undefined> = {
  default: undefined,
};

/** The keyword of the group that a declaration in `scope` is directly in. */
export function useGroup(scope: OutputScope): Keyword | undefined {
  const group = useContext(GroupContext);
  return group?.scope === scope ? group.keyword : undefined;
}

/** What a declaration starts with: its doc comment, and its keyword unless a group has that. */
export function opening(keyword: Keyword | "func", scope: OutputScope, doc: Children): Children {
  const group = useGroup(scope);
  if (group && group !== keyword)
    refuse(`A ${keyword} declaration is in a group of ${group} declarations.\nMove it out of the group.`);
  const comment = isGiven(doc) && (scope instanceof FileScope && !group ? topDocOf(doc) : docOf(doc));
  return [freshLine, comment, !group && `${keyword} `];
}

const parenthesized = bracketing("(", ")", "()");

/** Declarations in parentheses, after one keyword. To be called in a thunk. */
export function group(keyword: Keyword, doc: Children, children: Children): Children {
  const scope = useGoScope();
  if (useGroup(scope)) refuse("A group of declarations is inside another.\nMove it out.");
  const start = opening(keyword, scope, doc);
  provideContext(GroupContext, { keyword, scope });
  return [start, parenthesized(children), endOfLine];
}

/** Makes `symbol` what `Name` prints, for the rest of the running thunk. */
export const enterDeclaration = (symbol: GoSymbol): void => provideContext(DeclarationContext, symbol);

/** The props of `Declaration`. */
export interface DeclarationProps extends Omit<BaseDeclarationProps, "doc"> {
  /** What the name policy takes it for. The default is a variable. */
  nameKind?: GoElements;
  /** The code that declares it, with core's `<Name />` for its name. */
  children?: Children;
}

/** Declares a name that your own text binds, so that it is made distinct and imported like any other. */
export function Declaration(props: DeclarationProps): Children {
  return () => {
    const symbol = declare(useGoScope(props), props, props.nameKind ?? "variable");
    return CoreDeclaration({ symbol, children: () => props.children });
  };
}
