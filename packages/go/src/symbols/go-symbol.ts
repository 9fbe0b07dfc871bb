import {
  type Children,
  type OutputSpace,
  OutputSymbol,
  type Refkey,
  refkey,
  TO_SYMBOL,
} from "@pewter-js/core";
import { packageOf, PackageScope } from "./scopes.js";
import { declarationOf, shapeOf, type TypeHome } from "./type-shapes.js";

/** What a symbol stands for. */
export type SymbolKind = "type" | "alias" | "value" | "field" | "embed" | "method" | "package";

/** An installed package. */
export interface LibraryPackage {
  path: string;
  /** Its name, as a symbol that importers bind. */
  handle: OutputSymbol;
  /** The module that has it, unless it is in the standard library. */
  requirement: { name: string; version: string } | undefined;
}

/** Anything that has a name in Go. */
export class GoSymbol extends OutputSymbol {
  static override readonly memberSpaces: readonly string[] = ["members"];
  kind: SymbolKind = "value";
  /** The type of a value or field, or what a type is declared as. */
  typeCode: Children = undefined;
  /** It is a type that is declared as a struct. */
  isStruct = false;
  /** It is a type that is declared as an interface. */
  isInterface = false;
  /** It is a variable or a constant. */
  isVariable = false;
  /** It is a local variable, which Go wants read. */
  mustBeRead = false;
  /** The type parameters of a type. */
  typeParameters: GoSymbol[] | undefined = undefined;
  /** The JSON keys that the tags of a struct's own fields have. */
  taggedKeys: (() => string[]) | undefined = undefined;
  /** The fields of a struct that are embedded. */
  embeds: GoSymbol[] | undefined = undefined;
  /** For a field: its key in JSON. An embedded one has none unless its tag gives one. */
  wireName: string | undefined = undefined;
  /** For a receiver: the parameters whose names it must leave to them. */
  rivals: readonly OutputSymbol[] | undefined = undefined;
  /** The installed package that has it. */
  library: LibraryPackage | undefined = undefined;
  #key: Refkey | undefined = undefined;

  /** Its fields and methods, which share one space. */
  get members(): OutputSpace {
    return this.ownMemberSpace("members");
  }

  /** A refkey that means it, although it may have been given none. */
  get key(): Refkey {
    return (this.#key ??= Object.assign(refkey(), { [TO_SYMBOL]: () => this }));
  }

  /** Where its type was written. */
  get home(): TypeHome {
    return { binder: this.binder, package: packageOf(this.file) };
  }

  /** Under `idiomatic` the order of the tree does not count, so a field, whose tag keeps its key, always gives way. */
  private get yieldsToMethods(): boolean {
    return this.binder?.isIdiomatic ?? false;
  }

  /** Other code knows a package's names, and an interface its methods. So something else is renamed in their place. */
  override get hasPublicName(): boolean {
    if (this.kind === "field") return !this.yieldsToMethods && this.canonicalName === this.originalName;
    return this.kind === "method" || this.scope instanceof PackageScope;
  }

  override get type(): OutputSymbol | undefined {
    return this.typeCode === undefined ? undefined : declarationOf(shapeOf(this.typeCode), this.home);
  }

  /** It, the type that has its members, and the types embedded in those, each with the embedded fields that lead to it. */
  *sources(): Generator<[source: GoSymbol, path: GoSymbol[]]> {
    const paths = new Map<GoSymbol, GoSymbol[]>([[this, []]]);
    for (const [source, path] of paths) {
      yield [source, path];
      const { type } = source;
      if (type instanceof GoSymbol && !paths.has(type)) paths.set(type, path);
      for (const embed of source.embeds ?? []) if (!paths.has(embed)) paths.set(embed, [...path, embed]);
    }
  }

  override resolveMemberByName(name: string): OutputSymbol | undefined {
    for (const [source] of this.sources()) {
      const member =
        source.members.find(name) ?? source.embeds?.find((embed) => embed.type?.originalName === name);
      if (member) return member;
    }
    return undefined;
  }
}

/** The name that selects a member. An embedded field has that of its type. */
export function selectorOf(member: OutputSymbol): string {
  if (!(member instanceof GoSymbol) || member.kind !== "embed") return member.name;
  const shape = shapeOf(member.typeCode);
  const named = shape.kind === "pointer" ? shape.element : shape;
  const text = named.kind === "named" && typeof named.name === "string" ? named.name : "";
  return member.type?.name ?? text.replace(/^.*\./, "");
}
