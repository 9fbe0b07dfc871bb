// Core renames a declaration that would hide what a reference means, but it cannot see one that text makes.
import type { LinkedFile } from "@pewter-js/core";
import { BlockScope, packageOf } from "../symbols/scopes.js";
import { bindingsIn, mayDeclare } from "../text/bindings.js";

function checkFile(file: LinkedFile, names: ReadonlySet<string>): void {
  const places = file.placesOf(names);
  if (places.length === 0) return;
  const starts = new Set(places.map(({ start }) => start));
  const typed = bindingsIn(file.flatText()).filter(
    ({ name, start }) => names.has(name) && !starts.has(start),
  );
  const declared = new Map(places.flatMap(({ symbol, start, report }) => (report ? [] : [[symbol, start]])));
  for (const { symbol, start, report } of places) {
    // A local name that is printed nowhere is a `Declaration` of what the text binds.
    const own = symbol.scope instanceof BlockScope ? (declared.get(symbol) ?? Infinity) : undefined;
    const { name } = symbol;
    const isHidden = typed.some(
      (each) =>
        each.name === name &&
        each.from <= start &&
        start < each.to &&
        (own === undefined || (each.start > own && !each.reuses(own))),
    );
    if (isHidden)
      report?.(
        `${file.path} refers to "${name}", but there another "${name}" that text declares hides it.\n` +
          "Rename one, or declare the other with a component and a refkey, so that it can be renamed for you.",
      );
  }
}

/** Reports each reference that would mean a name which its file's text declares. */
export function checkCapture(files: readonly LinkedFile[]): void {
  const own = files.filter(({ context }) => packageOf(context));
  const declared = new Set<string>();
  own.forEach(({ symbols }) => symbols.forEach(({ name }) => declared.add(name)));
  for (const file of own) {
    // Most text declares no name that a component does, and then its references need no look.
    const names = mayDeclare(file.literalText()).filter((name) => declared.has(name));
    if (names.length > 0) checkFile(file, new Set(names));
  }
}
