import { existsSync, statSync } from "node:fs";

const SOURCE_EXTENSIONS: Record<string, string[]> = {
  js: ["ts", "tsx", "jsx"],
  jsx: ["tsx", "ts"],
  mjs: ["mts"],
};

/** What a bundler would try for a specifier with no extension. */
const WITHOUT_EXTENSION = [".ts", ".tsx", ".js", ".jsx"].flatMap((extension) => [
  extension,
  `/index${extension}`,
]);

/** The specifiers of the sources that `./x.js`, `./x.jsx`, `./x.mjs` or `./x` may stand for, best first. */
export function sourceSpecifiers(specifier: string): string[] {
  const match = /^((?:\.{1,2}(?=\/|$)|\/|file:)[^?#]*?)(?:\.(js|jsx|mjs))?([?#].*)?$/.exec(specifier);
  if (!match) return [];
  const [, stem, extension, query = ""] = match;
  const endings = extension
    ? SOURCE_EXTENSIONS[extension].map((candidate) => `.${candidate}`)
    : WITHOUT_EXTENSION;
  return endings.map((ending) => stem + ending + query);
}

export function isFile(location: string | URL): boolean {
  return existsSync(location) && statSync(location).isFile();
}
