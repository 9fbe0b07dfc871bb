import { isUtf8 } from "node:buffer";
import { markOf } from "../../regions/lines.js";
import { readRawText } from "./text-encoding.js";

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * Anything else is an error that names `path` and the line.
 */
export function decodeText(bytes: Uint8Array, path: string): string {
  const { units, decode } = readRawText(Buffer.from(bytes));
  const text = decode(units.slice(markOf(units).length));
  if (text !== undefined) return text;
  const line = units.split("\n").findIndex((part) => !isUtf8(Buffer.from(part, "latin1"))) + 1;
  throw new Error(`${path}:${line} is not UTF-8 or UTF-16. Save the file as UTF-8.`);
}
