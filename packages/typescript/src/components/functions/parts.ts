// The children by which a function's parameters, type parameters and body can be given in JSX.
import {
  type Children,
  type Component,
  findKeyedChild,
  pickChildren,
  refuse,
  taggedComponent,
} from "@pewter-js/core";
import type { GenericProps, Parameters } from "./descriptors.js";

/** The props of `.Parameters`. */
export interface FunctionParametersProps {
  /** The parameters. */
  parameters?: Parameters;
  /** The parameters as code. */
  children?: Children;
}

/** The props of `.TypeParameters`. */
export interface TypeParametersProps {
  /** The type parameters. */
  parameters?: GenericProps["typeParameters"];
  /** The type parameters as code. */
  children?: Children;
}

/** The props of `.Body`. */
export interface FunctionBodyProps {
  children?: Children;
}

function part<TProps>(name: string): Component<TProps> & { tag: symbol } {
  const refuseAlone = (): Children =>
    refuse(`<.${name}> is outside its parent.\nMake it a direct child of the function.`);
  return taggedComponent<TProps>(Symbol(name), Object.defineProperty(refuseAlone, "name", { value: name }));
}

export const ParametersPart = part<FunctionParametersProps>("Parameters");
export const TypeParametersPart = part<TypeParametersProps>("TypeParameters");
export const BodyPart = part<FunctionBodyProps>("Body");

const TAGS = [ParametersPart.tag, TypeParametersPart.tag, BodyPart.tag];

export interface Parts {
  parameters?: FunctionParametersProps;
  generic?: GenericProps;
  body: Children;
}

function genericProps(props: TypeParametersProps): GenericProps {
  return {
    get typeParameters() {
      return props.parameters;
    },
    get typeParametersChildren() {
      return props.children;
    },
  };
}

/** Picks the parts out of `children`. The rest keep their shape, so a body is not evaluated to be searched. */
export function splitParts(children: Children): Parts {
  const { picked, rest } = pickChildren(children, TAGS);
  if (picked.length === 0) return { body: children };
  const [parameters, generic, body] = TAGS.map((tag) => findKeyedChild(picked, tag));
  return {
    parameters: parameters?.props,
    generic: generic ? genericProps(generic.props) : undefined,
    body: body ? () => body.props.children : rest,
  };
}

/** The value of what `dynamic` gave: a memo only if it can change. */
export function current<T extends object | undefined>(given: T | (() => T)): T;
export function current(given: unknown): unknown {
  return typeof given === "function" ? given() : given;
}
