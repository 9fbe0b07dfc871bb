import { code } from "./code-view.js";
import { button, element, note } from "./dom.js";
import { describePlace, lineAt, lineStarts, lineText, type Place } from "./model.js";
import { goTo } from "./navigation.js";

/** The longest list that is shown. */
export const MOST = 200;

/** The line at a place, from a little before the place, with `length` characters marked. */
export function excerptAt(place: Place, length = 0): (Node | string)[] {
  const line = lineAt(place);
  const text = lineText(place.file, line);
  const column = (place.offset ?? 0) - lineStarts(place.file)[line];
  const before = text.slice(0, column).trimStart();
  return [
    before.length > 14 ? `…${before.slice(-12)}` : before,
    element("mark", {}, text.slice(column, column + length)),
    text.slice(column + length, column + length + 100),
  ];
}

/** A row that leads to a place. */
export function placeRow(place: Place, label: string | (Node | string)[] = excerptAt(place)): HTMLElement {
  const open = (): void => {
    goTo(place);
    code.focus();
  };
  const where = place.offset === undefined ? "" : element("small", {}, describePlace(place));
  return button({ class: "row", tabindex: "-1" }, open, element("code", {}, ...[label].flat()), where);
}

/** Rows for the first items, and a word on the rest. */
export function firstRows<T>(items: T[], rowOf: (item: T) => HTMLElement): HTMLElement[] {
  const rows = items.slice(0, MOST).map(rowOf);
  return items.length > MOST ? [...rows, note(`Only the first ${MOST} are listed.`)] : rows;
}
