import stringWidth from "string-width";

/** What a checker's columns count. On the `screen`, a tab goes to the next multiple of eight. */
export type ColumnUnit = "code units" | "characters" | "bytes" | "screen";

const WIDTHS: Record<ColumnUnit, (character: string, passed: number) => number> = {
  "code units": (character) => character.length,
  characters: () => 1,
  bytes: (character) => Buffer.byteLength(character),
  screen: (character, passed) => (character === "\t" ? 8 - (passed % 8) : stringWidth(character)),
};

/** The index in a line of a column that counts from 1. */
export function indexOfColumn(line: string, column: number, unit: ColumnUnit): number {
  let [index, passed] = [0, 0];
  for (const character of line) {
    passed += WIDTHS[unit](character, passed);
    if (passed >= column) break;
    index += character.length;
  }
  return index;
}
