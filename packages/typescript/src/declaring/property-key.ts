import {
  type Children,
  LazyKey,
  MemberDeclarationContext,
  type Namekey,
  nameOf,
  type NamePolicyGetter,
  type OutputSpace,
  type OutputSymbolOptions,
  provideContext,
  type Refkey,
} from "@pewter-js/core";
import { createOwnedSymbol } from "./create-symbol.js";
import { type Holder, TSOutputSymbol } from "../symbols/ts-symbol.js";

type Format = (name: string) => string;

/** A property that nothing refers to by a refkey. */
class PlainProperty extends LazyKey<TSOutputSymbol> implements Holder {
  #shape: Holder["shape"] = undefined;

  constructor(
    name: string,
    space: OutputSpace,
    namePolicy: NamePolicyGetter | undefined,
    readonly format: Format,
    private readonly nullish: boolean | undefined,
  ) {
    super(name, space, namePolicy);
  }

  get shape(): Holder["shape"] {
    return this.#shape;
  }

  set shape(shape: Holder["shape"]) {
    this.#shape = shape;
    if (this.made) this.made.shape = shape;
  }

  protected override createSymbol(
    name: string,
    space: OutputSpace,
    options: OutputSymbolOptions,
  ): TSOutputSymbol {
    return Object.assign(new TSOutputSymbol(name, space, { ...options, nullish: this.nullish }), {
      shape: this.#shape,
    });
  }
}

export interface PropertyOptions {
  refkey: Refkey | Refkey[] | undefined;
  namePolicy: NamePolicyGetter | undefined;
  format: Format;
  nullish?: boolean;
}

/**
 * Declares a property of an interface or object for the rest of the running component. Returns what holds its
 * type or value, and its key to print. With no `space`, the braces around it are the user's own text.
 */
export function declareProperty(
  name: string | Namekey,
  space: OutputSpace | undefined,
  { refkey: refkeys, namePolicy, format, nullish }: PropertyOptions,
): { holder: Holder; key: Children; isPlain: boolean } {
  if (space && refkeys === undefined && typeof name === "string") {
    const key = new PlainProperty(name, space, namePolicy, format, nullish);
    return { holder: key, key, isPlain: true };
  }
  const transient = space ? undefined : true;
  const symbol = createOwnedSymbol(name, space, {
    refkeys,
    namePolicy,
    propertyKey: "unique",
    nullish,
    transient,
  });
  provideContext(MemberDeclarationContext, symbol);
  return { holder: symbol, key: nameOf(symbol, format), isPlain: false };
}
