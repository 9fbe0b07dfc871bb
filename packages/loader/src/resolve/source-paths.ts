import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import type { Tsconfig } from "../tsconfig.js";

/** Matches the name of a file that Node cannot run as it is. */
export const SOURCE_FILE = /\.(?:[cm]?ts|[jt]sx)$/i;

const SOURCE_EXTENSIONS: Partial<Record<string, string[]>> = {
  ".js": [".ts", ".tsx", ".jsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** What a bundler would try for a specifier with no extension. */
const WITHOUT_EXTENSION = [".ts", ".tsx", ".js", ".jsx", ".json"].flatMap((extension) => [
  extension,
  `/index${extension}`,
]);

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The file at a path, if only the letter case of its extension differs. */
function inAnyCase(path: string): string[] {
  const [directory, extension] = [dirname(path), extname(path)];
  if (!existsSync(directory) || isFile(directory)) return [];
  const stem = basename(path, extension);
  return readdirSync(directory)
    .filter((name) => name.startsWith(stem) && name.slice(stem.length).toLowerCase() === extension)
    .map((name) => join(directory, name));
}

/** The file at a path, or else the source that `x.js`, `x.jsx`, `x.mjs`, `x.cjs` or `x` stands for. */
export function findSource(path: string): string | undefined {
  if (isFile(path)) return path;
  const extension = extname(path);
  const candidates =
    SOURCE_EXTENSIONS[extension.toLowerCase()]?.map((each) => path.slice(0, -extension.length) + each) ??
    WITHOUT_EXTENSION.map((ending) => join(path + ending));
  return candidates.find(isFile) ?? candidates.flatMap(inAnyCase).find(isFile);
}

/** Whether a specifier gives a file's place, and not a name to look up. */
export function isLocation(specifier: string): boolean {
  return /^(?:\.{1,2}(?:\/|$)|\/|file:)/.test(specifier);
}

/** The file that a name stands for by `paths` or `baseUrl`. One that has only types does not count. */
export function findAliased(specifier: string, { pathsOf }: Tsconfig): string | undefined {
  for (const path of pathsOf?.(specifier) ?? []) {
    const source = findSource(path);
    if (!source || /\.d\.[cm]?ts$/.test(source)) continue;
    // Under `baseUrl`, a file such as openapi.json or a script with no extension must not hide a package.
    if (/\.[cm]?[jt]sx?$/i.test(source) || (source === path && extname(path) !== "")) return source;
  }
  return undefined;
}
