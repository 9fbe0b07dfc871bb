import { refuse } from "../../running/refusal.js";
import type { Children } from "../../elements/children.js";
import { Leaf } from "../../elements/primitives.js";
import { type ContextKey, provideContext, useContext } from "../../running/context.js";
import { onCleanup } from "../../running/owner.js";
import { BasicSymbol } from "../../symbols/basic-symbol.js";
import {
  DeclarationContext,
  MemberDeclarationContext,
  useMemberContext,
  useScope,
} from "../../symbols/contexts.js";
import { useNamePolicy } from "../../symbols/naming/name-policy.js";
import type { OutputSymbol } from "../../symbols/output-symbol.js";
import type { Namekey, Refkey } from "../../keys/refkey.js";
import { nameOf } from "../../references/symbol-elements.js";
import type { OutputSpace } from "../../symbols/scopes/symbol-table.js";

/** Declares a symbol that has already been made. */
export interface DeclarationPropsWithSymbol {
  /** The symbol. It is deleted when the declaration is removed. */
  symbol: OutputSymbol;
  children?: Children;
}

/** Declares a new symbol. */
export interface DeclarationPropsWithInfo {
  /** Its name, before the name policy. */
  name: string | Namekey;
  /** The kind of element that the name policy takes it for. Without one, the policy does not apply. */
  nameKind?: string;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** Anything that the generator wants to remember about it. */
  metadata?: Record<string, unknown>;
  children?: Children;
}

/** The props of `Declaration`. */
export type DeclarationProps = DeclarationPropsWithSymbol | DeclarationPropsWithInfo;

/** Declares a new member. */
export interface MemberDeclarationPropsWithInfo extends DeclarationPropsWithInfo {
  /** It belongs to the owner itself, not to its instances. */
  static?: boolean;
}

/** The props of `MemberDeclaration`. */
export type MemberDeclarationProps = DeclarationPropsWithSymbol | MemberDeclarationPropsWithInfo;

function createBasicSymbol(props: DeclarationPropsWithInfo, space: OutputSpace): OutputSymbol {
  const namePolicy = useNamePolicy().for(props.nameKind);
  return new BasicSymbol(props.name, space, { refkeys: props.refkey, metadata: props.metadata, namePolicy });
}

function declare(context: ContextKey<OutputSymbol>, symbol: OutputSymbol, content: Children): Children {
  onCleanup(symbol);
  provideContext(context, symbol);
  return [new Leaf({ kind: "mark", value: symbol }), content];
}

function useOnlySpace(): OutputSpace {
  const scope = useScope();
  if (!scope)
    refuse("A declaration is outside any scope.\nPut it in a <Scope>, or in a file that has a language.");
  const [only, ...others] = scope.spaces;
  if (only && others.length === 0) return only;
  return refuse(
    `Core's <Declaration> cannot tell which space of ${scope} to use.\nUse the language's own, or pass \`symbol\`.`,
  );
}

/** Declares a symbol in the current scope. Its children write the declaration, with `Name` for the name. */
export function Declaration(props: DeclarationProps): Children {
  return () => {
    const symbol = "symbol" in props ? props.symbol : createBasicSymbol(props, useOnlySpace());
    return declare(DeclarationContext, symbol, () => props.children);
  };
}

function useMemberSpace(key: string): OutputSpace {
  return (
    useMemberContext()?.ownerSymbol.memberSpaceFor(key) ??
    refuse(`A member is declared outside anything with ${key} members.\nPut it in a <MemberScope>.`)
  );
}

/** Declares a member of the symbol that owns the current member scope. */
export function MemberDeclaration(props: MemberDeclarationProps): Children {
  return () => {
    const symbol =
      "symbol" in props
        ? props.symbol
        : createBasicSymbol(props, useMemberSpace(props.static ? "static" : "instance"));
    return declare(MemberDeclarationContext, symbol, () => props.children);
  };
}

/** The final name of the innermost declaration. */
export function Name(): Children {
  return nameOf(useContext(DeclarationContext) ?? refuse("<Name> is outside a declaration.\nPut it in one."));
}

/** The final name of the innermost member declaration. */
export function MemberName(): Children {
  return nameOf(
    useContext(MemberDeclarationContext) ??
      refuse("<MemberName> is outside a member declaration.\nPut it in one."),
  );
}

/** Declares `key` in the current scope, and prints its name. */
export function decl(key: Namekey): Children {
  return () => Declaration({ name: key, children: Name });
}
