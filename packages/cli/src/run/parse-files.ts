import type { ContentOutputFile, SyntaxCheck, SyntaxProblem } from "@pewter-js/core";
import { checkSyntax as checkJson } from "@pewter-js/json/syntax";
import { checkSyntax as checkScript } from "@pewter-js/typescript/syntax";
import { createRequire } from "node:module";
import type { Core } from "../modules/modules.js";
import { isRecent } from "./rendered.js";

/** The search for repeated keys is quadratic. */
const LONGEST_WITH_UNIQUE_KEYS = 200_000;

const checkYaml: SyntaxCheck = (text) => {
  // It is loaded on first use, from a plan's callback, which cannot wait.
  const { parseAllDocuments }: typeof import("yaml") = createRequire(import.meta.url)("yaml");
  const uniqueKeys = text.length < LONGEST_WITH_UNIQUE_KEYS;
  return Array.from(parseAllDocuments(text, { prettyErrors: false, logLevel: "silent", uniqueKeys }))
    .flatMap(({ errors }) => errors)
    .slice(0, 1)
    .map(({ message, pos }) => ({ message, offset: pos[0] }));
};

function fallback(path: string): SyntaxCheck | undefined {
  if (/\.([cm]?[jt]s|[jt]sx)$/i.test(path)) return checkScript;
  if (/\.jsonc?$/i.test(path)) return checkJson;
  return /\.ya?ml$/i.test(path) ? checkYaml : undefined;
}

/** Where some version of a file's text does not parse. In a plain `SourceFile` those are warnings. */
export function parseAs(core: Core, file: ContentOutputFile, contents: string): SyntaxProblem[] {
  if (!isRecent(core)) return [];
  return core.checkSyntax([{ ...file, contents, checkSyntax: file.checkSyntax }], { fallback });
}
