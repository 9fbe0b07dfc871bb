import { type Children, isRefkeyable, type ValueFormat, walkValue } from "@pewter-js/core";
import { isGiven, joined } from "@pewter-js/core/language";
import { builtinsModule, datetimeModule } from "../../libraries/modules.js";
import { bytesLiteral, numberLiteral, stringLiteral } from "../../text/literals.js";

/** Most values hold no reference, and one string is cheaper to render than its parts. */
function bracketed(open: string, items: Children[], close: string): Children {
  return items.every((item) => typeof item === "string")
    ? open + items.join(", ") + close
    : [open, joined(items), close];
}

const pair = (key: Children, value: Children): Children =>
  typeof key === "string" && typeof value === "string"
    ? `${key}: ${value}`
    : isGiven(value) && [key, ": ", value];

function formatOf(asFloat: boolean): ValueFormat {
  return {
    name: "Python",
    primitive(value) {
      if (value === null || value === undefined) return "None";
      if (typeof value === "boolean") return value ? "True" : "False";
      if (typeof value === "string") return stringLiteral(value);
      if (typeof value === "bigint") return String(value);
      if (Number.isFinite(value)) return numberLiteral(value, asFloat);
      return [builtinsModule.float, `("${Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf"}")`];
    },
    array: (items) =>
      bracketed(
        "[",
        items.map((item) => item ?? "None"),
        "]",
      ),
    object: (entries) =>
      bracketed(
        "{",
        entries.map(([key, value]) => pair(stringLiteral(key), value)),
        "}",
      ),
    instance(value, walker) {
      function key(item: unknown, i: number): Children {
        if (
          typeof item === "object" &&
          item &&
          !isRefkeyable(item) &&
          !(item instanceof Date || item instanceof Uint8Array)
        )
          walker.reject("a collection with a list or object as a key");
        return walker.write(item, i);
      }
      if (value instanceof Uint8Array) return bytesLiteral(value);
      if (value instanceof Map)
        return bracketed(
          "{",
          [...value].map(([k, item], i) => pair(key(k, i), walker.write(item, i))),
          "}",
        );
      if (value instanceof Set)
        return value.size > 0 ? bracketed("{", [...value].map(key), "}") : [builtinsModule.set, "()"];
      if (!(value instanceof Date)) return undefined;
      if (!(value.getUTCFullYear() >= 1 && value.getUTCFullYear() <= 9999))
        walker.reject("a date outside the years 1 to 9999");
      return [datetimeModule.datetime, `.fromisoformat("${value.toISOString().replace("Z", "+00:00")}")`];
    },
  };
}

const [EXACT, FLOATS] = [formatOf(false), formatOf(true)];

/** The expression for a JavaScript value. */
export const valueOf = (value: unknown, asFloat = false): Children =>
  walkValue(value, asFloat ? FLOATS : EXACT);

/** The props of `ValueExpression`. */
export interface ValueExpressionProps {
  /** JSON, or a bigint, `Map`, `Set`, `Date` or `Uint8Array`. Refkeys and elements may be nested in it. */
  jsValue?: unknown;
  /** Write whole numbers as floats. */
  asFloat?: boolean;
}

/** An expression that evaluates to `jsValue`. */
export function ValueExpression(props: ValueExpressionProps): Children {
  return () => valueOf(props.jsValue, props.asFloat);
}
