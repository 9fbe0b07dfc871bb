import {
  type Children,
  MemberDeclarationContext,
  type Namekey,
  nameOf,
  provideContext,
  type Refkey,
  refuse,
} from "@pewter-js/core";
import { dynamic } from "@pewter-js/core/jsx-runtime";
import { useMemberRecasing } from "../../names/name-policy.js";
import { plainKey, quote } from "../../names/syntax.js";
import { createAnonymousOwner, createOwnedSymbol, useBodyScope } from "../../declaring/create-symbol.js";
import { at, enterPosition, TYPE } from "../../symbols/position.js";
import { declareProperty } from "../../declaring/property-key.js";
import { enterMemberScope } from "../../symbols/scopes.js";
import type { CallSignatureProps, GenericProps } from "../functions/descriptors.js";
import { current, ParametersPart, splitParts, TypeParametersPart } from "../functions/parts.js";
import { writeFunction } from "../functions/signature.js";
import { genericsOf } from "../functions/type-parameters.js";
import { itemsOf } from "../items.js";
import { endOfDeclaration, endOfSignature } from "../terminators.js";
import { declareSymbol, docOf, type MergeableProps, modifiersOf } from "./declare.js";
import { heritage } from "./heritage.js";
import { useStyle } from "../../style/format-options.js";
import { withQuotes } from "../../style/style.js";
import { block } from "../block.js";
import { prettierExtends } from "../prettier/heritage.js";

/** The props of `InterfaceDeclaration`. */
export interface InterfaceDeclarationProps extends MergeableProps, GenericProps {
  /** What it extends. */
  extends?: Children;
}

/** An interface. Its children are its members, and `.TypeParameters` if need be. */
export function InterfaceDeclaration(props: InterfaceDeclarationProps): Children {
  return () => {
    const symbol = declareSymbol(props, "interface", "type");
    const end = endOfDeclaration();
    const modifiers = modifiersOf(symbol, props);
    const { style } = enterMemberScope("interface", symbol);
    enterPosition(TYPE);
    const parts = dynamic(() => splitParts(props.children));
    const base = (): Children => {
      const type = props.extends;
      if (!type) return undefined;
      const list = itemsOf(type);
      const clause = style.isPrettier ? prettierExtends(list) : [" extends ", list];
      return heritage(symbol, "bases", { kind: "type", holder: symbol }, type, clause);
    };
    const body = (): Children => current(parts).body;
    return [
      docOf(props),
      `${modifiers}interface `,
      nameOf(symbol),
      genericsOf(props, parts),
      "extends" in props && base,
      " ",
      block(body, style),
      end,
    ];
  };
}
InterfaceDeclaration.TypeParameters = TypeParametersPart;

/** The props of `InterfaceExpression`. */
export interface InterfaceExpressionProps {
  /** Its members. */
  children?: Children;
}

/** An object type: `{ members }`. */
export function InterfaceExpression(props: InterfaceExpressionProps): Children {
  const { style } = enterMemberScope("interface", createAnonymousOwner());
  enterPosition(TYPE);
  return block(() => props.children, style);
}

/** What the props of an interface's properties and index signatures have in common. */
export interface InterfaceMemberPropsBase {
  /** Its type. The children do as well. */
  type?: Children;
  /** Makes it read-only. */
  readonly?: boolean;
  /** Its JSDoc. */
  doc?: Children;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  children?: Children;
}

/** The props of a property. */
export interface InterfacePropertyMemberProps extends InterfaceMemberPropsBase {
  /** Its key. The name policy applies, and it is quoted where it must be. */
  name: string | Namekey;
  /** Makes it optional. */
  optional?: boolean;
  /** Its members are reached with `?.`. Defaults to `optional`. */
  nullish?: boolean;
}

/** The props of an index signature. */
export interface InterfaceIndexerMemberProps extends InterfaceMemberPropsBase {
  /** What goes in the brackets, such as `key: string`. */
  indexer: Children;
}

/** The props of `InterfaceMember`. */
export type InterfaceMemberProps = InterfacePropertyMemberProps | InterfaceIndexerMemberProps;

function isIndexer(props: InterfaceMemberProps): props is InterfaceIndexerMemberProps {
  return "indexer" in props && props.indexer !== undefined;
}

/** A property or index signature of an interface or object type. */
export function InterfaceMember(props: InterfaceMemberProps): Children {
  return () => {
    const modifier = props.readonly && "readonly ";
    const type = (): Children =>
      props.type ?? props.children ?? refuse("<InterfaceMember> has no type.\nGive it `type`, or children.");
    if (isIndexer(props))
      return [
        docOf(props),
        modifier,
        "[",
        at(TYPE, [() => props.indexer, "]: ", type]),
        endOfSignature(useStyle()),
      ];
    const { optional } = props;
    const { owner, style } = useBodyScope("interface", "InterfaceMember");
    const { holder, key, isPlain } = declareProperty(props.name, owner.staticMembers, {
      refkey: props.refkey,
      namePolicy: useMemberRecasing("interface-member", true),
      format: withQuotes(style, plainKey),
      nullish: props.nullish ?? optional,
    });
    enterPosition({ kind: "type", holder });
    // A symbol that others may hold must outlast a change of its type.
    return [
      docOf(props),
      modifier,
      key,
      optional ? "?: " : ": ",
      isPlain ? type() : type,
      endOfSignature(style),
    ];
  };
}

/** The props of `InterfaceMethod`. */
export interface InterfaceMethodProps extends CallSignatureProps {
  /** Its key. The name policy applies, and it is quoted where it must be. Repeat a method to overload it. */
  name: string | Namekey;
  /** Wraps its return type in `Promise`. */
  async?: boolean;
  /** Makes it optional. */
  optional?: boolean;
  /** Its JSDoc. */
  doc?: Children;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** `.Parameters` and `.TypeParameters`. */
  children?: Children;
}

/** Unquoted, `new(…)` would be a construct signature. */
const methodKey = (name: string): string => (name === "new" ? quote(name) : plainKey(name));

/** A method of an interface or object type. It returns `void` by default. */
export function InterfaceMethod(props: InterfaceMethodProps): Children {
  return () => {
    const scope = useBodyScope("interface", "InterfaceMethod");
    const symbol = createOwnedSymbol(props.name, scope.owner.staticMembers, {
      refkeys: props.refkey,
      namePolicy: useMemberRecasing("interface-member", false),
      propertyKey: "repeatable",
      nullish: props.optional,
    });
    provideContext(MemberDeclarationContext, symbol);
    const style = { hasBody: false, returnsPromise: props.async, defaultReturnType: "void" };
    return [
      writeFunction(
        props,
        [nameOf(symbol, withQuotes(scope.style, methodKey)), props.optional && "?"],
        style,
      ),
      endOfSignature(scope.style),
    ];
  };
}
InterfaceMethod.Parameters = ParametersPart;
InterfaceMethod.TypeParameters = TypeParametersPart;
