import type { DataText } from "./data-text.js";
import { checkDepth, isContainer, MOST_LEVELS, TOO_DEEP } from "./limits.js";
import { checkNumber } from "./numbers.js";
import { parser } from "./parsers.js";

const STRING_OR_COMMENT = /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|#.*/;
/** A bare key, number, date or time. A space may part a date from its time. */
const WORD = /(?:\d{4}-\d\d-\d\d (?=\d\d:))?[-+\w.:]+/;
const TOKEN = new RegExp(`${STRING_OR_COMMENT.source}|(${WORD.source})(\\s*=)?`, "g");
const DATE_OR_TIME = /^(?:\d{4}-\d\d-\d\d$|(?:\d{4}-\d\d-\d\d[T ])?\d\d:)/i;

function parse(file: DataText, text: string): unknown {
  const toml = parser("smol-toml");
  try {
    return toml.parse(text, { integersAsBigInt: "asNeeded", maxDepth: MOST_LEVELS });
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const [reason] = error.message.replace("Invalid TOML document: ", "").split(/\.?\n/);
    const offset = file.offsetOfLine(error.line) + error.column - 1;
    throw file.error(offset, reason.includes("excessively nested") ? TOO_DEEP : `is not TOML: ${reason}.`);
  }
}

/** With the numbers and the objects that the other formats give. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (!isContainer(value)) return typeof value === "bigint" ? Number(value) : value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)]));
}

/** The value of a TOML file, or null if it has only comments. A date is its text, as it is in YAML. */
export function parseToml(file: DataText): unknown {
  const table = parse(file, file.text);
  checkDepth(file, table);
  if (Object.keys(Object(table)).length === 0) return null;
  // The parser tells no places, and its dates lose digits, so the text, now known to be valid, is gone through.
  const quoted = file.text.replace(TOKEN, (token, word?: string, equals?: string, offset = 0) => {
    if (word === undefined || equals) return token;
    checkNumber(file, word, offset);
    return DATE_OR_TIME.test(word) ? `"${word}"` : token;
  });
  return plain(quoted === file.text ? table : parse(file, quoted));
}
