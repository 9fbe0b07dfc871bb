import { type Children, isRefkeyable, refuse, transformText } from "@pewter-js/core";
import { STRING } from "../../format/tokens.js";

/** A string, a name that is plainly bound, or a dotted name with the bracket or sign that follows it. */
const PART = new RegExp(String.raw`${STRING}|(?:\bas\s+|\*\s*)?[\p{XID_Continue}.]+(?:\s*[(=])?`, "gu");

/** A `case`'s pattern. Python takes a bare name there for a capture, so a reference must not print as one. */
export function pattern(given: Children): Children {
  if (typeof given === "string") return given;
  const references = new Set<string>();
  const watch = (part: Children): Children => {
    if (Array.isArray(part)) return part.map(watch);
    if (!isRefkeyable(part)) return part;
    return transformText(part, (text) => {
      references.add(text);
      return text;
    });
  };
  return transformText(watch(given), (text) => {
    const bare = text.match(PART)?.find((part) => references.has(part) && !part.includes("."));
    if (bare)
      refuse(
        `In \`case ${text}\`, "${bare}" would match anything, and be bound to it.\nCompare with it in \`guard\`, or make it a member of an enum. To match a class, add "()".`,
      );
    return text;
  });
}
