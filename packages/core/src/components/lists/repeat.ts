import { reportRefusal } from "../../diagnostics/diagnostics.js";
import { LIMITS, limitExceeded } from "../../diagnostics/limits.js";
import { type Children, type Cursor, Primitive } from "../../elements/children.js";
import { Computation } from "../../reactive/computation.js";
import { running } from "../../running/frame.js";
import { onCleanup, Owner, setOwner } from "../../running/owner.js";
import { Priority } from "../../running/scheduler.js";
import { evaluate } from "../../evaluate/evaluate.js";
import { groupBy } from "../../collections/group-by.js";
import { ITEM, type ListNode, type RegionNode } from "../../tree/nodes.js";
import { argumentsOf, call, type Callback, type Entries } from "./entries.js";
import { ListElement, type MapItem } from "./list-element.js";
import type { BaseListProps } from "./separators.js";

type RenderItem = Callback<Children>;

/** The user's callback, and what its result goes through. */
interface Renderer {
  readonly render: RenderItem;
  readonly mapItem: MapItem;
}

const itemOf = ({ render, mapItem }: Renderer, args: unknown[]): Children => mapItem(call(render, args));

const NO_ENTRIES: Entries = { ids: [], values: undefined, isDeep: false };

/** Mounted once for each entry of a list that cannot change, so that an item costs no element of its own. */
class NextItem extends Primitive {
  #index = 0;

  constructor(
    private readonly entries: Entries,
    private readonly renderer: Renderer,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    cursor.out.push(ITEM);
    return itemOf(this.renderer, argumentsOf(this.entries, this.#index++));
  }
}

/** An item of a list that can change. It owns what it renders. */
class Row extends Primitive {
  readonly region: RegionNode = { kind: "region", children: [] };

  constructor(
    readonly owner: Owner,
    readonly id: unknown,
    readonly args: unknown[],
    readonly index: number,
    private readonly renderer: Renderer,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    cursor.out = this.region.children;
    setOwner(this.owner);
    return itemOf(this.renderer, this.args);
  }
}

/** Keeps a list node in step with a collection, rendering only the items that are new. */
class LiveRows {
  #rows: Row[] = [];
  #entries = NO_ENTRIES;
  #growth = { epoch: -1, steps: 0, items: 0 };

  constructor(
    private readonly list: ListNode,
    private readonly computation: Computation,
    private readonly renderer: Renderer,
  ) {}

  #unchangedPrefix({ ids, values }: Entries): number {
    const { ids: oldIds, values: oldValues } = this.#entries;
    const most = Math.min(ids.length, oldIds.length);
    let same = 0;
    while (same < most && ids[same] === oldIds[same] && values?.[same] === oldValues?.[same]) same++;
    return same;
  }

  /** A list that only grows is a work list, which may rightly rerun far more often than an effect. */
  #countGrowth(added: number): void {
    const { epoch } = this.computation.scheduler;
    this.computation.excuseRerun();
    // The first step may be of any size: it comes from outside the list.
    if (this.#growth.epoch !== epoch) this.#growth = { epoch, steps: 0, items: -added };
    if (++this.#growth.steps > LIMITS.growthSteps) throw limitExceeded("growthSteps", running.call);
    if ((this.#growth.items += added) > LIMITS.growthItems) throw limitExceeded("growthItems", running.call);
  }

  /** Returns the new rows, which have yet to be evaluated. */
  update(entries: Entries): Row[] {
    const { ids, values } = entries;
    const same = this.#unchangedPrefix(entries);
    if (same === this.#rows.length && same > 0 && ids.length > same) this.#countGrowth(ids.length - same);
    const unplaced = groupBy(this.#rows.splice(same).reverse(), (row) => row.id);
    const usesIndex = this.renderer.render.length !== (values ? 2 : 1);
    const added: Row[] = [];
    this.list.children.length = same * 2;

    for (let index = same; index < ids.length; index++) {
      const candidates = unplaced.get(ids[index]);
      const old = candidates?.at(-1);
      const canStay =
        old && (!usesIndex || old.index === index) && (!values || old.args[1] === values[index]);
      let row = canStay ? candidates?.pop() : undefined;
      if (!row) {
        const owner = new Owner(this.computation);
        added.push((row = new Row(owner, ids[index], argumentsOf(entries, index), index, this.renderer)));
      }
      this.#rows.push(row);
      this.list.children.push(ITEM, row.region);
    }
    for (const rows of unplaced.values()) for (const row of rows) row.owner.dispose();
    this.#entries = entries;
    return added;
  }

  dispose(): void {
    for (const row of this.#rows.reverse()) row.owner.dispose();
  }
}

/** A list with an item for each entry of a collection. */
export class Repeat extends ListElement {
  constructor(
    private readonly read: () => Entries,
    readonly render: RenderItem,
    separators: BaseListProps,
  ) {
    super(separators);
  }

  protected override items(list: ListNode): Children {
    const computation = Computation.take();
    // A refusal is reported within the run, so that it goes away if a rerun succeeds.
    const entries = computation.start(this.read, reportRefusal) ?? NO_ENTRIES;
    if (!computation.isLive) return new Array<Children>(entries.ids.length).fill(new NextItem(entries, this));

    const rows = new LiveRows(list, computation, this);
    onCleanup(rows);
    computation.onChange(Priority.list, () =>
      evaluate(rows.update(computation.run(this.read) ?? NO_ENTRIES), []),
    );
    return rows.update(entries);
  }
}
