import { type Children, type Cursor, Primitive } from "../../elements/children.js";
import { Into } from "../../elements/primitives.js";
import type { ListNode } from "../../tree/nodes.js";
import { type BaseListProps, enderOf, joinerOf } from "./separators.js";

/** A list node with its separators. A subclass supplies the items. */
export abstract class ListElement extends Primitive {
  constructor(private readonly separators: BaseListProps) {
    super();
  }

  /** What to evaluate into `list.children`: each item after an `ITEM`. */
  protected abstract items(list: ListNode): Children;

  override mount(cursor: Cursor): Children {
    const list: ListNode = { kind: "list", children: [], joiner: [], ender: [] };
    cursor.out.push(list);
    cursor.out = list.children;
    return [
      this.items(list),
      new Into(list.joiner, () => joinerOf(this.separators)),
      new Into(list.ender, () => enderOf(this.separators)),
    ];
  }
}
