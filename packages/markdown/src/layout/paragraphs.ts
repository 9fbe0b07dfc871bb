import { type Children, isComponentCreator, List } from "@pewter-js/core";

/** The children at the top of `given`. A fragment among others is one child. */
function topChildren(given: Children): readonly Children[] {
  while (typeof given === "function" && !isComponentCreator(given)) given = given();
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

/** The children that `read` gives, with a blank line between those that print anything. */
export function paragraphs(read: () => Children): Children {
  return List({ doubleHardline: true, children: () => sentences(read()) });
}
