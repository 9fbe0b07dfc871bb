import { type Children, join, type ValueFormat, walkValue } from "@pewter-js/core";

const PYTHON_VALUES: ValueFormat = {
  name: "a Python literal",
  primitive(value, walker) {
    if (value === null || value === undefined) return "None";
    if (typeof value === "boolean") return value ? "True" : "False";
    if (typeof value === "number" && !Number.isFinite(value)) walker.reject(String(value));
    // Each escape that JSON.stringify writes means the same in Python.
    return typeof value === "string" ? JSON.stringify(value) : Object.is(value, -0) ? "-0.0" : String(value);
  },
  array: (items) => [
    "[",
    join(
      items.map((item) => item ?? "None"),
      { joiner: ", " },
    ),
    "]",
  ],
  object(entries) {
    const pairs = entries.map(([key, value]) => [JSON.stringify(key), ": ", value]);
    return ["{", join(pairs, { joiner: ", " }), "}"];
  },
};

/** An expression that evaluates to `jsValue`. Refkeys and elements may be nested in it. */
export function Value(props: { jsValue: unknown }): Children {
  return () => walkValue(props.jsValue, PYTHON_VALUES);
}
