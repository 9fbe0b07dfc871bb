import { code } from "./code-view.js";
import { button, element, note } from "./dom.js";
import { describePlace, lineAt, lineText, type Place } from "./model.js";
import { goTo } from "./navigation.js";

/** The longest list that is shown. */
export const MOST = 200;

/** A row that leads to a place. It shows the line that is there, unless it is given a text. */
export function placeRow(
  place: Place,
  text = lineText(place.file, lineAt(place)).trim().slice(0, 200),
): HTMLElement {
  const open = (): void => {
    goTo(place);
    code.focus();
  };
  const where = place.offset === undefined ? "" : element("small", {}, describePlace(place));
  return button({ class: "row", tabindex: "-1", title: text }, open, element("code", {}, text), where);
}

/** Rows for the first items, and a word on the rest. */
export function firstRows<T>(items: T[], rowOf: (item: T) => HTMLElement): HTMLElement[] {
  const rows = items.slice(0, MOST).map(rowOf);
  return items.length > MOST ? [...rows, note(`Only the first ${MOST} are listed.`)] : rows;
}
