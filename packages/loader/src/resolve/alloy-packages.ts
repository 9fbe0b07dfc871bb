// Which of Alloy's packages Pewter stands in for, and which run on top of it.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Alloy's language packages that run on Pewter's core. */
export const ALLOY_LANGUAGES = ["csharp", "go", "java", "msbuild", "python"].map(
  (name) => `@alloy-js/${name}`,
);

/** Pewter's specifier for one of Alloy's core, typescript, json or markdown, and for no other. */
export function pewterSpecifier(specifier: string): string | undefined {
  if (!/^@alloy-js\/(?:core|typescript|json|markdown)(?:\/|$)/.test(specifier)) return undefined;
  // Pewter has the components in core itself.
  return specifier.replace(/(?<=\/core)\/components$/, "").replace("@alloy-js/", "@pewter-js/");
}

/** Whether a specifier leads into one of `ALLOY_LANGUAGES`. */
export function isAlloyLanguage(specifier: string): boolean {
  return ALLOY_LANGUAGES.includes(specifier.split("/", 2).join("/"));
}

const packageNames = new Map<string, string>();

function packageNameAt(directory: string): string {
  let name = packageNames.get(directory);
  if (name === undefined) {
    const [manifest, parent] = [join(directory, "package.json"), dirname(directory)];
    const own: unknown = existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8").trim()).name;
    name = typeof own === "string" ? own : parent === directory ? "" : packageNameAt(parent);
    packageNames.set(directory, name);
  }
  return name;
}

/** Whether a file belongs to one of `ALLOY_LANGUAGES`. Its path does not tell, since a package may be linked. */
export function isInAlloyLanguage(file: string): boolean {
  return isAlloyLanguage(packageNameAt(dirname(file)));
}
