import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { noteInput } from "../watch/track-inputs.js";
import type { Core } from "./modules.js";
import { parseData } from "./parse-data.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Objects merge key by key. Anything else, arrays too, is replaced. */
function merge(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  // A map, since data may have a key such as `__proto__`.
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) merged.set(key, merge(merged.get(key), value));
  return Object.fromEntries(merged);
}

function dataFilesAt(path: string): string[] {
  noteInput(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new CommandError(`There is no data file ${shownPath(path)}.`);
  if (!stats.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /^[^.].*\.(jsonc?|ya?ml)$/i.test(name));
  return names.sort().map((name) => join(path, name));
}

/** The data files, and those in the folders among them, merged in order. */
export async function readData(paths: string[], core: Core): Promise<unknown> {
  const files = paths.flatMap(dataFilesAt);
  let data: unknown = {};
  for (const file of files) {
    const name = shownPath(file);
    let text: string;
    try {
      text = core.decodeText(readFileSync(file), name);
    } catch (error) {
      throw new CommandError(Object(error).message, { cause: error });
    }
    const value = (await parseData(text, name)) ?? {};
    if (files.length > 1 && !isRecord(value))
      throw new CommandError(
        `${name} does not hold an object, so it cannot be merged with other data.\nPut what it holds under a key.`,
      );
    data = merge(data, value);
  }
  return data;
}
