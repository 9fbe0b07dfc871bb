import { isReactive, isRef } from "@vue/reactivity";
import { withComponentStack } from "../diagnostics/component-stack.js";
import { reportError } from "../diagnostics/diagnostics.js";
import { LIMITS, limitExceeded } from "../diagnostics/limits.js";
import { asRunningCopy, TWO_CORES } from "../diagnostics/one-core.js";
import { isRefusal, refuse } from "../diagnostics/refusal.js";
import {
  type Children,
  type Cursor,
  isChildArray,
  isRenderableObject,
  Primitive,
  PRIMITIVE,
  RENDERABLE,
} from "../elements/children.js";
import { isComponentCreator } from "../elements/component.js";
import { Computation } from "../reactive/computation.js";
import { type ContextKey, useContext } from "../reactive/context.js";
import { currentFrame, enterComponent, type Frame, setFrame } from "../reactive/frame.js";
import { currentOwner, type Owner, setOwner } from "../reactive/owner.js";
import { Priority } from "../reactive/scheduler.js";
import { untrack } from "../reactive/untrack.js";
import { isRefkeyable } from "../symbols/refkey.js";
import { mountReference } from "../symbols/symbol-elements.js";
import type { RegionNode, TreeNode } from "../tree/nodes.js";

/** The one hook of provenance: when true, all that a component makes goes into a region that names it. */
export const TracedContext: ContextKey<boolean> = { default: false };

/** An array of children that is partly evaluated, and the state that each of its items starts in. */
interface Pending {
  items: readonly Children[];
  next: number;
  out: TreeNode[];
  frame: Frame;
  owner: Owner | undefined;
}

function reportRefusal(error: unknown): void {
  if (!isRefusal(error)) throw error;
  reportError(error.message);
}

/** A refusal is reported within the thunk's run, so that it goes away if a rerun succeeds. */
function guarded(thunk: () => Children): () => Children {
  return () => {
    try {
      return thunk();
    } catch (error) {
      reportRefusal(error);
    }
  };
}

function mountThunk(thunk: () => Children, cursor: Cursor): Children {
  const action = guarded(thunk);
  const computation = Computation.take();
  const result = computation.start(action);
  if (!computation.isLive) return result;

  const region: RegionNode = { kind: "region", children: [] };
  computation.onChange(Priority.effect, () => evaluate(computation.run(action), (region.children = [])));
  cursor.out.push(region);
  cursor.out = region.children;
  setOwner(computation);
  return result;
}

function describeInvalid(child: unknown): string {
  if (typeof child === "symbol") return `${String(child)} cannot be a child. Turn it into a string.`;
  const object: object = Object(child);
  if (PRIMITIVE in object) return TWO_CORES;
  if ("then" in object) {
    return "A promise cannot be a child, and a component cannot be async.\nAwait the value first, or use `createResource` with `renderAsync`.";
  }
  if (Symbol.iterator in object)
    return "An iterable that is not an array cannot be a child.\nGive it to <For each={…}>.";
  const keys = Object.keys(object).slice(0, 5).join(", ");
  return `An object ({ ${keys} }) cannot be a child.\nPrint one of its properties, give it to a \`jsValue\` prop, or give it a RENDERABLE method.`;
}

function mountObject(child: unknown, cursor: Cursor): Children {
  if (child instanceof Primitive) return child.mount(cursor);
  if (isRefkeyable(child)) return mountReference(cursor, child);
  if (isRef<Children>(child)) return mountThunk(() => child.value, cursor);
  if (isRenderableObject(child)) return mountThunk(() => child[RENDERABLE](), cursor);
  return refuse(describeInvalid(child));
}

/** Turns children into nodes. It keeps its own stack, so no tree is too deep or too long for JavaScript's. */
class Evaluator implements Cursor {
  readonly #stack: Pending[] = [];
  readonly #isTraced = useContext(TracedContext);

  constructor(public out: TreeNode[]) {}

  /** Follows `child` down to its first text, and leaves the rest of each array on the stack. */
  #descend(child: Children): void {
    for (let steps = 0; child !== undefined && child !== null && typeof child !== "boolean"; steps++) {
      if (steps > LIMITS.nesting || this.#stack.length > LIMITS.nesting)
        throw limitExceeded("nesting", currentFrame());
      if (typeof child === "string") {
        if (child !== "") this.out.push(child);
        return;
      }
      if (typeof child === "number" || typeof child === "bigint") child = String(child);
      else if (isChildArray(child)) {
        const items: readonly Children[] = child;
        if (isReactive(items)) child = () => items.slice();
        else {
          const { out } = this;
          if (items.length > 1)
            this.#stack.push({ items, next: 1, out, frame: currentFrame(), owner: currentOwner() });
          child = items[0];
        }
      } else if (isComponentCreator(child)) {
        const frame = enterComponent(child);
        if (frame.depth > LIMITS.depth) throw limitExceeded("depth", frame);
        if (this.#isTraced) this.out.push({ kind: "region", children: (this.out = []), origin: frame });
        child = child.component(child.props);
      } else child = typeof child === "function" ? mountThunk(child, this) : mountObject(child, this);
    }
  }

  run(children: Children): void {
    const stack = this.#stack;
    for (let child = children; ;) {
      try {
        this.#descend(child);
      } catch (error) {
        reportRefusal(error);
      }
      const pending = stack.at(-1);
      if (!pending) return;
      child = pending.items[pending.next++];
      if (pending.next >= pending.items.length) stack.pop();
      this.out = pending.out;
      setFrame(pending.frame);
      setOwner(pending.owner);
    }
  }
}

/** Runs `children` in the current frame and owner, and appends their nodes to `out`. */
export function evaluate(children: Children, out: TreeNode[]): void {
  const [frame, owner] = [currentFrame(), currentOwner()];
  try {
    asRunningCopy(() => untrack(() => new Evaluator(out).run(children)));
  } catch (error) {
    throw withComponentStack(error, currentFrame());
  } finally {
    setFrame(frame);
    setOwner(owner);
  }
}
