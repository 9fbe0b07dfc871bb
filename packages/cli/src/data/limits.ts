// Whatever takes the data walks it by recursion, and meets the value of an alias each time that it is used.
import { DataError, type DataText } from "./data-text.js";

/** How many objects and arrays may be inside each other. */
export const MOST_LEVELS = 500;

const MOST_VALUES = 1_000_000;
const CHARACTERS_PER_VALUE = 100;

/** What a file that is nested too deeply is told. */
export const TOO_DEEP = `is nested more than ${MOST_LEVELS} levels deep, which is the limit.\nMove the inner part up, and refer to it by a name.`;

/** What a file whose alias is inside its own anchor is told. */
export const ENDLESS =
  "has aliases that never end: one is inside its own anchor.\nRefer to the value by a name, as $ref does.";

/** How many values a file may expand to. No file reaches that without aliases. */
export const mostValues = ({ text }: DataText): number => Math.max(MOST_VALUES, text.length);

/** What a file that expands to more than `mostValues` is told. */
export const tooLarge = (file: DataText): string =>
  `has aliases that expand to more than ${mostValues(file).toLocaleString("en")} values, which is the limit.\nRefer to what is repeated by a name, as $ref does.`;

/** How many values a scalar counts as. */
export const weightOf = (scalar: unknown): number =>
  typeof scalar === "string" ? 1 + Math.floor(scalar.length / CHARACTERS_PER_VALUE) : 1;

/** Whether it is an object or an array. */
export const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

function isDeeper(container: Record<string, unknown>, levels: number): boolean {
  if (levels === 0) return true;
  if (Array.isArray(container))
    return container.some((item) => isContainer(item) && isDeeper(item, levels - 1));
  // Unlike Object.values, this allocates nothing, and it runs over all of a large JSON file.
  for (const key in container) {
    const value = container[key];
    if (isContainer(value) && isDeeper(value, levels - 1)) return true;
  }
  return false;
}

/** Refuses a value that is nested too deeply. */
export function checkDepth(file: DataText, value: unknown): void {
  if (isContainer(value) && isDeeper(value, MOST_LEVELS)) throw new DataError(`${file.name} ${TOO_DEEP}`);
}

/** Refuses a value whose shared parts make it too large or too deep. It stops at the limit, so it is quick. */
export function checkExpansion(file: DataText, root: unknown): void {
  const open: unknown[] = [];
  let left = mostValues(file);
  function count(value: unknown): void {
    if ((left -= weightOf(value)) < 0) throw new DataError(`${file.name} ${tooLarge(file)}`);
    if (!isContainer(value) || ArrayBuffer.isView(value)) return;
    if (open.push(value) > MOST_LEVELS)
      throw new DataError(`${file.name} ${new Set(open).size < open.length ? ENDLESS : TOO_DEEP}`);
    if (Array.isArray(value)) value.forEach(count);
    else
      for (const key in value) {
        left -= weightOf(key) - 1;
        count(value[key]);
      }
    open.pop();
  }
  count(root);
}
