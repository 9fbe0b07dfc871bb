import { refuse } from "@pewter-js/core";
import { type LibraryKeys, libraryKeys, type LibraryNames } from "@pewter-js/core/language";
import { isIdentifier } from "../names/legal-name.js";
import { STANDARD_MODULES } from "../names/standard-names.js";
import { PythonSymbol, type PythonSymbolOptions } from "../symbols/python-symbol.js";

/** What `createModule` takes. */
export interface CreateModuleProps<T extends LibraryNames> {
  /** The module, as `import` names it. */
  name: string;
  /** Its names, and those of the modules below it. */
  descriptor: T;
  /** The versions that `pyproject.toml` asks for, such as `>=2.7`. */
  version?: string;
  /** What is installed to get it, where that is not the first part of `name`: `PyYAML` for `yaml`. */
  distribution?: string;
}

/** The symbol of a name that Python or a library has. */
export function librarySymbol(name: string, traits: PythonSymbolOptions): PythonSymbol {
  return new PythonSymbol(name, undefined, { ...traits, ignoreNameConflict: true });
}

/** Describes an installed library. A name is imported where it is used, and only then is the library a dependency. */
export function createModule<const T extends LibraryNames>(props: CreateModuleProps<T>): LibraryKeys<T> {
  const { name, version = "", distribution = name.split(".")[0] } = props;
  const dependencies = STANDARD_MODULES.has(distribution)
    ? undefined
    : [{ kind: "python", name: distribution, version }];
  return libraryKeys(props.descriptor, (path, names) => {
    const module = path === "." ? name : `${name}.${path.replace(/^\.\/?/, "")}`;
    const bad = [...module.split("."), ...names].find((part) => !isIdentifier(part));
    if (bad !== undefined)
      refuse(
        `Python cannot import "${bad}", in the description of ${module}.\nGive names as \`import\` does, and the name to install as \`distribution\`.`,
      );
    return (each, refkeys) => librarySymbol(each, { module, dependencies, refkeys });
  });
}
