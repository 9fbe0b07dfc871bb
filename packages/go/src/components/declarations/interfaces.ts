import { type Children, freshLine, nameOf, provideContext, type Refkey } from "@pewter-js/core";
import { endOfLine, joined, statement } from "@pewter-js/core/language";
import { HolderContext } from "../../symbols/contexts.js";
import { type BaseDeclarationProps, declareIn, useGoScope } from "../../symbols/declare.js";
import type { GoSymbol } from "../../symbols/go-symbol.js";
import { docOf } from "../comments.js";
import { bracketing } from "../layout.js";
import { openScope } from "./functions.js";
import { enterBody, useBody, useOwner } from "./members.js";
import { signature, type SignatureProps } from "./parameters.js";
import { typeDeclaration, type TypeDeclarationProps } from "./types.js";

const elements = bracketing("interface {", "}", "interface{}");

function interfaceType(owner: GoSymbol, children: Children): Children {
  enterBody("interface", owner);
  return elements(children);
}

/** The props of `InterfaceDeclaration`. */
export interface InterfaceDeclarationProps {
  /** Means the interface, for `memberRefkey`. */
  refkey?: Refkey | Refkey[];
  /** Its methods, embedded interfaces and constraints. */
  children?: Children;
}

/** An interface type with no name of its own. */
export function InterfaceDeclaration(props: InterfaceDeclarationProps): Children {
  return () => interfaceType(useOwner(props.refkey), () => props.children);
}

/** A named interface. Its children are its methods, embedded interfaces and constraints. */
export function InterfaceTypeDeclaration(props: TypeDeclarationProps): Children {
  return () => typeDeclaration(props, (symbol) => interfaceType(symbol, () => props.children));
}

/** The props of `InterfaceFunction`. */
export interface InterfaceFunctionProps extends BaseDeclarationProps, SignatureProps {}

/** A method of an interface. */
export function InterfaceFunction(props: InterfaceFunctionProps): Children {
  return () => {
    const { owner } = useBody("interface", "InterfaceFunction");
    const scope = useGoScope(props);
    const symbol = declareIn(owner.members, scope, props, "interface-member", "method");
    provideContext(HolderContext, undefined);
    return [freshLine, docOf(props.doc), nameOf(symbol), signature(props, openScope(scope)), endOfLine];
  };
}

/** The props of `InterfaceEmbed`. */
export interface InterfaceEmbedProps {
  /** Its doc comment. */
  doc?: Children;
  /** The interface. */
  children?: Children;
}

/** An interface whose methods the one around it has too. */
export function InterfaceEmbed(props: InterfaceEmbedProps): Children {
  return () => statement([docOf(props.doc), props.children]);
}

/** The props of `TypeConstraint`. */
export interface TypeConstraintProps {
  /** The types of a union, such as `~int`. */
  constraints?: Children[];
  /** One more. */
  children?: Children;
}

/** A union of types, in an interface. */
export function TypeConstraint(props: TypeConstraintProps): Children {
  return () => statement(joined([...(props.constraints ?? []), props.children], " | "));
}
