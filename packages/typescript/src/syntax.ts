// The parser alone, without the components. It is loaded on first use, so that rendering needs no Node.
import type { SyntaxCheck } from "@pewter-js/core";
import type { ParserOptions } from "oxc-parser";

let parser: typeof import("oxc-parser") | undefined;

function loadParser(): typeof import("oxc-parser") {
  const modules = globalThis.process?.getBuiltinModule?.("module");
  if (!modules) throw new Error("TypeScript's syntax can be checked only in Node.");
  return modules.createRequire(import.meta.url)("oxc-parser");
}

function optionsFor(path: string): ParserOptions | undefined {
  const [, declares, format, extension] =
    /(\.d(?:\.[^./]+)?)?\.([cm]?)([jt]sx?)$/.exec(path.toLowerCase()) ?? [];
  if (!extension) return undefined;
  // Bundlers take JSX in a .js file.
  const lang = extension[0] === "j" ? "jsx" : extension === "tsx" ? "tsx" : declares ? "dts" : "ts";
  const sourceType =
    format === "m" ? "module" : format === "c" && lang === "jsx" ? "commonjs" : "unambiguous";
  return { lang, sourceType, showSemanticErrors: true };
}

/** Parses a TypeScript or JavaScript file, as its extension says. A file with any other extension has no faults. */
export const checkSyntax: SyntaxCheck = (text, path) => {
  const options = optionsFor(path);
  if (!options) return [];
  return (parser ??= loadParser())
    .parseSync(path, text, options)
    .errors.filter(({ severity }) => String(severity) === "Error")
    .map(({ message, labels }) => ({ message, offset: Math.max(0, ...labels.map(({ start }) => start)) }));
};
