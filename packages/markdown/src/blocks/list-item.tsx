import {
  type Capture,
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
export class Item extends OutputSymbol {
  /** A child of a list is an item, unless it turns out to hold `ListItem`s. */
  explicitItems = 0;

  constructor(
    readonly list: ListStyle,
    readonly content: Container,
    readonly isSublist: boolean,
  ) {
    super("item", undefined, { file: useContext(SourceFileContext) });
  }
}

/** The child of a list that a `ListItem` here would be in. */
export const ParentContext: ContextKey<Item> = { default: undefined };

interface Place {
  index: number;
  continues: boolean;
}

const FIRST: Place = { index: 0, continues: false };
const itemsByFile = new WeakMap<LinkedFile, Map<ListStyle, Item[]>>();
const placesByItems = new WeakMap<Item[], Map<Item, Place>>();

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

const hasText = (text: string): boolean => /[^ \t\r\n]/.test(text);

/** The index of `self` among the printed items, and whether it only continues the item at that index. */
function placeOf(self: Item, file: LinkedFile): Place {
  const items = itemsOf(self.list, file);
  let places = placesByItems.get(items);
  if (!places) {
    placesByItems.set(items, (places = new Map()));
    let index = -1;
    for (const each of items) {
      if (each.explicitItems > 0 || !hasText(each.content.decided(file).text())) continue;
      const continues = each.isSublist && index >= 0;
      places.set(each, { index: continues ? index : ++index, continues });
    }
  }
  return places.get(self) ?? FIRST;
}

function marked(self: Item, checked: boolean | undefined, captured: Capture, file: LinkedFile): Children {
  const text = captured.text();
  if (!hasText(text)) return undefined;
  const { marker: first } = self.list;
  const { index, continues } = typeof first === "number" || self.isSublist ? placeOf(self, file) : FIRST;
  const marker = typeof first === "number" ? `${first + index}. ` : `${first} `;
  const indentation = " ".repeat(marker.length);
  const box = checked === undefined ? "" : checked ? "[x] " : "[ ] ";
  // Only a list that starts at 1 can interrupt a paragraph.
  const asSublist = /^(?!1\.)\d/.test(text) ? "\n\n" : indentation;
  // A box belongs to a paragraph, so another block starts below it.
  const asItem = [marker, box, box && /^(```|#+ |[>|+*-] |\d+\. )/.test(text) && "\n"];
  // Space after the marker would move the column at which the item's later lines must start.
  const body = /^(?! {4}) *[ \t\n]/.test(text) ? verbatim(text.replace(/^[ \t\n]+/, "")) : captured.content;
  return (
    <align string={indentation}>
      <markAsRoot>{[continues ? asSublist : asItem, body]}</markAsRoot>
    </align>
  );
}

interface ItemOptions {
  /** For a `ListItem` or a member of a collection: the child of the list that it is in. */
  parent?: Item;
  /** It is a `ListItem`, so it cannot turn out to hold other items. */
  isExplicit?: boolean;
  checked?: boolean;
  /** It holds only lists, which go under the item before it if there is one. */
  isSublist?: boolean;
}

/** `content` as an item of `list`. */
export function item(list: ListStyle, content: Children, options: ItemOptions = {}): Children {
  const { parent, isExplicit, checked = list.tasks ? false : undefined, isSublist = false } = options;
  return () => {
    const container = new Container(() => {
      provideContext(ParentContext, isExplicit ? undefined : self);
      return content;
    });
    const self: Item = new Item(list, container, isSublist);
    onCleanup(self);
    if (parent) {
      parent.explicitItems++;
      onCleanup(() => void parent.explicitItems--);
    }
    const printed = container.place((captured, file) =>
      self.explicitItems > 0 ? captured.content : marked(self, checked, captured, file),
    );
    return [capture(nameOf(self)), block({ kind: "item", before: 1, after: 1 }, printed)];
  };
}
