// The parser alone, without the components. It is loaded on first use, so that rendering needs no Node.
import type { SyntaxCheck } from "@pewter-js/core";
import type { ParserOptions } from "oxc-parser";

type Parser = Pick<typeof import("oxc-parser"), "parseSync">;

let parser: Parser | undefined;

/** The package's main entry makes objects of every comment, import and export, which doubles the time. */
function loadParser(): Parser {
  const modules = globalThis.process?.getBuiltinModule?.("module");
  if (!modules) throw new Error("TypeScript's syntax can be checked only in Node.");
  return modules.createRequire(import.meta.url)("oxc-parser/src-js/bindings");
}

function optionsFor(path: string): ParserOptions | undefined {
  const [, declares, format, extension] =
    /(\.d(?:\.[^./]+)?)?\.([cm]?)([jt]sx?)$/.exec(path.toLowerCase()) ?? [];
  if (!extension) return undefined;
  // Bundlers take JSX in a .js file.
  const lang = extension[0] === "j" ? "jsx" : extension === "tsx" ? "tsx" : declares ? "dts" : "ts";
  const sourceType =
    format === "m" ? "module" : format === "c" && lang === "jsx" ? "commonjs" : "unambiguous";
  // The tree is not used, and this is the smaller one.
  return { lang, sourceType, astType: "js", showSemanticErrors: true };
}

/** Parses a TypeScript or JavaScript file, as its extension says. A file with any other extension has no faults. */
export const checkSyntax: SyntaxCheck = (text, path) => {
  const options = optionsFor(path);
  if (!options) return [];
  const result = (parser ??= loadParser()).parseSync(path, text, options);
  // Reading the tree frees it. It would otherwise stay in the parser's memory until the event loop turns.
  void result.program;
  return result.errors
    .filter(({ severity }) => String(severity) === "Error")
    .map(({ message, labels }) => ({ message, offset: Math.max(0, ...labels.map(({ start }) => start)) }));
};
