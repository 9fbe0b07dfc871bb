import { isUtf8 } from "node:buffer";
import { markOf } from "../../regions/lines.js";
import { readRawText } from "./text-encoding.js";

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark.
 * Anything else is an error that names `path` and the line.
 */
export function decodeText(bytes: Uint8Array, path: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Nearly every file is this. One with a zero byte may be UTF-16.
  if (isUtf8(buffer) && !buffer.includes(0)) {
    const text = buffer.toString();
    return text.startsWith("\ufeff") ? text.slice(1) : text;
  }
  const { units, decode } = readRawText(buffer);
  const text = decode(units.slice(markOf(units).length));
  if (text !== undefined) return text;
  const line = units.split("\n").findIndex((part) => !isUtf8(Buffer.from(part, "latin1"))) + 1;
  throw new Error(`${path}:${line} is not UTF-8 or UTF-16. Save the file as UTF-8.`);
}
