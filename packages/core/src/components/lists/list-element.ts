import { type Children, type Cursor, Primitive } from "../../elements/children.js";
import { isComponentCreator } from "../../elements/component.js";
import { Into, readyNodes } from "../../elements/primitives.js";
import { dynamic } from "../../reactive/effects.js";
import type { ListNode, TreeNode } from "../../tree/nodes.js";
import { type BaseListProps, enderOf, joinerOf } from "./separators.js";

export type MapItem = (item: Children) => Children;

const asItIs: MapItem = (item) => item;

/** A list node with its separators. A subclass supplies the items. */
export abstract class ListElement extends Primitive {
  readonly #joiner: Children;
  readonly #ender: Children;
  /** What each item goes through before it is evaluated. */
  mapItem: MapItem = asItIs;

  /** The separators follow their props by themselves, without rerunning the items. */
  constructor(separators: BaseListProps) {
    super();
    this.#joiner = dynamic(() => joinerOf(separators));
    this.#ender = dynamic(() => enderOf(separators));
  }

  /** What to evaluate into `list.children`: each item after an `ITEM`. */
  protected abstract items(list: ListNode): Children;

  override mount(cursor: Cursor): Children {
    const joiner = readyNodes(this.#joiner);
    const ender = readyNodes(this.#ender);
    const children: TreeNode[] = [];
    const list: ListNode = { kind: "list", children, joiner: joiner ?? [], ender: ender ?? [] };
    cursor.out.push(list);
    cursor.out = children;
    const items = this.items(list);
    return joiner && ender
      ? items
      : [items, !joiner && new Into(list.joiner, this.#joiner), !ender && new Into(list.ender, this.#ender)];
  }
}

/** `result`, which a `For` or a `List` has given, with `map` applied to each of its items. Anything else stays as it is. */
export function mapItems(result: Children, map: (item: Children) => Children): Children {
  if (typeof result === "function" && !isComponentCreator(result)) return () => mapItems(result(), map);
  if (result instanceof ListElement) result.mapItem = map;
  return result;
}
