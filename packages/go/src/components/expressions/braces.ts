import type { Children } from "@pewter-js/core";
import { joined } from "@pewter-js/core/language";

const LONGEST_LINE = 60;

/** Most values hold no reference, and one string is cheaper to render than its parts. */
export function braced(items: Children[], isShort = items.length < 2): Children {
  if (!items.every((item) => typeof item === "string"))
    return isShort ? ["{", joined(items), "}"] : ["{\n", joined(items, ",\n"), ",\n}"];
  const line = items.join(", ");
  return line.length <= LONGEST_LINE && !line.includes("\n") ? `{${line}}` : `{\n${items.join(",\n")},\n}`;
}

/** One string, if all the parts are strings. */
export const concat = (...parts: Children[]): Children =>
  parts.every((part) => typeof part === "string") ? parts.join("") : parts;
