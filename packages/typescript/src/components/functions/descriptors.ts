import { type Children, isRefkeyable, isRenderableObject, type Namekey, type Refkey } from "@pewter-js/core";

/** One parameter of a function. */
export interface ParameterDescriptor {
  /** Its name, before the name policy. */
  readonly name: string | Namekey;
  /** Its type. */
  readonly type?: Children;
  /** The refkeys that mean it. */
  readonly refkey?: Refkey | Refkey[];
  /** It may be left out. Before a required parameter it is written as `T | undefined`. */
  readonly optional?: boolean;
  /** Its default value. Where there is no body, it is just optional. */
  readonly default?: Children;
  /** It takes all remaining arguments: `...name`. */
  readonly rest?: boolean;
  /** Its members are reached with `?.`. Defaults to `optional`, unless it has a default value. */
  readonly nullish?: boolean;
  /** Its description, for the function's JSDoc. */
  readonly doc?: Children;
  /** Its decorators, without the `@`. */
  readonly decorators?: readonly Children[];
  /** Anything that the generator wants to remember about it. */
  readonly metadata?: Record<string, unknown>;
}

/** One parameter of a constructor. A modifier makes it a property of the class as well. */
export interface ConstructorParameterDescriptor extends ParameterDescriptor {
  /** Makes it a public property. */
  readonly public?: boolean;
  /** Makes it a protected property. */
  readonly protected?: boolean;
  /** Makes it a private property. */
  readonly private?: boolean;
  /** Makes it a read-only property. */
  readonly readonly?: boolean;
  /** The refkeys that mean the property, as in `this.name`. */
  readonly propertyRefkey?: Refkey | Refkey[];
}

/** Parameters: a list of descriptors or names, or descriptors by name. */
export type Parameters<T extends ParameterDescriptor = ParameterDescriptor> =
  readonly (T | string)[] | Readonly<Record<string, Omit<T, "name"> | Children>>;

/** One type parameter. */
export interface TypeParameterDescriptor {
  /** Its name. One that starts with a capital is not recased. */
  readonly name: string | Namekey;
  /** Its constraint. */
  readonly extends?: Children;
  /** Its default. */
  readonly default?: Children;
  /** The refkeys that mean it. */
  readonly refkey?: Refkey | Refkey[];
  /** Anything that the generator wants to remember about it. */
  readonly metadata?: Record<string, unknown>;
}

/** The props of anything that can be generic. */
export interface GenericProps {
  /** Its type parameters. */
  typeParameters?: readonly (TypeParameterDescriptor | string)[];
  /** Its type parameters as code, without the angle brackets. */
  typeParametersChildren?: Children;
}

/** The props of anything that has a signature. */
export interface CallSignatureProps extends GenericProps {
  /** Its parameters. In a record, anything but a descriptor is the type. */
  parameters?: Parameters;
  /** Its parameters as code, without the parentheses. */
  parametersChildren?: Children;
  /** Its return type. */
  returnType?: Children;
}

/** One overload of a function or method. */
export interface OverloadDescriptor extends CallSignatureProps {
  /** Its JSDoc. */
  doc?: Children;
}

function isDescriptor(
  entry: Omit<ParameterDescriptor, "name"> | Children,
): entry is Omit<ParameterDescriptor, "name"> {
  const isPlain =
    typeof entry === "object" && entry !== null && Object.getPrototypeOf(entry) === Object.prototype;
  return isPlain && !isRefkeyable(entry) && !isRenderableObject(entry);
}

/** A name that is written as in TypeScript, `...name`, is a rest parameter's. */
function withRest(descriptor: ConstructorParameterDescriptor): ConstructorParameterDescriptor {
  const { name } = descriptor;
  return typeof name === "string" && name.startsWith("...")
    ? { ...descriptor, name: name.slice(3), rest: true }
    : descriptor;
}

export function parameterList(given: Parameters = []): ConstructorParameterDescriptor[] {
  if (Array.isArray(given))
    return given.map((entry) => withRest(typeof entry === "string" ? { name: entry } : entry));
  return Object.entries(given).map(([name, entry]) =>
    withRest(isDescriptor(entry) ? { ...entry, name } : { name, type: entry }),
  );
}
