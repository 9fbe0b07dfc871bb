import type { Children } from "@pewter-js/core";
import { listed, optional } from "@pewter-js/core/language";

const LONGEST_LINE = 60;
const ON_LINES = { before: "\n", after: ",\n" };

/** Most values hold no reference, and one string is cheaper to render than its parts. */
export function braced(items: Children[], isShort = items.length < 2): Children {
  if (!items.every((item) => typeof item === "string"))
    return ["{", isShort ? listed(items) : optional(listed(items, ",\n"), ON_LINES), "}"];
  const line = items.join(", ");
  return line.length <= LONGEST_LINE && !line.includes("\n") ? `{${line}}` : `{\n${items.join(",\n")},\n}`;
}

/** One string, if all the parts are strings. */
export const concat = (...parts: Children[]): Children =>
  parts.every((part) => typeof part === "string") ? parts.join("") : parts;
