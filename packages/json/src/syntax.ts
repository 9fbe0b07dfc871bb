// The parser alone, without the components.
import type { SyntaxCheck } from "@pewter-js/core";
import { type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";

/** Their grammars are not JSON's. */
const OTHER_FORMAT = /\.(json5|jsonl|ndjson)$/i;

/** Parses a JSON file. Comments pass, since tools such as TypeScript read them, and in `.jsonc` a trailing comma does. */
export const checkSyntax: SyntaxCheck = (given, path) => {
  if (OTHER_FORMAT.test(path)) return [];
  const text = given.startsWith("\ufeff") ? ` ${given.slice(1)}` : given;
  try {
    JSON.parse(text);
    return [];
  } catch {
    const errors: ParseError[] = [];
    parseTree(text, errors, { allowTrailingComma: /\.jsonc$/i.test(path) });
    return errors.slice(0, 1).map(({ error, offset }) => ({
      message: printParseErrorCode(error).replace(/\B[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
      offset,
    }));
  }
};
