import { createRequire } from "node:module";

interface Parsers {
  "csv-parse/sync": typeof import("csv-parse/sync");
  "js-yaml": typeof import("js-yaml");
  "jsonc-parser": typeof import("jsonc-parser");
  "smol-toml": typeof import("smol-toml");
  yaml: typeof import("yaml");
}

/** Loads a parser when a file first needs it. Together they would double the time of a small run. */
export function parser<Name extends keyof Parsers>(name: Name): Parsers[Name] {
  return createRequire(import.meta.url)(name);
}
