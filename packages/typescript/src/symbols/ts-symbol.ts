import {
  type Namekey,
  type OutputMemberSpace,
  type OutputScope,
  type OutputSpace,
  OutputSymbol,
  type OutputSymbolOptions,
  type Ref,
  type Refkey,
} from "@pewter-js/core";
import type { TypeScriptElements } from "../names/elements.js";

/** Where a symbol that the output does not declare comes from. */
export type SymbolOrigin =
  | { kind: "global" }
  | { kind: "module"; module: OutputScope }
  | { kind: "side-effect"; specifier: string }
  | { kind: "package"; specifier: string; subpath: string; exportName: string; namespace?: Refkey };

/** Flags of a TypeScript symbol. The options `nullish` and the `create…Symbol` functions say the same. */
export const TSSymbolFlags = { None: 0, TypeSymbol: 2, ParameterSymbol: 4, Nullish: 8 } as const;

/** Options of a TypeScript symbol. */
export interface CreateTsSymbolOptions extends OutputSymbolOptions {
  /** Its module or namespace exports it. */
  export?: boolean;
  /** It is its module's default export. */
  default?: boolean;
  /** Its value may be null or undefined, so its members are reached with `?.`. */
  nullish?: boolean;
  /** `TSSymbolFlags`, combined with `|`. */
  tsFlags?: number;
  /** @internal */
  declaredAs?: TSOutputSymbol["declaredAs"];
}

/** Names whose legality depends on what the constructor has yet to set. */
const DOUBTFUL = /^(?:then|exports|require|module|Object|__(?:dirname|filename|esModule))$/;

const isOfTypes = (space: OutputSpace): boolean => space.key === "types";

/** @internal A variable, property or alias, whose type or value gives it members. */
export interface Holder {
  readonly symbol: TSOutputSymbol;
  /** The object that it holds, or the first reference in its type. */
  shape: TSOutputSymbol | Refkey | undefined;
}

/** A declaration or member in TypeScript. */
export class TSOutputSymbol extends OutputSymbol {
  static override readonly memberSpaces: readonly string[] = [
    "static",
    "instance",
    "private-static",
    "private-instance",
  ];

  /** Whether its module or namespace exports it. */
  export: boolean;
  /** Whether it is its module's default export. */
  default: boolean;
  /** Whether its value may be null or undefined. */
  nullish: boolean;
  /** @internal */
  origin: SymbolOrigin | undefined = undefined;
  /** @internal A type that has no value, such as an interface. */
  isTypeOnly: boolean;
  /** @internal The user writes its declaration, which may say `export` itself. */
  isHandWritten = true;
  /** @internal For an object literal or object type: the variable, property or alias that it belongs to. */
  holder: Holder | undefined = undefined;
  /** @internal What gives it members: the object that it holds, or the first reference in its type. */
  shape: TSOutputSymbol | Refkey | undefined = undefined;
  /** @internal What kind of declaration it is, if one of the components writes it. */
  declaredAs: TypeScriptElements | "var" | undefined;
  /** @internal It has no code, as a `const enum` or anything with `declare`. */
  isAmbient = false;
  /** @internal It is a static field, which has no value until its class is defined that far. */
  isInitializedInOrder = false;
  /** @internal For a member with `safeName` that is not meant to override: the side of its class that it is on. */
  safeSide: "instance" | "static" | undefined = undefined;
  /** @internal It is a member that has `private`. */
  readonly isPrivate: boolean;
  /** @internal The references after `extends` and after `implements`. */
  heritage:
    { bases: Refkey[]; contracts: Refkey[]; typeArguments: Set<Refkey>; lead?: Refkey | string } | undefined =
    undefined;

  constructor(
    name: string | Namekey,
    spaces: readonly OutputSpace[] | OutputSpace | undefined,
    options: CreateTsSymbolOptions = {},
  ) {
    super(name, spaces, options);
    this.default = options.default ?? false;
    this.export = this.default || (options.export ?? false);
    this.isPrivate = options.overriding === "never";
    const { tsFlags = 0 } = options;
    this.nullish = options.nullish ?? (tsFlags & TSSymbolFlags.Nullish) !== 0;
    this.isTypeOnly = (tsFlags & TSSymbolFlags.TypeSymbol) !== 0;
    this.declaredAs = tsFlags & TSSymbolFlags.ParameterSymbol ? "parameter" : options.declaredAs;
    if (DOUBTFUL.test(this.canonicalName)) this.name = this.originalName;
  }

  /** @internal */
  get symbol(): this {
    return this;
  }

  override get hasPublicName(): boolean {
    return (this.export && !this.default) || this.isMemberSymbol;
  }

  override get ownerSymbol(): OutputSymbol | undefined {
    const owner = super.ownerSymbol;
    return owner instanceof TSOutputSymbol ? (owner.holder?.symbol ?? owner) : owner;
  }

  override get type(): OutputSymbol | undefined {
    const { shape } = this;
    return super.type ?? (shape instanceof TSOutputSymbol ? shape : shape && this.binder?.findSymbol(shape));
  }

  override set type(type: OutputSymbol | Ref<OutputSymbol | undefined> | undefined) {
    super.type = type;
  }

  /** `nullish`, `isValueSymbol` and whether it is a parameter, as `TSSymbolFlags`. */
  get tsFlags(): number {
    const { Nullish, TypeSymbol, ParameterSymbol } = TSSymbolFlags;
    return (
      (this.nullish ? Nullish : 0) |
      (this.isTypeOnly ? TypeSymbol : 0) |
      (this.declaredAs === "parameter" ? ParameterSymbol : 0)
    );
  }

  /** Whether it has a value, and not just a type. */
  get isValueSymbol(): boolean {
    return !this.isTypeOnly;
  }

  /** Whether it names a type. */
  get isTypeSymbol(): boolean {
    return this.isTypeOnly || this.spaces.some(isOfTypes);
  }

  /** Whether it is a member of a class's instances. */
  get isInstanceMemberSymbol(): boolean {
    return this.spaces[0]?.key.endsWith("instance") ?? false;
  }

  /** Whether it is a member of its owner itself. */
  get isStaticMemberSymbol(): boolean {
    return this.spaces[0]?.key.endsWith("static") ?? false;
  }

  /** Whether it is a `#private` member. */
  get isPrivateMemberSymbol(): boolean {
    return this.spaces[0]?.key.startsWith("private") ?? false;
  }

  /** The members that are reached through the symbol itself. */
  get staticMembers(): OutputMemberSpace {
    return this.ownMemberSpace("static");
  }

  /** The members that are reached through an instance of it. */
  get instanceMembers(): OutputMemberSpace {
    return this.ownMemberSpace("instance");
  }

  /** Its `static #private` members. */
  get privateStaticMembers(): OutputMemberSpace {
    return this.ownMemberSpace("private-static");
  }

  /** Its `#private` members. */
  get privateInstanceMembers(): OutputMemberSpace {
    return this.ownMemberSpace("private-instance");
  }

  override copy(): TSOutputSymbol {
    const copy = new TSOutputSymbol(this.originalName, undefined, {
      ...this.getCopyOptions(),
      nullish: this.nullish,
    });
    this.initializeCopy(copy);
    return copy;
  }
}
