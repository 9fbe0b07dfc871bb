import type { types as t } from "@babel/core";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

function decodeEntities(text: string): string {
  if (!text.includes("&")) return text;
  // Its tables are slow to load, and few files need them.
  const entities: typeof import("entities") = require("entities");
  return entities.decodeHTMLStrict(text);
}

/** The text as it was typed, entities and all, with every line ending as `\n`. */
export function rawText(node: t.JSXText): string {
  const raw = node.extra?.raw;
  return (typeof raw === "string" ? raw : node.value).replace(/\r\n?/g, "\n");
}

/** Standard JSX: lines are trimmed where they meet, and joined with a space. An entity is never trimmed. */
export function standardText(node: t.JSXText): string {
  const lines = rawText(node).split(/[ \t]*\n[ \t]*/);
  return decodeEntities(lines.filter((line) => line !== "").join(" "));
}

/** The pieces of text around the other children, as the strings of a `code` template. */
export function templateStrings(pieces: string[]): string[] {
  const strings = [...pieces];
  const last = strings.length - 1;
  strings[0] = strings[0].replace(/^(?:[ \t]*\n)+/, "\n");
  strings[last] = strings[last].replace(/(?:\n[ \t]*)+$/, "\n");
  return strings.map(decodeEntities);
}
