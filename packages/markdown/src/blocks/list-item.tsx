import {
  capture,
  type Children,
  type ContextKey,
  type LinkedFile,
  nameOf,
  onCleanup,
  OutputSymbol,
  provideContext,
  SourceFileContext,
  useContext,
  verbatim,
} from "@pewter-js/core";
import { block, Container } from "../layout/container.js";

export interface ListStyle {
  /** The bullet, or the first number. */
  marker: string | number;
  tasks: boolean;
}

/** An item. It is a symbol because a file lists those in the order of the tree, which gives the numbers. */
class Item extends OutputSymbol {
  /** A child of a list is an item, unless it turns out to hold `ListItem`s. */
  explicitItems = 0;

  constructor(
    readonly list: ListStyle,
    readonly content: Container,
  ) {
    super("item", undefined, { file: useContext(SourceFileContext) });
  }
}

/** The child of a list that a `ListItem` here would be in. */
export const ParentContext: ContextKey<Item> = { default: undefined };

const itemsByFile = new WeakMap<LinkedFile, Map<ListStyle, Item[]>>();
const placesByItems = new WeakMap<Item[], Map<Item, number>>();

function itemsOf(list: ListStyle, file: LinkedFile): Item[] {
  let byList = itemsByFile.get(file);
  if (!byList) {
    itemsByFile.set(file, (byList = new Map()));
    for (const symbol of file.symbols) {
      if (!(symbol instanceof Item)) continue;
      if (!byList.get(symbol.list)?.push(symbol)) byList.set(symbol.list, [symbol]);
    }
  }
  return byList.get(list) ?? [];
}

/** How many items are printed before `self`. */
function placeOf(self: Item, file: LinkedFile): number {
  const items = itemsOf(self.list, file);
  let places = placesByItems.get(items);
  if (!places) {
    const shown = items.filter(
      (each) => !each.explicitItems && /[^ \t\r\n]/.test(each.content.decided(file).text()),
    );
    placesByItems.set(items, (places = new Map(shown.map((each, i) => [each, i]))));
  }
  return places.get(self) ?? 0;
}

/** `content` as an item of `list`. `explicit` is what a `ListItem` adds. */
export function item(
  list: ListStyle,
  content: Children,
  explicit?: { parent: Item; checked?: boolean },
): Children {
  return () => {
    const container = new Container(() => {
      provideContext(ParentContext, explicit ? undefined : self);
      return content;
    });
    const self: Item = new Item(list, container);
    onCleanup(self);
    if (explicit) {
      explicit.parent.explicitItems++;
      onCleanup(() => void explicit.parent.explicitItems--);
    }
    const marked = container.place((captured, file) => {
      if (self.explicitItems > 0) return captured.content;
      const text = captured.text();
      if (!/[^ \t\r\n]/.test(text)) return undefined;
      const marker =
        typeof list.marker === "number" ? `${list.marker + placeOf(self, file)}. ` : `${list.marker} `;
      const checked = explicit?.checked ?? (list.tasks ? false : undefined);
      const box = checked === undefined ? "" : checked ? "[x] " : "[ ] ";
      // A box belongs to a paragraph, so another block starts below it.
      const gap = box && /^(```|[#>|] |[-+*] |\d+\. )/.test(text) ? "\n" : "";
      const indentation = " ".repeat(marker.length);
      // Space after the marker would move the column at which the item's later lines must start.
      const body = /^(?! {4}) *[ \t\n]/.test(text)
        ? verbatim(text.replace(/^[ \t\n]+/, ""))
        : captured.content;
      return (
        <align string={indentation}>
          <markAsRoot>{[marker, box, gap, body]}</markAsRoot>
        </align>
      );
    });
    return [capture(nameOf(self)), block({ kind: "item", before: 1, after: 1 }, marked)];
  };
}
