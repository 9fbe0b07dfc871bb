// An array from `.map` holds several items or paragraphs, but a fragment is one piece of text.
import {
  type Children,
  type Component,
  createComponent,
  isComponentCreator,
  isReactive,
  isRefkeyable,
  isFragment,
  type Props,
} from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";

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

type Part = (members: Children[]) => Children;

/** A component, with its result parted. Errors and traces need its name, and naming a function is slow. */
const parting = perObject((part: Part) =>
  perObject((component: Component): Component =>
    Object.defineProperty((props: Props) => withCollection(component(props), part), "name", {
      value: component.name,
    }),
  ),
);

/**
 * `child`, with the collection that it is, or that its component returns, replaced by what `part` makes of
 * the members. If `part` gives nothing, they stay together.
 */
export function withCollection(child: Children, part: Part): Children {
  if (isComponentCreator(child))
    return createComponent(parting(part)(child.component), child.props, child.source);
  if (typeof child === "function") return () => withCollection(child(), part);
  if (!Array.isArray(child)) return child;
  if (isReactive(child)) return () => withCollection(child.slice(), part);
  const members = membersOf(child);
  if (!members?.length) return child;
  return members.length === 1 ? withCollection(members[0], part) : () => part(members) ?? child;
}
