import type { Children, ValueWalker } from "@pewter-js/core";
import { std } from "../../libraries/std.js";
import { stringLiteral } from "../../text/literals.js";

export type Scalar = string | number | bigint | boolean;

function fits(value: bigint, type: string): boolean {
  const bits = type === "byte" ? 8 : type === "rune" ? 32 : Number(type.replace(/\D/g, "") || 64);
  return value === (/^[ub]/.test(type) ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value));
}

/** A constant cannot be any of these. */
function special(value: number): Children {
  if (Number.isNaN(value)) return [std.math.NaN, "()"];
  return value === 0 ? [std.math.Copysign, "(0, -1)"] : [std.math.Inf, `(${Math.sign(value)})`];
}

/** A boolean, string or number, for the predeclared type `basic` if that is known, which `type` prints. */
export function scalar(
  value: Scalar,
  basic: string | undefined,
  type: Children,
  walker: ValueWalker,
): Children {
  const reject = (): never =>
    walker.reject(`${typeof value === "string" ? "a string" : value} for the type ${basic}`);
  if (typeof value === "string") return basic && basic !== "string" ? reject() : stringLiteral(value);
  if (typeof value === "boolean") return basic && basic !== "bool" ? reject() : String(value);
  if (basic === "string" || basic === "bool") return reject();
  if (basic && !basic.startsWith("float")) {
    const isWhole = typeof value === "bigint" || Number.isInteger(value);
    return isWhole && fits(BigInt(value), basic) ? String(BigInt(value)) : reject();
  }
  if (typeof value === "bigint") return String(value);
  if (!Number.isFinite(value) || Object.is(value, -0))
    return basic && type !== "float64" ? [type, "(", special(value), ")"] : special(value);
  if (basic === "float32" && !Number.isFinite(Math.fround(value))) return reject();
  // Written as an integer, it would be an `int`, which could overflow.
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : String(value);
}

/** A `time.Time`. */
export function dateTime(date: Date, walker: ValueWalker): Children {
  if (Number.isNaN(date.getTime())) walker.reject("an invalid date");
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  const time = [
    date.getUTCHours(),
    date.getUTCMinutes(),
    date.getUTCSeconds(),
    date.getUTCMilliseconds() * 1e6,
  ];
  return [std.time.Date, `(${[...day, ...time].join(", ")}, `, std.time.UTC, ")"];
}
