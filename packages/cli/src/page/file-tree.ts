// Only the rows of open folders exist.
import { code } from "./code-view.js";
import { element, makeTabStop, onKeys } from "./dom.js";
import { data, titleOf } from "./model.js";
import { goTo } from "./navigation.js";

interface Entry {
  name: string;
  parent: Entry | undefined;
  depth: number;
  /** A folder's entries, by name. */
  children?: Map<string, Entry>;
  isOpen?: boolean;
  file?: number;
  row?: HTMLElement;
}

/** With no more files than this, every folder starts open. */
const FEW = 60;

export const tree = element("div", { role: "tree", "aria-label": "Files" });
const root: Entry = { name: "", parent: undefined, depth: -1, children: new Map(), isOpen: true };
const entryOfRow = new Map<Element | null, Entry>();
let selected: Entry | undefined;

const leaves = data.files.map((each, file) => {
  const folders = each.path.split("/").slice(0, -1);
  let parent = root;
  for (const name of folders) {
    const isOpen = data.files.length <= FEW;
    const folder = parent.children?.get(`${name}/`) ?? {
      name,
      parent,
      depth: parent.depth + 1,
      children: new Map(),
      isOpen,
    };
    parent.children?.set(`${name}/`, folder);
    parent = folder;
  }
  const name = titleOf(each).slice(each.path.lastIndexOf("/") + 1);
  const leaf: Entry = { name, parent, depth: parent.depth + 1, file };
  parent.children?.set(name, leaf);
  return leaf;
});

function rowOf(entry: Entry): HTMLElement {
  if (!entry.row) {
    entry.row = element(
      "div",
      { class: "row", role: "treeitem", tabindex: -1, "aria-level": entry.depth + 1 },
      entry.name,
    );
    entry.row.style.setProperty("--depth", String(entry.depth));
    entry.row.addEventListener("click", () => activate(entry));
    entryOfRow.set(entry.row, entry);
  }
  if (entry.children) entry.row.ariaExpanded = String(entry.isOpen);
  return entry.row;
}

const { compare } = new Intl.Collator("en", { numeric: true });

function rowsBelow({ children, isOpen }: Entry): HTMLElement[] {
  const entries = isOpen && children ? [...children.values()] : [];
  entries.sort((a, b) => Number(!a.children) - Number(!b.children) || compare(a.name, b.name));
  return entries.flatMap((entry) => [rowOf(entry), ...rowsBelow(entry)]);
}

function redraw(): void {
  tree.replaceChildren();
  for (const row of rowsBelow(root)) tree.append(row);
}

function activate(entry: Entry): void {
  if (entry.file !== undefined) return goTo({ file: entry.file });
  entry.isOpen = !entry.isOpen;
  redraw();
  rowOf(entry).focus();
}

function withFocused(action: (entry: Entry) => unknown): () => void {
  return () => {
    const entry = entryOfRow.get(document.activeElement);
    if (entry) action(entry);
  };
}

onKeys(tree, {
  " ": withFocused(activate),
  Enter: withFocused((entry) => {
    activate(entry);
    if (!entry.children) code.focus();
  }),
  ArrowRight: withFocused((entry) => entry.children && !entry.isOpen && activate(entry)),
  ArrowLeft: withFocused((entry) => (entry.isOpen ? activate(entry) : entry.parent?.row?.focus())),
});

/** Opens the folders above a file, and marks it. */
export function revealFile(file: number): void {
  const leaf = leaves[file];
  if (leaf === selected) return;
  selected?.row?.removeAttribute("aria-selected");
  selected = leaf;
  for (let folder = leaf.parent; folder; folder = folder.parent) folder.isOpen = true;
  const row = rowOf(leaf);
  if (row.parentElement !== tree) redraw();
  row.ariaSelected = "true";
  makeTabStop(tree, row);
  row.scrollIntoView({ block: "nearest" });
}
