// The page highlights a file when it is opened, so it carries Prism and the grammars that its files need.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { posix } from "node:path";

const require = createRequire(import.meta.url);

type Names = string | string[];
const catalog: { languages: Record<string, { alias?: Names }> } = require("prismjs/components.json");
const getLoader: (
  all: object,
  wanted: string[],
) => { load(each: (id: string) => void): void } = require("prismjs/dependencies.js");

/** The extensions that are neither a grammar's name nor its alias. */
const EXTENSIONS: Record<string, string> = {
  c: "h",
  cpp: "cc cxx hh hpp hxx inl",
  javascript: "mjs cjs",
  typescript: "mts cts",
  json: "jsonc",
  rust: "rs",
  protobuf: "proto",
  graphql: "gql",
  perl: "pl",
  powershell: "ps1",
};

const grammarNames = new Map([
  ...Object.entries(catalog.languages)
    .filter(([id]) => id !== "meta")
    .flatMap(([id, { alias = [] }]) => [id, alias].flat().map((name) => [name, id] as const)),
  ...Object.entries(EXTENSIONS).flatMap(([id, names]) => names.split(" ").map((name) => [name, id] as const)),
]);

export function grammarOf(path: string): string | undefined {
  return grammarNames.get((posix.extname(path).slice(1) || posix.basename(path)).toLowerCase());
}

/** Prism as one script, with its licence. */
export function highlighterScript(grammars: string[]): string {
  const read = (path: string): string => readFileSync(require.resolve(`prismjs/${path}`), "utf8");
  const parts = [
    `/* PrismJS\n${read("LICENSE")}*/`,
    "window.Prism = { manual: true };",
    read("components/prism-core.min.js"),
  ];
  getLoader(catalog, grammars).load((id) => void parts.push(read(`components/prism-${id}.min.js`)));
  return parts.join("\n");
}
