// Finds out which of Prettier, oxfmt and Biome a project has.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { foldersUpFrom } from "../project/folders.js";
import type { Formatter } from "./formatter.js";
import { BIOME, nativeFormatter, type NativeTool, OXFMT, readSettings } from "./native.js";
import { prettierFormatter } from "./prettier.js";
import { isFile } from "./settings-files.js";

const CODE = ["js", "ts", "mjs", "mts", "cjs", "cts"];
const PRETTIER_CONFIGS = [
  ".prettierrc",
  ...["json", "yaml", "yml", "json5", "toml", ...CODE].map((extension) => `.prettierrc.${extension}`),
  ...CODE.map((extension) => `prettier.config.${extension}`),
];

/** A formatter that a folder shows signs of. A configuration counts for more than a dependency. */
interface Sign {
  /** Undefined for Prettier. */
  tool: NativeTool | undefined;
  folder: string;
  weight: number;
}

function signsIn(folder: string, generated: ReadonlySet<string>): Sign[] {
  // What is generated must not change the choice after the first run.
  const filesNamed = (names: string[]): string[] =>
    names.map((name) => join(folder, name)).filter((path) => !generated.has(path) && isFile(path));
  const { dependencies, devDependencies, prettier } = filesNamed(["package.json"]).map(readSettings)[0] ?? {};
  return [undefined, OXFMT, BIOME].flatMap((tool) => {
    const configs = filesNamed(tool?.configs ?? PRETTIER_CONFIGS);
    // Many projects have Biome only to lint.
    if (tool === BIOME && configs.some((file) => readSettings(file).formatter?.enabled === false)) return [];
    const isConfigured = configs.length > 0 || (!tool && prettier !== undefined);
    const isListed = (tool?.package ?? "prettier") in { ...dependencies, ...devDependencies };
    return isConfigured || isListed
      ? { tool, folder, weight: (isConfigured ? 2 : 0) + (isListed ? 1 : 0) }
      : [];
  });
}

/** A folder and those above it, as far as the top of its repository. */
function foldersOf(start: string): string[] {
  const folders = foldersUpFrom(start);
  const top = folders.findIndex((folder) => existsSync(join(folder, ".git")));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

/** The formatter for an output directory, by the nearest signs of one. Undefined if there are none. */
export function findFormatter(
  out: string,
  root: string,
  generated: ReadonlySet<string>,
): Formatter | undefined {
  const signs = [out, root].flatMap(foldersOf).map((folder) => signsIn(folder, generated));
  const nearest =
    signs.find((found) => found.some(({ weight }) => weight > 1)) ?? signs.find((found) => found.length > 0);
  if (!nearest) return undefined;
  const { tool, folder } = nearest.reduce((best, sign) => (sign.weight > best.weight ? sign : best));
  return tool ? nativeFormatter(tool, folder) : prettierFormatter(root);
}
