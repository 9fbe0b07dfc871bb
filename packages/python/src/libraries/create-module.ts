import {
  type Binder,
  type LibrarySymbolReference,
  type Refkey,
  refkey,
  refuse,
  TO_SYMBOL,
  useBinder,
} from "@pewter-js/core";
import { isIdentifier } from "../names/legal-name.js";
import { PythonSymbol, type PythonSymbolOptions } from "../symbols/python-symbol.js";

/** The names that a library has, by module. `"."` is the library's own module, and any other key is below it. */
export type ModuleDescriptor = Record<string, readonly string[]>;

/** What `createModule` takes. */
export interface CreateModuleProps<T extends ModuleDescriptor> {
  /** The module, as `import` names it. */
  name: string;
  /** Its names, and those of the modules below it. */
  descriptor: T;
  /** The versions that `pyproject.toml` asks for, such as `>=2.7`. */
  version?: string;
  /** What is installed to get it, where that is not the first part of `name`: `PyYAML` for `yaml`. */
  distribution?: string;
}

type Keys<Names extends readonly string[]> = Record<Names[number], Refkey & LibrarySymbolReference>;

/** A refkey for each name, by module. Those of `"."` are also at the top. */
export type ModuleRefkeys<T extends ModuleDescriptor> = { [Path in keyof T]: Keys<T[Path]> } & (T extends {
  ".": infer Names extends readonly string[];
}
  ? Keys<Names>
  : unknown);

const NO_BINDER = {};

/** A refkey whose symbol is made when a render first needs it. */
export function libraryKey(name: string, traits: PythonSymbolOptions): Refkey & LibrarySymbolReference {
  let symbols: WeakMap<Binder | object, PythonSymbol> | undefined;
  return Object.assign(refkey(), {
    [TO_SYMBOL](): PythonSymbol {
      const binder = useBinder() ?? NO_BINDER;
      const symbol =
        (symbols ??= new WeakMap()).get(binder) ??
        new PythonSymbol(name, undefined, { ...traits, ignoreNameConflict: true });
      symbols.set(binder, symbol);
      return symbol;
    },
  });
}

/** Describes an installed library. A name is imported where it is used, and only then is the library a dependency. */
export function createModule<const T extends ModuleDescriptor>(
  props: CreateModuleProps<T>,
): ModuleRefkeys<T> {
  const { name, version = "", distribution = name.split(".")[0] } = props;
  const dependencies = [{ kind: "python", name: distribution, version }];
  const modules = Object.entries(props.descriptor).map(([path, names]) => {
    const module = path === "." ? name : `${name}.${path.replace(/^\.\/?/, "")}`;
    const bad = [...module.split("."), ...names].find((part) => !isIdentifier(part));
    if (bad !== undefined)
      refuse(
        `Python cannot import "${bad}", in the description of ${module}.\nGive names as \`import\` does, and the name to install as \`distribution\`.`,
      );
    return [
      path,
      Object.fromEntries(names.map((each) => [each, libraryKey(each, { module, dependencies })])),
    ] as const;
  });
  const byPath = Object.fromEntries(modules);
  return { ...byPath["."], ...byPath } as ModuleRefkeys<T>;
}
