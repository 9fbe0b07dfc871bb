import { unwrapFunctions } from "../../elements/child-queries.js";
import { type Children, isChildArray } from "../../elements/children.js";
import { hardline } from "../../elements/intrinsics.js";
import { itemStart, terminator } from "../../elements/primitives.js";
import { ListElement } from "./list-element.js";
import type { BaseListProps } from "./separators.js";

class FixedList extends ListElement {
  constructor(
    private readonly content: Children,
    separators: BaseListProps,
  ) {
    super(separators);
  }

  protected override items(): Children {
    const { content, mapItem } = this;
    if (!isChildArray(content)) return [itemStart, mapItem(content)];
    const marked: Children[] = [];
    for (let i = 0; i < content.length; i++) marked.push(itemStart, mapItem(content[i]));
    return marked;
  }
}

/** The props of `List`. */
export interface ListProps extends BaseListProps {
  /** The items. A fragment or array among others is one item. */
  children?: Children;
}

/** Puts separators between its children. A child that prints no text gets none. */
export function List(props: ListProps): Children {
  return () => new FixedList(unwrapFunctions(props.children), props);
}

/** The props of `StatementList`. */
export interface StatementListProps {
  /** The statements. */
  children?: Children;
}

const semicolon = terminator({ text: ";", always: true });
const STATEMENTS: BaseListProps = { joiner: [semicolon, hardline], ender: semicolon };

/** Puts each child on its own line, and ends it with a semicolon unless it has one. */
export function StatementList(props: StatementListProps): Children {
  return () => new FixedList(unwrapFunctions(props.children), STATEMENTS);
}

/** Options of `join` and `mapJoin`. */
export interface JoinOptions {
  /** Goes between items. Defaults to a line break. */
  joiner?: Children;
  /** Goes after the last item, if there is one. `true` means the joiner. */
  ender?: Children;
  /** Leaves out items that are null, undefined or false. */
  skipFalsy?: boolean;
}

export function isSkipped(value: unknown): boolean {
  return value === null || value === undefined || value === false;
}

/** Puts a joiner between all items, even those that print nothing. */
export function join(items: Iterable<Children>, options: JoinOptions = {}): Children {
  const { joiner = hardline, ender, skipFalsy } = options;
  const kept = [...items].filter((item) => !skipFalsy || !isSkipped(item));
  if (kept.length === 0) return [];
  return [kept.flatMap((item, i) => (i === 0 ? [item] : [joiner, item])), ender === true ? joiner : ender];
}
