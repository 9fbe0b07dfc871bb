// An array from `.map` holds several items or paragraphs, but a fragment is one piece of text.
import {
  type Children,
  type Component,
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

type Part = (members: Children[]) => Children;

const partingVersions = new WeakMap<Part, WeakMap<Component, Component>>();

/** `component`, with its result parted. Each is made once, since naming a function is slow. */
function partingVersionOf(component: Component, part: Part): Component {
  let versions = partingVersions.get(part);
  if (!versions) partingVersions.set(part, (versions = new WeakMap()));
  let version = versions.get(component);
  if (!version) {
    version = (props) => withCollection(component(props), part);
    // Errors and traces name a component by its function.
    versions.set(component, Object.defineProperty(version, "name", { value: component.name }));
  }
  return version;
}

/**
 * `child`, with the collection that it is, or that its component returns, replaced by what `part` makes of
 * the members. If `part` gives nothing, they stay together.
 */
export function withCollection(child: Children, part: Part): Children {
  if (isComponentCreator(child))
    return createComponent(partingVersionOf(child.component, part), child.props, child.source);
  if (typeof child === "function") return () => withCollection(child(), part);
  if (!Array.isArray(child)) return child;
  if (isReactive(child)) return () => withCollection(child.slice(), part);
  const members = membersOf(child);
  if (!members?.length) return child;
  return members.length === 1 ? withCollection(members[0], part) : () => part(members) ?? child;
}
