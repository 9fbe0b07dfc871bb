import {
  type Children,
  createComponent,
  For,
  isComponentCreator,
  mergeProps,
  refuse,
  useContext,
} from "@pewter-js/core";
import { withCollection } from "../layout/collections.js";
import { block, Container } from "../layout/container.js";
import { sentences } from "../layout/paragraphs.js";
import { Code } from "./code.js";
import { type Item, item, type ListStyle, ParentContext } from "./list-item.js";
import { Markdown } from "./markdown.js";
import { BlockQuote, Paragraph } from "./paragraph.js";
import { Table } from "./table.js";

/** The props that every `List` has. */
export interface CommonListProps {
  /** The items. Each entry of a `For` is one, and a `List` goes under the item before it. */
  children?: Children;
  /** Gives each item a check box. */
  tasks?: boolean;
}

/** A numbered list. */
export interface OrderedListProps extends CommonListProps {
  /** Numbers the items. */
  ordered: true;
  /** The first number. Defaults to 1. */
  start?: number;
}

/** A list with bullets. */
export interface UnorderedListProps extends CommonListProps {
  /** Numbers the items. */
  ordered?: false | undefined;
  /** Defaults to `-`. */
  bullet?: "*" | "-" | "+";
}

/** The props of `List`. */
export type ListProps = OrderedListProps | UnorderedListProps;

const isSublist = (group: Children[]): boolean => group.every((child) => isComponentCreator(child, List));

const BLOCKS: unknown[] = [BlockQuote, Code, List, Markdown, Paragraph, Table];

/** `child`, which turns into several items if it is a collection. Blocks of several kinds are the parts of one. */
function withItems(list: ListStyle, child: Children): Children {
  return withCollection(child, (members) => {
    const kinds = new Set<unknown>(members.map((each) => isComponentCreator(each) && each.component));
    if (kinds.size > 1 && BLOCKS.some((kind) => kinds.has(kind))) return undefined;
    return kinds.has(List) ? undefined : items(list, members, useContext(ParentContext));
  });
}

function items(list: ListStyle, given: Children, parent?: Item): Children {
  const groups: Children[][] = [];
  for (const group of sentences(given)) {
    const last = groups.at(-1);
    if (last && isSublist(last) && isSublist(group)) last.push(...group);
    else groups.push(group);
  }
  return groups.map((group) => {
    const [only] = group;
    if (group.length > 1 || !isComponentCreator(only) || only.component !== For)
      return item(list, group.length > 1 ? group : withItems(list, only), {
        parent,
        isSublist: isSublist(group),
      });
    const children = (...args: unknown[]): Children =>
      item(list, withItems(list, only.props.children(...args)), { parent });
    return createComponent(only.component, mergeProps(only.props, { children }), only.source);
  });
}

function styleOf(props: ListProps): ListStyle {
  const { tasks = false } = props;
  if (!props.ordered) return { tasks, marker: props.bullet ?? "-" };
  const { start = 1 } = props;
  if (!Number.isInteger(start) || start < 0 || start > 999_999_999)
    refuse(`A list cannot start at ${start}.\nGive \`start\` a whole number of at most nine digits.`);
  return { tasks, marker: start };
}

/** A list. An item may hold any blocks; one that prints nothing is left out. */
export function List(props: ListProps): Children {
  return () => {
    const list = styleOf(props);
    const { marker } = list;
    const isOrdered = typeof marker === "number";
    const content = new Container(() => items(list, props.children)).place();
    // Only a list that starts at 1 can interrupt a paragraph.
    const before = isOrdered && marker !== 1 ? 2 : 1;
    return block({ kind: `list ${isOrdered ? "." : marker}`, before, after: 2 }, content);
  };
}

/** The props of `ListItem`. */
export interface ListItemProps {
  /** Gives it a check box, ticked or not. */
  checked?: boolean;
  /** Its text and blocks. */
  children?: Children;
}

/** One item of the `List` around it: for a check box, or for a component that makes several items. */
export function ListItem(props: ListItemProps): Children {
  return () => {
    const parent = useContext(ParentContext);
    if (!parent) refuse("<ListItem> is not directly inside a Markdown <List>.\nPut it in one.");
    return item(parent.list, () => props.children, { parent, isExplicit: true, checked: props.checked });
  };
}
