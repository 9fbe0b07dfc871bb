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

const RFC_3339 =
  /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):([0-5]\d):([0-5]\d)(?:\.(\d+))?(?:Z|([-+])(\d\d):([0-5]\d)))?$/i;

/** The `time.Time` for a date or time in JSON. It keeps its offset and its nanoseconds, which a `Date` would not. */
export function parsedTime(text: string, walker: ValueWalker): Children {
  const [, year, month, day, hour = "00", minute = "0", second = "0", fraction = "", sign, hours, minutes] =
    RFC_3339.exec(text) ?? [];
  if (new Date(`${year}-${month}-${day}T${hour}:00Z`).getUTCDate() !== Number(day))
    walker.reject(`${JSON.stringify(text)} for a time.Time, and not a time such as "2020-01-31T12:00:00Z"`);
  const parts = [year, month, day, hour, minute, second, fraction.padEnd(9, "0").slice(0, 9)].map(Number);
  const offset = sign ? Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60) : 0;
  const zone = offset === 0 ? std.time.UTC : [std.time.FixedZone, `("", ${offset})`];
  return [std.time.Date, `(${parts.join(", ")}, `, zone, ")"];
}

/** A scalar as JSON. */
export function jsonScalar(value: Scalar | null | undefined, walker: ValueWalker): string {
  if (typeof value === "number" && !Number.isFinite(value)) walker.reject(`${value} in JSON`);
  return typeof value === "string" ? JSON.stringify(value) : String(value ?? null);
}
