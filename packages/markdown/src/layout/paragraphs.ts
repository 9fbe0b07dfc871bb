import { type Children, isComponentCreator, List, isFragment } from "@pewter-js/core";
import { withCollection } from "./collections.js";
import { member } from "./container.js";

/** The children at the top of `given`. A fragment among others is one child. */
function topChildren(given: Children): readonly Children[] {
  while (typeof given === "function" && !isComponentCreator(given)) given = given();
  if (Array.isArray(given) && isFragment(given) && given.length === 1 && Array.isArray(given[0]))
    return [given];
  return Array.isArray(given) ? given : [given];
}

const leadsOn = (child: Children): boolean => typeof child === "string" && /[ (]$/.test(child.slice(-1));
const followsOn = (child: Children): boolean =>
  typeof child === "string" && /^( (?! )|[.,;:!?)]+(\s|$))/.test(child);

/** Each child in a group of its own, except that the pieces of a sentence such as `See {link}.` stay together. */
export function sentences(given: Children): Children[][] {
  const groups: Children[][] = [];
  for (const child of topChildren(given)) {
    const last = groups.at(-1);
    if (last && (leadsOn(last.at(-1)) || followsOn(child))) last.push(child);
    else groups.push([child]);
  }
  return groups;
}

/** Text next to an element, as in `["Type:", name]`, was put there by hand, and is one paragraph. */
function asParagraphs(members: Children[]): Children {
  const texts = members.filter((child) => typeof child === "string").length;
  if (texts > 0 && texts < members.length) return undefined;
  return members.map((child) => member(withCollection(child, asParagraphs)));
}

/** The children that `read` gives, with a blank line between those that print anything. */
export function paragraphs(read: () => Children): Children {
  const children = (): Children =>
    sentences(read()).map((group) => (group.length > 1 ? group : withCollection(group[0], asParagraphs)));
  return List({ doubleHardline: true, children });
}
