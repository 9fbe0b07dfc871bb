// Text in the charset that a media type names.

/** The charset that a media type names, in lower case. */
export function charsetOf(mediaType: string | null | undefined): string | undefined {
  return /;\s*charset="?([^\s";]+)/i.exec(mediaType ?? "")?.[1]?.toLowerCase();
}

/** A byte-order mark overrules the charset. One that the platform does not know is an error. */
export function decode(bytes: Uint8Array, charset = "utf-8"): string {
  const start = bytes.subarray(0, 3).join();
  const marked = /^255,254\b/.test(start)
    ? "utf-16le"
    : /^254,255\b/.test(start)
      ? "utf-16be"
      : undefined;
  const decoder = new TextDecoder(start === "239,187,191" ? "utf-8" : (marked ?? charset));
  // In one call, some versions of Node misread windows-1252.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const tables = new Map<string, Map<string, number[]>>();

/** Platforms encode only UTF-8, so this asks the decoder what each byte, or pair of bytes, stands for. */
function tableOf(charset: string): Map<string, number[]> {
  const known = tables.get(charset);
  if (known) return known;
  const table = new Map<string, number[]>();
  const decoder = new TextDecoder(charset);
  function learn(...bytes: number[]): boolean {
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (text.length !== 1 || text === "\ufffd") return false;
    if (!table.has(text)) table.set(text, bytes);
    return true;
  }
  // To a decoder both are windows-1252, which has more characters than a server would take.
  const plain = /ascii$/.test(charset) ? 128 : /^(iso.?8859.?1|latin.?1)$/.test(charset) ? 256 : 0;
  for (let first = 0; first < (plain || 256); first++) {
    if (plain || first < 128) table.set(String.fromCharCode(first), [first]);
    else if (!learn(first)) for (let second = 0; second < 256; second++) learn(first, second);
  }
  tables.set(charset, table);
  return table;
}

function utf16(text: string, charset: string): ArrayBuffer {
  const units = charset === "utf-16" ? `\ufeff${text}` : text;
  const bytes = new ArrayBuffer(units.length * 2);
  const view = new DataView(bytes);
  for (let i = 0; i < units.length; i++)
    view.setUint16(i * 2, units.charCodeAt(i), charset === "utf-16le");
  return bytes;
}

/** `text` in the charset of `mediaType`. Where that is UTF-8 it stays a string, which fetch encodes. */
export function encode(text: string, mediaType: string | undefined): string | ArrayBuffer {
  const charset = charsetOf(mediaType);
  if (!charset || /^utf-?8/.test(charset)) return text;
  if (charset.startsWith("utf-16")) return utf16(text, charset);
  const table = tableOf(charset);
  const bytes = [...text].flatMap((character) => {
    const found = table.get(character);
    if (found) return found;
    throw new TypeError(`${JSON.stringify(character)} cannot be sent in ${charset}.`);
  });
  return Uint8Array.from(bytes).buffer;
}

/** A form whose percent signs stand for bytes of UTF-8, with those of the charset of `mediaType` instead. */
export function encodeForm(form: string, mediaType: string | undefined): string {
  return form.replace(/(%[89a-f][\da-f])+/gi, (escaped) => {
    const bytes = charsetOf(mediaType) ? encode(decodeURIComponent(escaped), mediaType) : escaped;
    if (typeof bytes === "string") return escaped;
    const hex = (byte: number) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
    return Array.from(new Uint8Array(bytes), hex).join("");
  });
}
