import {
  afterLink,
  type Children,
  freshLine,
  nameOf,
  type OutputSymbol,
  provideContext,
  type Refkey,
  refuse,
} from "@pewter-js/core";
import { endOfLine, joined, statement } from "@pewter-js/core/language";
import { HolderContext } from "../../symbols/contexts.js";
import { type BaseDeclarationProps, declareIn, useGoScope } from "../../symbols/declare.js";
import { GoSymbol } from "../../symbols/go-symbol.js";
import { declarationOf, shapeOf } from "../../symbols/type-shapes.js";
import { docOf } from "../comments.js";
import { bracketing } from "../layout.js";
import { openScope } from "./functions.js";
import { enterBody, useBody, useOwner } from "./members.js";
import { signature, type SignatureProps } from "./parameters.js";
import { typeDeclaration, type TypeDeclarationProps } from "./types.js";

const elements = bracketing("interface {", "}", "interface{}");

function interfaceType(owner: GoSymbol, children: Children): Children {
  owner.isInterface = true;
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

/** Go takes two methods of one name for the same, which is not meant if only recasing made the names equal. */
function checkEmbedded(owner: GoSymbol, embedded: OutputSymbol | undefined): undefined {
  if (!(embedded instanceof GoSymbol)) return;
  const { symbolNames } = owner.members;
  for (const theirs of embedded.members) {
    const own = symbolNames.get(theirs.name);
    if (own && own.originalName !== theirs.originalName)
      refuse(
        `The method "${own.originalName}" of ${owner.name}, and "${theirs.originalName}" of the embedded ${embedded.name}, are both ${own.name}.\n` +
          "Rename one, or give both one name if they are the same method.",
      );
  }
}

/** An interface whose methods the one around it has too. */
export function InterfaceEmbed(props: InterfaceEmbedProps): Children {
  return () => {
    const { owner } = useBody("interface", "InterfaceEmbed");
    const type = props.children;
    const check = (): undefined => checkEmbedded(owner, declarationOf(shapeOf(type), owner.home));
    return [statement([docOf(props.doc), type]), afterLink(check)];
  };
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
