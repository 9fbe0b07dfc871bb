import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { markOf } from "../../regions/lines.js";

/**
 * A file's bytes as a string in which ASCII is itself, and which turns back into the very same
 * bytes: one character for each byte, or for each code unit of UTF-16.
 */
export interface RawText {
  /** Includes any byte-order mark. */
  units: string;
  toBytes(units: string): Buffer;
  /** `text` as units of this file, or undefined if its encoding cannot hold it or is not known. */
  encode(text: string): string | undefined;
  /** Units of this file as text, or undefined if its encoding is not known. */
  decode(units: string): string | undefined;
}

/** UTF-16 is told by its mark, or else by the zero in every other byte of text that is mostly ASCII. */
function utf16Order(bytes: Buffer): "le" | "be" | undefined {
  if (bytes.length < 2 || bytes.length % 2 === 1) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0];
  for (let i = 0; i < bytes.length; i++) if (bytes[i] === 0) zeros[i % 2]++;
  if (Math.max(...zeros) < bytes.length / 4 || Math.min(...zeros) > Math.max(...zeros) / 4) return undefined;
  return zeros[1] > zeros[0] ? "le" : "be";
}

const isAscii = (text: string): boolean => Buffer.byteLength(text) === text.length;
const asUnits = (bytes: Buffer): string => bytes.toString("latin1");
const asBytes = (units: string): Buffer => Buffer.from(units, "latin1");

function codePage(encoding: string): Pick<RawText, "encode" | "decode"> {
  // Its tables are large, and few projects need them.
  const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
  const name = JSON.stringify(encoding);
  if (!iconv.encodingExists(encoding))
    throw new RangeError(`${name} is not an encoding. Try one such as "windows-1252".`);
  return {
    decode: (units) => iconv.decode(asBytes(units), encoding),
    encode(text) {
      const bytes = iconv.encode(text, encoding);
      return iconv.decode(bytes, encoding) === text ? asUnits(bytes) : undefined;
    },
  };
}

/** `encoding` names the code page of a file that is neither UTF-8 nor UTF-16. It is never guessed. */
export function readRawText(bytes: Buffer, encoding?: string): RawText {
  const order = utf16Order(bytes);
  if (order) {
    const ordered = (buffer: Buffer): Buffer => (order === "be" ? Buffer.from(buffer).swap16() : buffer);
    const toBytes = (units: string): Buffer => ordered(Buffer.from(units, "utf16le"));
    return {
      units: ordered(bytes).toString("utf16le"),
      toBytes,
      encode: (text) => text,
      decode: (units) => units,
    };
  }
  const raw = { units: asUnits(bytes), toBytes: asBytes };
  if (encoding && !markOf(raw.units)) return { ...raw, ...codePage(encoding) };
  if (isUtf8(bytes)) return { ...raw, encode: utf8Units, decode: (units) => asBytes(units).toString() };
  const ifAscii = (text: string): string | undefined => (isAscii(text) ? text : undefined);
  return { ...raw, encode: ifAscii, decode: ifAscii };
}

export function utf8Units(text: string): string {
  return isAscii(text) ? text : asUnits(Buffer.from(text));
}
