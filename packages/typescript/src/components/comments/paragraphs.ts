import { type Children, childrenArray, isRefkeyable } from "@pewter-js/core";

const isInline = (piece: Children): boolean =>
  typeof piece === "string" || typeof piece === "number" || isRefkeyable(piece);

const leadsOn = (piece: Children): boolean => typeof piece === "string" && /[^.!?\s] $|[([{]$/.test(piece);

const followsOn = (piece: Children): boolean =>
  typeof piece === "string" && /^(?: [a-z]|[.,;:!?)\]}]+(?:\s|$))/.test(piece);

/** Each piece of a fragment as a paragraph, except that those of a sentence, as in `Gets the {name}.`, stay together. */
export function paragraphsOf(fragment: Children): Children[] {
  const paragraphs: Children[][] = [];
  for (const piece of childrenArray(() => fragment, { preserveFragments: true })) {
    const last = paragraphs.at(-1);
    const previous = last?.at(-1);
    if (last && isInline(previous) && isInline(piece) && (leadsOn(previous) || followsOn(piece)))
      last.push(piece);
    else paragraphs.push([piece]);
  }
  return paragraphs;
}
