import { parseCsv } from "./csv.js";
import { DataError, DataText } from "./data-text.js";
import { parseJsonWithComments, parseStrictJson } from "./json.js";
import { checkExpansion } from "./limits.js";
import { parseToml } from "./toml.js";
import { parseAnyYaml } from "./yaml-full.js";
import { parseEverydayYaml } from "./yaml-quick.js";

/** A kind of data file. */
export type DataFormat = "json" | "yaml" | "toml" | "csv";

/** What `parseData` has read. */
export interface ParsedData {
  /** Undefined if the file holds no data: nothing, only comments, `null`, or a header with no rows. */
  value: unknown;
  /** What may not have been read as it was meant, each with its place. */
  warnings: string[];
}

const EXTENSIONS: [DataFormat, RegExp][] = [
  ["json", /\.jsonc?$/i],
  ["yaml", /\.ya?ml$/i],
  ["toml", /\.toml$/i],
  ["csv", /\.[ct]sv$/i],
];

/** The format that a file's extension stands for. */
export function formatOf(name: string): DataFormat | undefined {
  return EXTENSIONS.find(([, pattern]) => pattern.test(name))?.[0];
}

const NAME_IT = "End its name in .json, .yaml, .toml or .csv, whichever it is.";

/** To YAML, nearly any text is one long string. One that is meant as such is in quotes or a block. */
function isProse(value: unknown, text: string): boolean {
  return typeof value === "string" && !/^["'|>!]/.test(text.replace(/^(?:#.*|%.*|---)/gm, "").trimStart());
}

function parseYaml(file: DataText): unknown {
  let value = parseEverydayYaml(file);
  if (value === undefined) value = parseAnyYaml(file);
  if (isProse(value, file.text))
    throw new DataError(`${file.name} is not YAML with keys or a list, but plain text.\n${NAME_IT}`);
  checkExpansion(file, value);
  return value;
}

/** JSON comes first, since YAML would take a comment in it for part of a value. */
function parseUnnamed(file: DataText): unknown {
  const mistakes: string[] = [];
  for (const parse of /^\s*[{[/]/.test(file.text) ? [parseJsonWithComments, parseYaml] : [parseYaml]) {
    try {
      return parse(file);
    } catch (error) {
      if (!(error instanceof DataError) || !/ is not (JSON|YAML)/.test(error.message)) throw error;
      mistakes.push(error.message.split("\n")[0]);
    }
  }
  throw new DataError(`${file.name} is data of an unknown kind: ${mistakes[0]}\n${NAME_IT}`);
}

const PARSERS = { json: parseJsonWithComments, yaml: parseYaml, toml: parseToml, csv: parseCsv };

/**
 * Reads the text of a JSON, YAML, TOML or CSV file, or throws a `DataError`. Messages call the file `name`.
 * Its extension tells the format, unless that is given. With any other extension, the text must be JSON or YAML.
 */
export function parseData(
  text: string,
  name: string,
  format: DataFormat | undefined = formatOf(name),
): ParsedData {
  // Old DOS tools end a file with Ctrl-Z, and some tools add a byte-order mark to one that has it.
  const body = text.slice(/^\ufeff*/.exec(text)?.[0].length, text.endsWith("\x1a") ? -1 : undefined);
  const file = new DataText(body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body, name);
  if (/^\s*```/.test(body))
    throw new DataError(`${name} is in a Markdown code fence.\nRemove the lines with \`\`\`.`);
  let value = format === "yaml" ? undefined : parseStrictJson(file);
  if (value === undefined) value = (format ? PARSERS[format] : parseUnnamed)(file);
  return { value: value ?? undefined, warnings: file.warnings };
}
