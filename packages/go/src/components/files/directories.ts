import {
  afterLink,
  type Children,
  type ContextKey,
  type LinkedFile,
  provideContext,
  refuse,
  SourceDirectory as CoreSourceDirectory,
  SourceDirectoryContext,
  SourceFile as CoreSourceFile,
  useContext,
} from "@pewter-js/core";
import { relativePath, safeDirectory } from "@pewter-js/core/language";
import { checkImportPath, checkRequirement } from "../../libraries/create-module.js";
import { usesOf } from "../../link/uses.js";
import { legalDirectoryName } from "../../names/file-names.js";
import { type GoModule, ModuleContext, packageOf } from "../../symbols/scopes.js";

/** A directory's path with no slash at the end. The root of the output is empty. */
export const directoryPath = (path: string): string => path.replace(/^\.(?:\/|$)|\/$/g, "");

const useDirectory = (): string => directoryPath(useContext(SourceDirectoryContext)?.path ?? ".");

/** The name that was given to the package in a directory. */
export const PackageNameContext: ContextKey<{ directory: string; name: string } | undefined> = {
  default: undefined,
};

/** The props of `SourceDirectory`. */
export interface SourceDirectoryProps {
  /** Its path from the directory around it. */
  path: string;
  /** The name of its package. The default is that of the directory, made legal. */
  name?: string;
  /** `path` is a name from data: make it one that any package can import, and distinct from the others. */
  safeName?: boolean;
  children?: Children;
}

function named(name: string | undefined, children: Children): Children {
  return () => {
    if (name !== undefined) provideContext(PackageNameContext, { directory: useDirectory(), name });
    return children;
  };
}

/** A directory, whose files are one package. Core's `SourceDirectory` does as well where the name needs no say. */
export function SourceDirectory(props: SourceDirectoryProps): Children {
  return () => {
    const children = named(props.name, () => props.children);
    const directory = (path: string): Children => CoreSourceDirectory({ path, children });
    return props.safeName ? safeDirectory(props.path, legalDirectoryName, directory) : directory(props.path);
  };
}

/** The props of `ModuleDirectory`. */
export interface ModuleDirectoryProps {
  /** The module path, as in `example.com/shop`. */
  name: string;
  /** Its directory. The default is the one around it. */
  path?: string;
  /** The name of the package at its root. The default is the end of the module path, made legal. */
  package?: string;
  /** The version of Go that it needs. The default is `1.19`. */
  goVersion?: string;
  /** The modules that it needs and that no reference tells of, with their versions. */
  requires?: Record<string, string>;
  /** `false` leaves out `go.mod`, for code that goes into a module that exists. */
  goMod?: boolean;
  children?: Children;
}

/** How `go.mod` names the directory of another module. */
function pathBetween(from: GoModule, to: GoModule): string {
  const [here, there] = [from, to].map(({ directory }) => `${directory}/`.replace(/^\//, ""));
  const path = relativePath(here, there).replace(/^(?!\.\.\/)/, "./");
  return path === "./" || path === "../" ? path : path.slice(0, -1);
}

/** A release comes after its prereleases. */
const isLater = (a: string, b: string): boolean =>
  (a.includes("-") ? a : `${a}-z`).localeCompare(b.includes("-") ? b : `${b}-z`, "en", { numeric: true }) > 0;

function directive(keyword: string, lines: string[]): string {
  if (lines.length === 0) return "";
  return lines.length === 1
    ? `\n${keyword} ${lines[0]}\n`
    : `\n${keyword} (\n\t${lines.sort().join("\n\t")}\n)\n`;
}

/** What the module's code imports. Another module of the output is found by its directory, and so are those that it needs. */
function requirementsOf({ allFiles }: LinkedFile, module: GoModule, given: Record<string, string>): string {
  const versions = new Map(Object.entries(given));
  const modules = new Set([module]);
  for (const each of modules)
    for (const file of allFiles) {
      if (packageOf(file.context)?.module !== each) continue;
      const { requirements = [], packages } = usesOf(file);
      for (const { name, version } of requirements)
        if (isLater(version, versions.get(name) ?? "")) versions.set(name, version);
      for (const other of packages?.keys() ?? []) if (other.module) modules.add(other.module);
    }
  const others = [...modules].slice(1);
  for (const { name } of others) versions.set(name, `v${/\/v(\d+)$/.exec(name)?.[1] ?? 0}.0.0`);
  const places = others.map((other) => `${other.name} => ${pathBetween(module, other)}`);
  return (
    directive(
      "require",
      Array.from(versions, (entry) => entry.join(" ")),
    ) + directive("replace", places)
  );
}

function manifest(props: ModuleDirectoryProps, module: GoModule): Children {
  const { goVersion = "1.19", requires = {} } = props;
  if (!/^1\.\d+(?:\.\d+|rc\d+)?$/.test(goVersion))
    refuse(`${JSON.stringify(goVersion)} is no version of Go.\nUse one such as "1.21".`);
  for (const [name, version] of Object.entries(requires)) checkRequirement(name, version);
  const head = `module ${module.name}\n\ngo ${goVersion}\n`;
  return CoreSourceFile({
    path: "go.mod",
    children: afterLink((file) => head + requirementsOf(file, module, requires)),
  });
}

/** A module: its packages, and a `go.mod` that requires what their code imports. */
export function ModuleDirectory(props: ModuleDirectoryProps): Children {
  const content = (): Children => {
    checkImportPath(props.name);
    const module = { name: props.name, directory: useDirectory() };
    provideContext(ModuleContext, module);
    return [props.goMod !== false && manifest(props, module), named(props.package, () => props.children)];
  };
  return () =>
    props.path === undefined ? content : CoreSourceDirectory({ path: props.path, children: content });
}
