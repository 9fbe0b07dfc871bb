// The panel that says where the selected text came from.
import { markComponent } from "./code-view.js";
import type { PageDiagnostic } from "./data.js";
import { button, byId, element, heading, makeTabStop, note, roveAmong } from "./dom.js";
import { data, declarations, type Place, references, spanAt, stackOf } from "./model.js";
import { firstRows, placeRow } from "./place-list.js";

const details = byId("details");
roveAmong(details, "button");

function frameParts([tag, place]: number[]): HTMLElement[] {
  const source = data.sourceLines[data.strings[place]] ?? "";
  return [
    element("code", {}, data.strings[tag]),
    element("span", { class: "place" }, data.strings[place]),
    element("code", { class: "source" }, source),
  ];
}

/** A click on a component shows all that it printed. */
function stackList(component: number): HTMLElement {
  const items = stackOf(component).map((index, depth) => {
    const mark = (): void => {
      for (const other of details.querySelectorAll(".frame")) other.ariaPressed = String(other === frame);
      markComponent(index);
    };
    const attributes = { class: "frame", tabindex: "-1", "aria-pressed": String(depth === 0) };
    const frame = button(attributes, mark, ...frameParts(data.components[index]));
    return element("li", {}, frame);
  });
  return items.length > 0 ? element("ol", {}, ...items) : note("No component is known.");
}

function aliasOf(place: Place): HTMLElement[] {
  const [, , , , , alias = -1] = spanAt(place) ?? [];
  return alias < 0 ? [] : [element("p", {}, `Imported under an alias. ${data.strings[alias]}.`)];
}

function aboutSymbol(symbol: number, place: Place, isReference: boolean): HTMLElement[] {
  const { name, changes = [] } = data.symbols[symbol];
  const declaration = declarations.get(symbol);
  return [
    heading(isReference ? "Reference to" : "Declaration of"),
    isReference && declaration ? placeRow(declaration, name) : element("p", {}, element("code", {}, name)),
    ...(declaration ? [] : [note("The output does not declare it.")]),
    ...changes.map((change) => element("p", {}, `${change}.`)),
    ...aliasOf(place),
  ];
}

function show(parts: HTMLElement[]): void {
  details.replaceChildren(...parts);
  details.scrollTo(0, 0);
  makeTabStop(details, details.querySelector("button"));
}

export function showDetails(place: Place, from: Place | undefined): void {
  const span = spanAt(place);
  if (!span)
    return show([
      heading("Components"),
      note(
        "Click any text to see the components that produced it. A dotted name is a reference, and leads to its declaration.",
      ),
    ]);
  const [, , component, symbol, isReference] = span;
  const uses = symbol === undefined ? [] : (references.get(symbol) ?? []);
  show([
    ...(symbol === undefined ? [] : aboutSymbol(symbol, place, isReference === 1)),
    ...(from ? [heading("Reached from"), placeRow(from), ...aliasOf(from)] : []),
    heading("Components"),
    stackList(component),
    ...(uses.length > 0
      ? [heading(`References (${uses.length})`), ...firstRows(uses, (use) => placeRow(use))]
      : []),
  ]);
}

export function showDiagnostic({ severity, message, stack }: PageDiagnostic): void {
  const frames = stack.map((entry) => element("li", { class: "frame" }, ...frameParts(entry)));
  show([
    heading(severity),
    ...message.split("\n").map((line) => element("p", {}, line)),
    heading("Components"),
    element("ol", {}, ...frames),
  ]);
}
