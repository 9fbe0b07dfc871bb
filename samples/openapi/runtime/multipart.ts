// FormData can give a part a media type only by making it a file, so the parts are written here.
import { encode } from "./charsets.js";
import { JSON_TYPE, toJson, uniqueText } from "./json.js";
import { type Encodings, fields, isObject, toText } from "./serialize.js";

type Chunk = string | ArrayBuffer | Blob;

const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

function part(name: string, value: unknown, described: string | undefined): Chunk[] {
  const disposition = `Content-Disposition: form-data; name=${quoted(name)}`;
  if (value instanceof Blob) {
    const file = quoted("name" in value ? String(value.name) : "blob");
    const type = value.type || described || "application/octet-stream";
    return [`${disposition}; filename=${file}\r\nContent-Type: ${type}\r\n\r\n`, value];
  }
  const type = described ?? (isObject(value) ? "application/json" : "text/plain");
  const text = JSON_TYPE.test(type) ? toJson(value) : toText(value);
  const header = type === "text/plain" ? "" : `\r\nContent-Type: ${type}`;
  return [`${disposition}${header}\r\n\r\n`, encode(text, type)];
}

/** A `multipart/form-data` body, with a part for each item of an array. Its `type` names the boundary. */
export function multipart(body: unknown, encodings?: Encodings): Blob {
  const boundary = uniqueText();
  const parts = fields(body, encodings).flatMap(([name, value, { contentType }]) => {
    // A list or a pattern says what is allowed, and not what this value is.
    const type = contentType && !/[*,]/.test(contentType) ? contentType : undefined;
    const isSplit =
      Array.isArray(value) &&
      (!JSON_TYPE.test(type ?? "") || value.some((item) => item instanceof Blob));
    return (isSplit ? value : [value]).map((item) => part(name, item, type));
  });
  const chunks = parts.flatMap((each) => [`--${boundary}\r\n`, ...each, "\r\n"]);
  return new Blob([...chunks, `--${boundary}--\r\n`], {
    type: `multipart/form-data; boundary=${boundary}`,
  });
}
