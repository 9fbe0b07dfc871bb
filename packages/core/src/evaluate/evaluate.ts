import { isReactive, isRef } from "@vue/reactivity";
import { withComponentStack } from "../diagnostics/component-stack.js";
import { reportRefusal } from "../diagnostics/diagnostics.js";
import { LIMITS, limitExceeded } from "../diagnostics/limits.js";
import { isSuspect } from "../diagnostics/stringified.js";
import { asRunningCopy, TWO_CORES } from "../running/one-core.js";
import { refuse } from "../running/refusal.js";
import {
  type Children,
  type Cursor,
  isChildArray,
  isRenderableObject,
  Primitive,
  PRIMITIVE,
  RENDERABLE,
} from "../elements/children.js";
import { type ComponentCreator, isComponentCreator } from "../elements/component.js";
import { Branch, Leaf } from "../elements/primitives.js";
import { Computation } from "../reactive/computation.js";
import { type ContextKey, useContext } from "../running/context.js";
import { Call, currentFrame, type Frame, running, setFrame } from "../running/frame.js";
import { currentOwner, type Owner, setOwner } from "../running/owner.js";
import { Priority } from "../running/scheduler.js";
import { readRef } from "../reactive/own-vue.js";
import { untrack } from "../running/untrack.js";
import { isRefkeyable } from "../keys/refkey.js";
import { fingerprintOf } from "../references/fingerprint.js";
import { mountReference } from "../references/symbol-elements.js";
import type { RegionNode, TreeNode } from "../tree/nodes.js";
import { checkText } from "./check-text.js";

/** The one hook of provenance: when true, all that a component makes goes into a region that names it. */
export const TracedContext: ContextKey<boolean> = { default: false };

/** An array of children that is partly evaluated, and the state that each of its items starts in. */
interface Pending extends Frame {
  items: readonly Children[];
  next: number;
  out: TreeNode[];
  owner: Owner | undefined;
}

/** If the function that returned `children` made a symbol, they are the text of its declaration. */
function asDeclaration(children: Children): Children {
  const symbol = running.declared;
  running.declared = undefined;
  if (!symbol) return children;
  return new Branch((nodes) => {
    let fingerprint: string | undefined;
    // It is taken once, before any text can depend on the names that it helps to choose.
    symbol.fingerprint = () => (fingerprint ??= fingerprintOf(nodes));
    return { kind: "region", children: nodes };
  }, children);
}

function mountThunk(thunk: () => Children, cursor: Cursor): Children {
  const computation = Computation.take();
  // A refusal is reported within the thunk's run, so that it goes away if a rerun succeeds.
  const result = computation.start(thunk, reportRefusal);
  if (computation.isLive) follow(computation, thunk, cursor);
  return result;
}

/** Gives a thunk that read something reactive a region, which its reruns fill again. */
function follow(computation: Computation, thunk: () => Children, cursor: Cursor): void {
  const region: RegionNode = { kind: "region", children: [] };
  computation.onChange(Priority.effect, () => {
    running.declared = undefined;
    evaluate(asDeclaration(computation.run(thunk)), (region.children = []));
  });
  cursor.out.push(region);
  cursor.out = region.children;
  setOwner(computation);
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
  if (isRef<Children>(child)) return mountThunk(() => readRef(child), cursor);
  if (isRenderableObject(child)) return mountThunk(() => child[RENDERABLE](), cursor);
  return refuse(describeInvalid(child));
}

/** Appends the items from `start` on that are nodes already. Returns the index of the first that is not. */
function appendLeaves(items: readonly Children[], start: number, out: TreeNode[]): number {
  for (let i = start; i < items.length; i++) {
    const item = items[i];
    if (typeof item === "string") {
      if (isSuspect(item)) return i;
      if (item !== "") out.push(item);
    } else if (item instanceof Leaf) out.push(item.node);
    else if (item !== undefined && item !== false) return i;
  }
  return items.length;
}

/** Turns children into nodes. It keeps its own stack, so no tree is too deep or too long for JavaScript's. */
class Evaluator implements Cursor {
  readonly #stack: Pending[] = [];
  readonly #isTraced = useContext(TracedContext);

  constructor(public out: TreeNode[]) {}

  /** Returns the first item that needs evaluating, and leaves those after it on the stack. */
  #openArray(items: readonly Children[]): Children {
    if (isReactive(items)) return () => items.slice();
    const { out } = this;
    const first = appendLeaves(items, 0, out);
    if (first + 1 < items.length) {
      const { call, provided } = running;
      const depth = this.#stack.push({ items, next: first + 1, out, call, provided, owner: currentOwner() });
      if (depth > LIMITS.nesting) throw limitExceeded("nesting", call);
    }
    return first < items.length ? items[first] : undefined;
  }

  #runComponent({ component, props, source }: ComponentCreator): Children {
    const label = props && ("name" in props || "path" in props) ? props : undefined;
    const call = (running.call = new Call(running.call, component, source, label));
    if (call.depth > LIMITS.depth) throw limitExceeded("depth", call);
    if (this.#isTraced) this.out.push({ kind: "region", children: (this.out = []), origin: call });
    return component(props);
  }

  #descend(child: Children): void {
    for (let steps = 0; child !== undefined && child !== null && typeof child !== "boolean"; steps++) {
      if (steps > LIMITS.nesting) throw limitExceeded("nesting", running.call);
      if (typeof child === "function") {
        running.declared = undefined;
        child = isComponentCreator(child) ? this.#runComponent(child) : mountThunk(child, this);
        if (running.declared) child = asDeclaration(child);
      } else if (typeof child === "string") {
        if (isSuspect(child)) checkText(child);
        if (child !== "") this.out.push(child);
        return;
      } else if (typeof child === "number" || typeof child === "bigint") child = String(child);
      else child = isChildArray(child) ? this.#openArray(child) : mountObject(child, this);
    }
  }

  #finishStack(): void {
    const stack = this.#stack;
    while (stack.length > 0) {
      const pending = stack[stack.length - 1];
      const { items, out } = pending;
      const index = appendLeaves(items, pending.next, out);
      pending.next = index + 1;
      if (pending.next >= items.length) stack.pop();
      if (index === items.length) continue;
      this.out = out;
      setFrame(pending);
      setOwner(pending.owner);
      this.#descend(items[index]);
    }
  }

  run(children: Children): void {
    // After a refusal, evaluation goes on with what follows the refused child.
    for (let next = children; ; next = undefined) {
      try {
        this.#descend(next);
        return this.#finishStack();
      } catch (error) {
        reportRefusal(error);
      }
    }
  }
}

/** Runs `children` in the current frame and owner, and appends their nodes to `out`. */
export function evaluate(children: Children, out: TreeNode[]): void {
  const frame = currentFrame();
  const owner = currentOwner();
  const { declared } = running;
  try {
    asRunningCopy(() => untrack(() => new Evaluator(out).run(children)));
  } catch (error) {
    throw withComponentStack(error, running.call);
  } finally {
    setFrame(frame);
    setOwner(owner);
    running.declared = declared;
  }
}
