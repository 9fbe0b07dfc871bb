import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { DataError } from "../data/data-text.js";
import { isRecord } from "../data/is-record.js";
import { formatOf, parseData } from "../data/parse-data.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { printWarning } from "../terminal/streams.js";
import { noteInput } from "../watch/track-inputs.js";
import type { Core } from "../modules/modules.js";
import { isDeepStrictEqual } from "node:util";
import { counted } from "../terminal/counted.js";

/** Objects merge key by key. Anything else, arrays too, is replaced. */
function merge(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  // A map, since data may have a key such as `__proto__`.
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) merged.set(key, merge(merged.get(key), value));
  return Object.fromEntries(merged);
}

/** The arrays with items in `earlier` that merging `later` would replace with others, by their paths of keys. */
function replacedArrays(earlier: unknown, later: unknown, path: string[] = []): [string, number][] {
  if (Array.isArray(earlier))
    return earlier.length > 0 && !isDeepStrictEqual(earlier, later) ? [[path.join("."), earlier.length]] : [];
  if (!isRecord(earlier) || !isRecord(later)) return [];
  return Object.entries(later).flatMap(([key, value]) =>
    Object.hasOwn(earlier, key) ? replacedArrays(earlier[key], value, [...path, key]) : [],
  );
}

/** Files that are named one by one may be meant to override each other. Those of a folder are more likely parts of a whole. */
function checkFolder(files: string[], values: Map<string, unknown>): void {
  let merged: unknown = {};
  for (const file of files) {
    const value = values.get(file);
    if (!isRecord(value)) continue;
    for (const [key, length] of replacedArrays(merged, value))
      warnOnce(
        `"${key}" in ${shownPath(file)} replaces ${counted(length, "item")} from an earlier file of its folder, since arrays are not joined.\n` +
          "Give each file a key of its own. If it is meant to override, name the files one by one.",
      );
    merged = merge(merged, value);
  }
}

const warned = new Set<string>();

/** Several generators may be given one file. */
function warnOnce(message: string): void {
  if (!warned.has(message)) printWarning(message);
  warned.add(message);
}

/** Beside JSON or YAML, a TOML or CSV file may well be another tool's, so it is read only if it is `named`. */
function dataFilesAt(path: string, named: string[]): string[] {
  noteInput(path);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new CommandError(`There is no data file ${shownPath(path)}.`);
  if (!stats.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !/^(\.|~\$)/.test(name) && formatOf(name));
  const files = names.sort().map((name) => join(path, name));
  const others = files.filter((file) => formatOf(file) === "toml" || formatOf(file) === "csv");
  if (others.length === files.length) return files;
  for (const file of others.filter((other) => !named.includes(other)))
    warnOnce(
      `${shownPath(file)} is not read, since its folder has JSON or YAML. If it is data, name it beside the folder.`,
    );
  return files.filter((file) => !others.includes(file));
}

const emptyError = (name: string, state: string): CommandError =>
  new CommandError(
    `${name} ${state}.\nIf there is meant to be no data, give a JSON or YAML file that holds {}.`,
  );

function readValue(file: string, core: Core): unknown {
  const name = shownPath(file);
  let text: string;
  try {
    text = core.decodeText(readFileSync(file), name);
  } catch (error) {
    throw new CommandError(Object(error).message, { cause: error });
  }
  // That is what a failed export leaves.
  if (/^\s*$/.test(text)) throw emptyError(name, "is empty");
  try {
    const { value, warnings } = parseData(text, name);
    warnings.forEach(warnOnce);
    return value;
  } catch (error) {
    throw error instanceof DataError ? new CommandError(error.message, { cause: error }) : error;
  }
}

/** The data files, and those in the folders among them, merged in order. */
export function readData(paths: string[], core: Core): unknown {
  const found = paths.map((path) => dataFilesAt(path, paths));
  const files = found.flat();
  const blanks = paths.filter((_, i) => found[i].length === 0).map((path) => [path, "has no data files"]);
  let data: unknown = {};
  const values = new Map(files.map((file) => [file, readValue(file, core)]));
  for (const folder of found) if (folder.length > 1) checkFolder(folder, values);
  for (const file of files) {
    const value = values.get(file);
    const isTable = formatOf(file) === "csv";
    // A table with no rows is no list of overrides that is yet to be filled, but an export that has failed.
    if (value === undefined && isTable)
      throw emptyError(shownPath(file), "is empty: it has no rows below a header");
    if (value === undefined) blanks.push([file, "is empty: it holds no value"]);
    else if (isTable && (paths.length > 1 || file !== paths[0]))
      data = merge(data, { [parse(file).name]: value });
    else if (files.length === 1 || isRecord(value)) data = merge(data, value);
    else
      throw new CommandError(
        `${shownPath(file)} does not hold an object, so it cannot be merged with other data.\nPut what it holds under a key.`,
      );
  }
  for (const [path, state] of blanks) {
    // A run on no data would remove the files.
    if (isRecord(data) && Object.keys(data).length === 0) throw emptyError(shownPath(path), state);
    warnOnce(`${shownPath(path)} ${state}.`);
  }
  return data;
}
