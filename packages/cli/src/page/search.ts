import { heading, note } from "./dom.js";
import { data, declarations, type Place, titleOf } from "./model.js";
import { excerptAt, firstRows, MOST, placeRow } from "./place-list.js";

/** The first match on each line, until there are more than can be listed. */
function textMatches(pattern: string): Place[] {
  const places: Place[] = [];
  const firstOnLine = new RegExp(`${pattern}.*`, "gi");
  for (const [file, { contents }] of data.files.entries()) {
    for (const { index } of contents.matchAll(firstOnLine))
      if (places.push({ file, offset: index }) > MOST) return places;
  }
  return places;
}

/** The files, symbols and lines that hold `query`, in either case. Of the names, the shortest come first. */
export function searchResults(query: string): HTMLElement[] {
  const pattern = query.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const holdsQuery = new RegExp(pattern, "i");
  const named = (all: { name: string; place: Place }[]): HTMLElement[] =>
    firstRows(
      all.filter(({ name }) => holdsQuery.test(name)).sort((a, b) => a.name.length - b.name.length),
      ({ name, place }) => placeRow(place, name),
    );
  const sections = {
    Files: named(data.files.map((each, file) => ({ name: titleOf(each), place: { file } }))),
    Symbols: named(
      Array.from(declarations, ([symbol, place]) => ({ name: data.symbols[symbol].name, place })),
    ),
    Text: firstRows(textMatches(pattern), (place) => placeRow(place, excerptAt(place, query.length))),
  };
  const found = Object.entries(sections).flatMap(([title, rows]) =>
    rows.length > 0 ? [heading(title), ...rows] : [],
  );
  return found.length > 0 ? found : [note("Nothing was found.")];
}
