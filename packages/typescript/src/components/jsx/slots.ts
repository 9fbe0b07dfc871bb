// An element lays out its children once it knows them all, whichever components or lists they come from. So what is
// code prints only a marker among the children, and whatever else is printed there is text.
import {
  capture,
  type Capture,
  type Children,
  CommentSyntaxContext,
  type ContextKey,
  filterText,
  onCleanup,
  provideContext,
  useContext,
} from "@pewter-js/core";

/** Code among an element's children. */
export interface Slot {
  kind: "attribute" | "string attribute" | "element" | "expression";
  /** An attribute's name. */
  name?: string;
  /** Whether an element turned out to have no closing tag. */
  isSelfClosing?: boolean;
}

/** One thing among an element's children. A `break` is a line break that only parts them, as a list's does. */
export type Item =
  | (Slot & { content: Children })
  | { kind: "text"; text: string }
  | { kind: "comment"; text: string }
  | { kind: "break" };

/** Unicode keeps these code points for a program's own use. */
const MARK = "\ufdd0\ufdef\ufdd7\ufde3";
const COMMENTS = { block: [`${MARK}{/*`, "*/}"] } as const;
const TOKEN = new RegExp(`${MARK}(?:(\\d+);|(\\{/\\*[^]*?\\*/\\}))|(\\n)`);

type Slots = Map<number, [Slot, Capture]>;
const SlotsContext: ContextKey<{ slots: Slots; count: number }> = { default: undefined };

export const isAmongChildren = (): boolean => useContext(SlotsContext) !== undefined;

/** Hides line breaks from the printer, which would indent after them and drop a carriage return. */
export const hideBreaks = (text: string): string =>
  text.replaceAll("\n", `${MARK}n`).replaceAll("\r", `${MARK}r`);
export const showBreaks = (text: string): string =>
  text.replaceAll(`${MARK}n`, "\n").replaceAll(`${MARK}r`, "\r").replaceAll(`${MARK}e`, "");

/** The printer would also drop white space before a line break, such as the one that a keep starts with. */
const protect = (run: string): string => hideBreaks(run) + (/[ \t]$/.test(run) ? `${MARK}e` : "");

/** `content` as code: in its slot if it is among an element's children, or else where it stands. */
export function inSlot(slot: Slot, content: Children): Children {
  const parent = useContext(SlotsContext);
  if (!parent) return content;
  const id = parent.count++;
  const held = capture(() => {
    provideContext(SlotsContext, undefined);
    provideContext(CommentSyntaxContext, undefined);
    return content;
  });
  parent.slots.set(id, [slot, held]);
  onCleanup(() => void parent.slots.delete(id));
  return [held, `${MARK}${id};`];
}

function itemsIn(printed: string, slots: Slots): Item[] {
  return printed.split(TOKEN).flatMap((part: string | undefined, i): Item[] => {
    if (!part) return [];
    if (i % 4 === 3) return [{ kind: "break" }];
    if (i % 4 !== 1) return [{ kind: i % 4 === 0 ? "text" : "comment", text: showBreaks(part) }];
    const [slot, held] = slots.get(Number(part)) ?? [];
    return slot && held ? [{ ...slot, content: held.content }] : [];
  });
}

/** Holds an element's children. Place `held` in the tree, and call `items` after linking. */
export function holdChildren(children: Children): { held: Children; items(): Item[] } {
  const slots: Slots = new Map();
  const held = capture(() => {
    provideContext(SlotsContext, { slots, count: 0 });
    provideContext(CommentSyntaxContext, COMMENTS);
    return filterText((run) => (/^\n+$/.test(run) ? run : protect(run)), children);
  });
  return { held, items: () => itemsIn(held.text(), slots) };
}
