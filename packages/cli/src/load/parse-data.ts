import { CommandError } from "../terminal/errors.js";

function fail(name: string, text: string, offset: number, problem: string): never {
  const lines = text.slice(0, offset).split("\n");
  throw new CommandError(`${name}:${lines.length}:${lines[lines.length - 1].length + 1} ${problem}`);
}

/** JSON, with the comments and trailing commas that editors allow in it. */
async function parseJson(text: string, name: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    const { getNodeValue, parseTree, printParseErrorCode } = await import("jsonc-parser");
    const errors: NonNullable<Parameters<typeof parseTree>[1]> = [];
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    // Its objects have no prototype, and their clones do.
    if (tree && errors.length === 0) return structuredClone(getNodeValue(tree));
    const [{ error, offset, length }] = errors;
    const words = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
    const found = length > 0 ? JSON.stringify(text.slice(offset, offset + Math.min(length, 30))) : "the end";
    return fail(name, text, offset, `is not JSON: ${words.toLowerCase()} at ${found}.`);
  }
}

async function parseYaml(text: string, name: string): Promise<unknown> {
  const { parseAllDocuments } = await import("yaml");
  const values: unknown[] = [];
  for (const document of parseAllDocuments(text, { merge: true, prettyErrors: false })) {
    const [error] = document.errors;
    if (error) fail(name, text, error.pos[0], `is not YAML: ${error.message}.`);
    try {
      // The file is the user's own, so it may use an anchor as often as it likes.
      values.push(document.toJS({ maxAliasCount: -1 }));
    } catch (cause) {
      throw new CommandError(`${name} is not YAML: ${Object(cause).message}.`, { cause });
    }
    if (values.at(-1) === null) values.pop();
    if (values.length > 1)
      fail(name, text, document.range[0], "starts a second YAML document.\nGive each a file of its own.");
  }
  return values[0];
}

/** The value in a data file. Whatever is not named as JSON is read as YAML, which JSON also is. */
export function parseData(saved: string, name: string): Promise<unknown> {
  // Old DOS tools end a file with Ctrl-Z.
  const text = (saved.endsWith("\x1a") ? saved.slice(0, -1) : saved).replace(/\r\n?/g, "\n");
  // That is what a failed export leaves, and a run on no data would remove the files.
  if (text.trim() === "") throw new CommandError(`${name} is empty.\nWrite {} in it, if there is no data.`);
  return /\.jsonc?$/i.test(name) ? parseJson(text, name) : parseYaml(text, name);
}
