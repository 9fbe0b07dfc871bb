/** Punctuation, then digits, then letters without regard to case: the order of Unicode's root collation. */
const ASCII_ORDER = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

const WEIGHTS = Array.from({ length: 128 }, (_, code) =>
  ASCII_ORDER.indexOf(String.fromCharCode(code).toLowerCase()),
);

/** Compares as a dictionary does, and the same on every machine: `localeCompare` depends on the locale. */
export function compareNames(a: string, b: string): number {
  let tieBreak = 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    const difference = (WEIGHTS[x] ?? x) - (WEIGHTS[y] ?? y);
    if (difference !== 0) return difference;
    // Lower case first.
    tieBreak ||= y - x;
  }
  return a.length - b.length || tieBreak;
}
