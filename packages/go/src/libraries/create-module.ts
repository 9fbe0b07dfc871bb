import { type Refkey, refuse } from "@pewter-js/core";
import { type LibraryKeys, libraryKeys, type LibraryNames, perOutput } from "@pewter-js/core/language";
import { identifier, isExported, packageNameOf } from "../names/legal-name.js";
import { GoSymbol, type LibraryPackage } from "../symbols/go-symbol.js";

/** What `createModule` takes. */
export interface CreateModuleProps<T extends LibraryNames> {
  /** The module path, as in `github.com/google/uuid`. For the standard library, a package's path. */
  name: string;
  /** Its names, by package. */
  descriptor: T;
  /** The version that `go.mod` requires, such as `v1.6.0`. Only the standard library has none. */
  version?: string;
  /** The names of those packages that are not named for their directories. */
  packageNames?: { [Path in keyof T]?: string };
}

/** A symbol that stands for a package, and has the name that importers would like to bind. */
export function packageHandle(name: string): GoSymbol {
  return Object.assign(new GoSymbol(name, undefined, { ignoreNameConflict: true }), { kind: "package" });
}

/** Gives what makes the symbols of an installed package. */
export function packageSymbols(
  path: string,
  requirement?: LibraryPackage["requirement"],
  packageName = packageNameOf(path),
): (name: string, key: Refkey) => GoSymbol {
  const library = perOutput((): LibraryPackage => {
    const handle = packageHandle(packageName);
    return (handle.library = { path, handle, requirement });
  });
  return (name, refkeys) =>
    Object.assign(new GoSymbol(name, undefined, { ignoreNameConflict: true, refkeys }), {
      library: library(),
    });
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
export function createModule<const T extends LibraryNames>(props: CreateModuleProps<T>): LibraryKeys<T> {
  const { name, version, descriptor, packageNames } = props;
  if (version !== undefined || name.split("/")[0].includes(".")) checkRequirement(name, version);
  const requirement = version === undefined ? undefined : { name, version };
  return libraryKeys(descriptor, (key, names) => {
    const path = key === "." ? name : `${name}/${key.replace(/^\.\//, "")}`;
    checkImportPath(path);
    const wrong = names.find((each) => !isExported(each) || identifier(each, "X") !== each);
    if (wrong !== undefined)
      refuse(
        `${JSON.stringify(wrong)} is no name that ${path} could export.\nList its names as Go code writes them.`,
      );
    return packageSymbols(path, requirement, packageNames?.[key]);
  });
}
