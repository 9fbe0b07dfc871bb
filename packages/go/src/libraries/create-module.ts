import {
  type Binder,
  type LibrarySymbolReference,
  type Refkey,
  refkey,
  refuse,
  TO_SYMBOL,
  useBinder,
} from "@pewter-js/core";
import { identifier, isExported, packageNameOf } from "../names/legal-name.js";
import { GoSymbol, type LibraryPackage } from "../symbols/go-symbol.js";

/** The names that a module has, by package. `"."` is the package at its root, and any other key is a path below that. */
export type ModuleDescriptor = Record<string, readonly string[]>;

/** What `createModule` takes. */
export interface CreateModuleProps<T extends ModuleDescriptor> {
  /** The module path, as in `github.com/google/uuid`. For the standard library, a package's path. */
  name: string;
  /** Its names, by package. */
  descriptor: T;
  /** The version that `go.mod` requires, such as `v1.6.0`. Only the standard library has none. */
  version?: string;
  /** The names of those packages that are not named for their directories. */
  packageNames?: { [Path in keyof T]?: string };
}

/** A refkey for each of some names. */
export type PackageRefkeys<Name extends string> = Record<Name, Refkey & LibrarySymbolReference>;

/** A refkey for each name, by package. Those of `"."` are also at the top. */
export type ModuleRefkeys<T extends ModuleDescriptor> = {
  [Path in keyof T]: PackageRefkeys<T[Path][number]>;
} & (T extends { ".": infer Names extends readonly string[] } ? PackageRefkeys<Names[number]> : unknown);

const NO_BINDER = {};

/** Calls `make` once for each render that asks, since a descriptor outlives any one. */
function perBinder<T>(make: () => T): () => T {
  let made: WeakMap<Binder | object, T> | undefined;
  return () => {
    const binder = useBinder() ?? NO_BINDER;
    const value = (made ??= new WeakMap()).get(binder) ?? make();
    made.set(binder, value);
    return value;
  };
}

/** A symbol that stands for a package, and has the name that importers would like to bind. */
export function packageHandle(name: string): GoSymbol {
  return Object.assign(new GoSymbol(name, undefined, { ignoreNameConflict: true }), { kind: "package" });
}

/** Refkeys whose symbols are made when a render first needs them. */
export function packageKeys(
  path: string,
  names: readonly string[],
  requirement?: LibraryPackage["requirement"],
  packageName = packageNameOf(path),
): PackageRefkeys<string> {
  const library = perBinder((): LibraryPackage => {
    const handle = packageHandle(packageName);
    return (handle.library = { path, handle, requirement });
  });
  const keys: PackageRefkeys<string> = {};
  for (const name of names) {
    const make = (): GoSymbol =>
      Object.assign(new GoSymbol(name, undefined, { ignoreNameConflict: true }), { library: library() });
    keys[name] = Object.assign(refkey(), { [TO_SYMBOL]: perBinder(make) });
  }
  return keys;
}

/** Refuses what cannot be imported. */
export function checkImportPath(path: string): void {
  if (!/^[\w~][\w.~+-]*(?:\/[\w.~+-]+)*$/.test(path) || /\.(?:\/|$)/.test(path))
    refuse(
      `${JSON.stringify(path)} cannot be the path of a Go module or package.\nUse ASCII letters, digits and "-._~", with "/" between the parts.`,
    );
}

/** Refuses a requirement that `go.mod` cannot hold. */
export function checkRequirement(name: string, version: string | undefined): void {
  checkImportPath(name);
  if (!/^v\d+\.\d+\.\d+(?:-[\w.-]+)?(?:\+incompatible)?$/.test(version ?? ""))
    refuse(
      `The module ${name} needs a version for go.mod, but has ${JSON.stringify(version)}.\nGive one such as "v1.2.0".`,
    );
}

/** Describes an installed module. A package is imported where code uses it, and only then is the module required. */
export function createModule<const T extends ModuleDescriptor>(props: CreateModuleProps<T>): ModuleRefkeys<T>;
export function createModule(props: CreateModuleProps<ModuleDescriptor>): object {
  const { name, version, descriptor, packageNames } = props;
  if (version !== undefined || name.split("/")[0].includes(".")) checkRequirement(name, version);
  const requirement = version === undefined ? undefined : { name, version };
  const byPath: Record<string, PackageRefkeys<string>> = {};
  for (const [key, names] of Object.entries(descriptor)) {
    const path = key === "." ? name : `${name}/${key.replace(/^\.\//, "")}`;
    checkImportPath(path);
    const wrong = names.find((each) => !isExported(each) || identifier(each, "X") !== each);
    if (wrong !== undefined)
      refuse(
        `${JSON.stringify(wrong)} is no name that ${path} could export.\nList its names as Go code writes them.`,
      );
    byPath[key] = packageKeys(path, names, requirement, packageNames?.[key]);
  }
  return { ...byPath["."], ...byPath };
}
