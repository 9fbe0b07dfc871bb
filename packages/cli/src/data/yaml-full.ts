// The yaml package reads all of YAML, and says best what is wrong with a file.
import type { CST, Document } from "yaml";
import { DataError, type DataText } from "./data-text.js";
import { ENDLESS, MOST_LEVELS, mostValues, TOO_DEEP, tooLarge, weightOf } from "./limits.js";
import { checkNumber } from "./numbers.js";
import { parser } from "./parsers.js";

/** Stops at the first place that is too deep, before the rest can fill the memory. */
function* tokensOf(file: DataText): Generator<CST.Token> {
  const { Lexer, Parser } = parser("yaml");
  const tokens = new Parser();
  for (const lexeme of new Lexer().lex(file.text)) {
    yield* tokens.next(lexeme);
    // The document and a scalar are on the stack too.
    if (tokens.stack.length > MOST_LEVELS + 2) throw file.error(tokens.offset, TOO_DEEP);
  }
  yield* tokens.end();
}

/** Checks numbers and aliases before there is a value, since making one copies whatever `<<` merges. */
function checkNodes(file: DataText, document: Document): void {
  const { isAlias, isCollection, isNode, isPair, isScalar } = parser("yaml");
  const anchorSizes = new Map<string, number>();
  let total = 0;
  function count(node: unknown): void {
    if (isPair(node)) [node.key, node.value].forEach(count);
    if (!isNode(node)) return;
    const [offset, before] = [node.range?.[0] ?? 0, total];
    if (isAlias(node)) {
      total += anchorSizes.get(node.source) ?? 0;
      if (total > mostValues(file)) throw file.error(offset, total === Infinity ? ENDLESS : tooLarge(file));
      return;
    }
    if (node.anchor) anchorSizes.set(node.anchor, Infinity);
    total += weightOf(isScalar(node) && node.value);
    if (isCollection(node)) node.items.forEach(count);
    else if (typeof node.value === "number") checkNumber(file, node.source ?? "", offset);
    if (node.anchor) anchorSizes.set(node.anchor, total - before);
  }
  count(document.contents);
}

function valueOf(file: DataText, document: Document): unknown {
  const [error] = document.errors;
  if (error) throw file.error(error.pos[0], `is not YAML: ${error.message}.`);
  for (const { code, pos } of document.warnings) {
    if (code !== "TAG_RESOLVE_FAILED") continue;
    const tag = file.text.slice(pos[0], pos[1]);
    file.warn(
      pos[0],
      `has the tag ${tag}, which is not known for such a value. The value is read without it.`,
    );
  }
  checkNodes(file, document);
  try {
    return document.toJS({ maxAliasCount: -1 });
  } catch (cause) {
    throw new DataError(`${file.name} is not YAML: ${Object(cause).message}.`, { cause });
  }
}

/** The value of the one document that holds any, or else null. */
export function parseAnyYaml(file: DataText): unknown {
  const { Composer } = parser("yaml");
  let found: unknown = null;
  for (const document of new Composer({ merge: true }).compose(tokensOf(file))) {
    const value = valueOf(file, document);
    if (value !== null && found !== null)
      throw file.error(document.range[0], "starts a second YAML document.\nGive each a file of its own.");
    found ??= value;
  }
  return found;
}
