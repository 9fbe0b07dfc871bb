import { isMemo, memo } from "../reactive/effects.js";
import { untrack } from "../running/untrack.js";
import { type Children, isChildArray } from "./children.js";
import { type ComponentCreator, isComponentCreator } from "./component.js";

/** How `children` and `childrenArray` treat nesting. */
export interface ChildrenOptions {
  /** Keep each fragment or array among the children as one child. */
  preserveFragments?: boolean;
}

/** Calls functions until something else comes out. An element is not called. */
export function unwrapFunctions(child: Children): Children {
  while (typeof child === "function" && !isComponentCreator(child)) child = child();
  return child;
}

function collect(child: Children, into: Children[], flatten: boolean): Children[] {
  const value = unwrapFunctions(child);
  if (!isChildArray(value)) into.push(value);
  else if (flatten) for (const item of value) collect(item, into, flatten);
  else for (const item of value) into.push(unwrapFunctions(item));
  return into;
}

/** The children that `read` gives, as a flat array. Elements in it have not run. */
export function childrenArray(read: () => Children, options?: ChildrenOptions): Children[] {
  const given = read();
  return given === undefined ? [] : collect(given, [], !options?.preserveFragments);
}

/** A memo of the children that `read` gives: an array as `childrenArray` makes it, or a lone child as it is. */
export function children(read: () => Children, options?: ChildrenOptions): () => Children {
  return memo(() => {
    const given = unwrapFunctions(read());
    return isChildArray(given) ? childrenArray(() => given, options) : given;
  });
}

/** Whether `child` is the element of a tagged component. */
export function isKeyedChild(child: Children): child is ComponentCreator {
  return isComponentCreator(child) && child.tag !== undefined;
}

/** The elements among `list` whose component has `tag`. */
export function findKeyedChildren(list: readonly Children[], tag: symbol): ComponentCreator[] {
  return list.filter(isKeyedChild).filter((child) => child.tag === tag);
}

/** The first element among `list` whose component has `tag`. */
export function findKeyedChild(list: readonly Children[], tag: symbol): ComponentCreator | null {
  return findKeyedChildren(list, tag)[0] ?? null;
}

/** The children among `list` that have no tag. */
export function findUnkeyedChildren(list: readonly Children[]): Children[] {
  return list.filter((child) => !isKeyedChild(child));
}

/**
 * Takes the elements with one of `tags` out of `given`. Unlike `childrenArray` it calls no function
 * and subscribes to no memo that holds none of them, so the rest still update by themselves.
 */
export function pickChildren(
  given: Children,
  tags: readonly symbol[],
): { picked: ComponentCreator[]; rest: Children } {
  const picked: ComponentCreator[] = [];
  const isWanted = (child: Children): child is ComponentCreator =>
    isComponentCreator(child) && child.tag !== undefined && tags.includes(child.tag);
  const holdsWanted = (child: Children): boolean =>
    isChildArray(child)
      ? child.some(holdsWanted)
      : typeof child === "function" && isMemo(child)
        ? holdsWanted(untrack(child))
        : isWanted(child);

  function without(child: Children): Children {
    if (isWanted(child)) return void picked.push(child);
    if (!holdsWanted(child)) return child;
    return isChildArray(child) ? child.map(without) : typeof child === "function" ? without(child()) : child;
  }
  return { rest: without(given), picked };
}
