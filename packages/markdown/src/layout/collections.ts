// An array from `.map` holds several items or paragraphs, but a fragment is one piece of text.
import {
  type Children,
  createComponent,
  isComponentCreator,
  isReactive,
  isRefkeyable,
  isFragment,
} from "@pewter-js/core";

const prints = (child: Children): boolean =>
  child !== undefined && child !== null && child !== "" && typeof child !== "boolean";

/** Whether `child` can stand alone. White space at an end, bare punctuation and layout are separators or markup. */
function isWhole(child: Children): boolean {
  if (typeof child === "string") return child.trim() === child && /[\p{L}\p{N}]/u.test(child);
  if (Array.isArray(child)) return isFragment(child) || child.filter(prints).every(isWhole);
  return typeof child === "number" || isComponentCreator(child) || isRefkeyable(child);
}

/** The members of `array`, if they are several things with no separator between them. */
function membersOf(array: readonly Children[]): Children[] | undefined {
  if (!isFragment(array)) {
    const members = array.filter(prints);
    return members.every(isWhole) ? members : undefined;
  }
  const members = array.filter(prints);
  const [only] = members;
  if (members.every(isFragment)) return members;
  if (members.length > 1) return undefined;
  if (!Array.isArray(only)) return members;
  // A template has this shape too, and only its text tells it from `<>{items.map(…)}</>`.
  const inner: Children[] = only.filter(prints);
  return inner.every((child) => isFragment(child) || isComponentCreator(child)) ? inner : undefined;
}

/**
 * `child`, with the collection that it is, or that its component returns, replaced by what `part` makes of
 * the members. If `part` gives nothing, they stay together.
 */
export function withCollection(child: Children, part: (members: Children[]) => Children): Children {
  if (isComponentCreator(child)) {
    const { component, props, source } = child;
    const run = (): Children => withCollection(component(props), part);
    // Errors and traces name a component by its function.
    return createComponent(Object.defineProperty(run, "name", { value: component.name }), props, source);
  }
  if (typeof child === "function") return () => withCollection(child(), part);
  if (!Array.isArray(child)) return child;
  if (isReactive(child)) return () => withCollection(child.slice(), part);
  const members = membersOf(child);
  if (!members?.length) return child;
  return members.length === 1 ? withCollection(members[0], part) : () => part(members) ?? child;
}
