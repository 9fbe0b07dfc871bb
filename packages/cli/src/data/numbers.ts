import type { DataText } from "./data-text.js";

const DECIMAL = /^[-+]?(\d*)\.?(\d*)(?:e[-+]?\d+)?$/i;

/** The digits of a decimal number, without the zeros around them. */
function significantDigits(decimal: string): string | undefined {
  const match = DECIMAL.exec(decimal);
  return match ? (/[1-9](?:\d*[1-9])?/.exec(match[1] + match[2])?.[0] ?? "") : undefined;
}

/** Whether the number that is written as `literal` prints with other digits. `0.1` does not, and `1e400` does. */
export function isInexact(literal: string): boolean {
  if (literal.length < 16 && !/e/i.test(literal)) return false;
  const plain = literal.replaceAll("_", "");
  const decimal = /^0(x[\da-f]+|o[0-7]+|b[01]+)$/i.test(plain) ? String(BigInt(plain)) : plain;
  const digits = significantDigits(decimal);
  return digits !== undefined && digits !== significantDigits(String(Number(decimal)));
}

/** Warns if the number at `offset` is not what a generator will get. */
export function checkNumber(file: DataText, literal: string, offset: number): void {
  if (!isInexact(literal)) return;
  const shown = literal.length > 50 ? `${literal.slice(0, 50)}…` : literal;
  const held = Number(literal.replaceAll("_", ""));
  file.warn(
    offset,
    `has ${shown}, which a number cannot hold exactly. It is read as ${held}. Put it in quotes to keep its digits.`,
  );
}
