// Reads the body of a response.
import { charsetOf, decode } from "./charsets.js";
import { JSON_TYPE, parseJson } from "./json.js";

/** What an operation's description says of its responses. */
export interface Expected {
  /** The format of every success. Where it is left out, the response's media type decides. */
  receives?: "json" | "text" | "binary";
  /** By a status, a range such as `4xx`, or `default`: what a media type may not tell. */
  answers?: Record<string, { binary?: boolean; charset?: string }>;
}

function formatOf(type: string): Expected["receives"] {
  if (JSON_TYPE.test(type)) return "json";
  return /^text\/|[/+](xml|yaml)\s*(;|$)/i.test(type) ? "text" : "binary";
}

/** The body: parsed if it is JSON, a string if it is text, and otherwise a `Blob`. */
export async function readBody(
  response: Response,
  { receives, answers = {} }: Expected,
  isRounding = false,
): Promise<unknown> {
  const { ok, status } = response;
  if (status === 204 || status === 205) return undefined;
  const answer = answers[status] ?? answers[`${Math.floor(status / 100)}xx`] ?? answers["default"];
  const type = response.headers.get("Content-Type") ?? "text/plain";
  const expected = ok ? receives : undefined;
  const format = expected ?? (answer?.binary ? "binary" : formatOf(type));
  if (format === "binary") return response.blob();
  const bytes = new Uint8Array(await response.arrayBuffer());
  let text: string | undefined;
  try {
    text = decode(bytes, charsetOf(type) ?? answer?.charset);
    if (text === "") return expected === "text" ? text : undefined;
    if (format === "text") return text;
    return isRounding ? JSON.parse(text) : parseJson(text);
  } catch (error) {
    // A gateway's error page must not hide the status.
    if (ok) throw error;
    return text ?? decode(bytes);
  }
}
