import { type Refkey, type SymbolDependency, TO_SYMBOL } from "@pewter-js/core";
import { type LibraryKey, libraryKey } from "@pewter-js/core/language";
import { type CreateTsSymbolOptions, TSOutputSymbol } from "../symbols/ts-symbol.js";

/** A named export or member: just its name, or its name and more. */
export type NamedModuleDescriptor =
  | string
  | {
      /** Its name. */
      readonly name: string;
      /** It is only a type, so it is always imported with `type`. */
      readonly type?: boolean;
      /** The members that are reached through it. */
      readonly staticMembers?: readonly NamedModuleDescriptor[];
      /** The members that are reached through an instance of it. */
      readonly instanceMembers?: readonly NamedModuleDescriptor[];
    };

/** What one module of a package exports. */
export interface ModuleSymbolsDescriptor {
  /** The name to import its default export under. */
  readonly default?: string;
  /** Its named exports. */
  readonly named?: readonly NamedModuleDescriptor[];
  /** Import it as `* as` this name, and reach its named exports through that. */
  readonly namespace?: string;
}

/** A package's modules by subpath: `"."`, `"./promises"`. */
export type PackageDescriptor = Record<string, ModuleSymbolsDescriptor>;

/** A section of `package.json` that lists packages. */
export type DependencyKind = "dependencies" | "devDependencies" | "peerDependencies" | "optionalDependencies";

/** Describes a package to `createPackage`. */
export interface CreatePackageProps<T extends PackageDescriptor> {
  /** The name that it is imported by. */
  name: string;
  /** The range that goes into `package.json`, if anything refers to the package. */
  version: string;
  /** What it exports. */
  descriptor: T;
  /** The platform provides it, so it is never a dependency. */
  builtin?: boolean;
  /** The section that it is listed in. Defaults to `"dependencies"`. */
  kind?: DependencyKind;
}

/** The refkeys for a list of named exports or members. */
export type NamedMap<T> = T extends readonly (infer TItem)[]
  ? { [TName in Extract<TItem, string>]: Refkey } & {
      [TEntry in Extract<TItem, { name: string }> as TEntry["name"]]: Refkey & {
        static: TEntry extends { staticMembers: infer TMembers } ? NamedMap<TMembers> : unknown;
        instance: TEntry extends { instanceMembers: infer TMembers } ? NamedMap<TMembers> : unknown;
      };
    }
  : unknown;

/** The refkeys for a module: its named exports, `default`, and `"*"` for its namespace. */
export type ModuleExports<T> = (T extends { default: string } ? { default: Refkey } : unknown) &
  (T extends { namespace: string } ? { "*": Refkey } : unknown) &
  (T extends { named: infer TNamed } ? NamedMap<TNamed> : unknown);

/** The refkeys for a package: those of its main module, and the other modules by subpath. */
export type PackageRefkeys<T extends PackageDescriptor> = ModuleExports<T["."]> & {
  [TPath in Exclude<keyof T, ".">]: ModuleExports<T[TPath]>;
};

/** The key under which a package's refkeys hold its name. */
export const PACKAGE_NAME: unique symbol = Symbol("package name");

/** What `createPackage` returns, apart from the refkeys. */
export interface ExternalPackage {
  readonly [PACKAGE_NAME]: string;
}

type CreateSymbol = (name: string, options: CreateTsSymbolOptions) => TSOutputSymbol;

function namedKeys(
  descriptors: readonly NamedModuleDescriptor[] = [],
  create: CreateSymbol,
): Record<string, LibraryKey> {
  return Object.fromEntries(
    descriptors.map((given) => {
      const {
        name,
        type = false,
        staticMembers,
        instanceMembers,
      } = typeof given === "string" ? { name: given } : given;
      const key = libraryKey((refkeys) => {
        const lazyMemberInitializer = (): void => members.forEach((member) => member[TO_SYMBOL]());
        const symbol = create(name, { refkeys, lazyMemberInitializer });
        symbol.isTypeOnly = type;
        return symbol;
      });
      const memberOf =
        (space: string): CreateSymbol =>
        (member, options) =>
          new TSOutputSymbol(member, key[TO_SYMBOL]().memberSpaceFor(space), {
            ...options,
            propertyKey: "repeatable",
          });
      const nested = {
        static: namedKeys(staticMembers, memberOf("static")),
        instance: namedKeys(instanceMembers, memberOf("instance")),
      };
      const members = [...Object.values(nested.static), ...Object.values(nested.instance)];
      return [name, Object.assign(key, nested)];
    }),
  );
}

function moduleKeys(
  specifier: string,
  subpath: string,
  module: ModuleSymbolsDescriptor,
  dependencies: SymbolDependency[],
): Record<string, Refkey> {
  function exported(
    name: string,
    exportName: string,
    options: CreateTsSymbolOptions,
    namespace?: Refkey,
  ): TSOutputSymbol {
    const symbol = new TSOutputSymbol(name, undefined, { ...options, dependencies });
    symbol.origin = { kind: "package", specifier, subpath, exportName, namespace };
    return symbol;
  }
  const whole = (name: string | undefined, exportName: string): Record<string, Refkey> =>
    name === undefined
      ? {}
      : { [exportName]: libraryKey((refkeys) => exported(name, exportName, { refkeys })) };

  const namespace = whole(module.namespace, "*");
  const named = namedKeys(module.named, (name, options) => exported(name, name, options, namespace["*"]));
  return { ...named, ...whole(module.default, "default"), ...namespace };
}

/** Refkeys for what a package exports. A reference to one imports it, and makes the package a dependency. */
export function createPackage<const T extends PackageDescriptor>(
  props: CreatePackageProps<T>,
): PackageRefkeys<T> & ExternalPackage;
export function createPackage(props: CreatePackageProps<PackageDescriptor>): ExternalPackage {
  const { name, version, kind, builtin, descriptor } = props;
  const dependencies = builtin ? [] : [kind ? { name, version, kind } : { name, version }];
  const entries = Object.entries(descriptor).flatMap<[string, object]>(([subpath, module]) => {
    if (subpath === ".") return Object.entries(moduleKeys(name, subpath, module, dependencies));
    return [[subpath, moduleKeys(`${name}/${subpath.replace(/^\.?\//, "")}`, subpath, module, dependencies)]];
  });
  return { ...Object.fromEntries(entries), [PACKAGE_NAME]: name };
}
