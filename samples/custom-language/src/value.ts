import { type Children, join, type ValueFormat, walkValue } from "@pewter-js/core";

/** A decimal escape has three digits here, so that a digit after it is not taken for its own. */
function quote(text: string): string {
  const escape = (character: string): string => `\\${String(character.charCodeAt(0)).padStart(3, "0")}`;
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -~\u0080-\uffff]/g, escape)}"`;
}

const table = (fields: Children[]): Children => ["{", join(fields, { joiner: ", " }), "}"];

const LUA_VALUES: ValueFormat = {
  name: "a Lua literal",
  primitive(value, walker) {
    if (value === null || value === undefined) return "nil";
    if (typeof value === "number" && !Number.isFinite(value)) walker.reject(String(value));
    return typeof value === "string" ? quote(value) : String(value);
  },
  array: (items) => table(items.map((item) => item ?? "nil")),
  object: (entries) => table(entries.map(([key, value]) => [`[${quote(key)}] = `, value])),
};

/** An expression that evaluates to `jsValue`. Refkeys and elements may be nested in it. */
export function Value(props: { jsValue: unknown }): Children {
  return () => walkValue(props.jsValue, LUA_VALUES);
}
