// The tabs on the left. A search takes their panel for as long as it has a query.
import { showDiagnostic } from "./details.js";
import { button, byId, element, heading, makeTabStop, note, onKeys, roveAmong } from "./dom.js";
import { tree } from "./file-tree.js";
import { data, declarations } from "./model.js";
import { currentPlace } from "./navigation.js";
import { firstRows, placeRow } from "./place-list.js";
import { searchResults } from "./search.js";

function symbolsOfFile(): HTMLElement[] {
  const { file } = currentPlace();
  const own = [...declarations].filter(([, place]) => place.file === file);
  const isRenamed = ([symbol]: [number, unknown]): boolean =>
    data.symbols[symbol].changes?.some((change) => !change.startsWith("policy")) ?? false;
  const renamed = [...declarations].filter(isRenamed);
  const rows = (symbols: typeof own): HTMLElement[] =>
    firstRows(symbols, ([symbol, place]) => placeRow(place, data.symbols[symbol].name));
  return [
    heading("In this file"),
    ...(own.length > 0 ? rows(own) : [note("It declares no symbol.")]),
    ...(renamed.length > 0 ? [heading("Renamed, in all files"), ...rows(renamed)] : []),
  ];
}

function diagnostics(): HTMLElement[] {
  if (data.diagnostics.length === 0) return [note("There are no diagnostics.")];
  return data.diagnostics.map((each) => {
    const attributes = { class: `row diagnostic ${each.severity}`, tabindex: "-1" };
    return button(
      attributes,
      () => showDiagnostic(each),
      element("b", {}, each.severity),
      ` ${each.message}`,
    );
  });
}

const TABS = [
  {
    label: "Files",
    content: () => (data.files.length > 0 ? [tree] : [note("The generator makes no file.")]),
  },
  { label: "Symbols", content: symbolsOfFile },
  {
    label: `Diagnostics${data.diagnostics.length > 0 ? ` (${data.diagnostics.length})` : ""}`,
    content: diagnostics,
  },
];

const panel = byId("panel");
const search = byId("search") as HTMLInputElement;
const tabs = TABS.map(({ label }, index) =>
  button({ role: "tab", "aria-controls": "panel" }, () => openTab(index), label),
);
let active = data.diagnostics.some(({ severity }) => severity === "error") ? 2 : 0;

const firstRow = (): HTMLElement | null => panel.querySelector(".row");

function draw(): void {
  const query = search.value.trim();
  tabs.forEach((tab, index) => (tab.ariaSelected = String(index === active && !query)));
  makeTabStop(byId("tabs"), tabs[active]);
  panel.replaceChildren();
  for (const part of query ? searchResults(query) : TABS[active].content()) panel.append(part);
  const selected = panel.querySelector<HTMLElement>('[aria-selected="true"]');
  makeTabStop(panel, selected ?? firstRow());
  panel.scrollTo(0, 0);
  selected?.scrollIntoView({ block: "nearest" });
}

function openTab(index: number): void {
  active = (index + tabs.length) % tabs.length;
  search.value = "";
  draw();
  tabs[active].focus();
}

let shownFile = 0;

/** The list of symbols follows the file. */
export function updateSidebar(file: number): void {
  if (file !== shownFile && TABS[active].content === symbolsOfFile && !search.value) draw();
  shownFile = file;
}

export function startSidebar(): void {
  byId("tabs").append(...tabs);
  onKeys(byId("tabs"), { ArrowRight: () => openTab(active + 1), ArrowLeft: () => openTab(active - 1) });
  roveAmong(panel, ".row");
  search.addEventListener("input", draw);
  onKeys(search, {
    ArrowDown: () => firstRow()?.focus(),
    Enter: () => firstRow()?.click(),
    Escape: () => {
      search.value = "";
      draw();
    },
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === search || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
  draw();
}
