import { type Children, childrenArray, isComponentCreator, isRefkeyable } from "@pewter-js/core";

const matches = (piece: Children, pattern: RegExp): boolean =>
  typeof piece === "string" && pattern.test(piece);

const isWord = (piece: Children): boolean => typeof piece === "number" || isRefkeyable(piece);
const leadsOn = (piece: Children): boolean => matches(piece, /(?:^|[^.!?\s]) $|[([{]$/);
const followsOn = (piece: Children): boolean => matches(piece, /^(?: [a-z]|[.,;:!?)\]}]+(?:\s|$))/);

/** Whether the piece at `i` goes on with the one before it. An element may be a tag, so it needs text on both sides. */
function goesOn(pieces: Children[], i: number): boolean {
  const [previous, piece] = [pieces[i - 1], pieces[i]];
  if (isComponentCreator(piece)) return leadsOn(previous) && followsOn(pieces[i + 1]);
  if (isComponentCreator(previous)) return leadsOn(pieces[i - 2]) && followsOn(piece);
  if (isWord(piece)) return matches(previous, /[^.!?\s] ?$|^ $/);
  if (isWord(previous)) return matches(piece, /^[^\p{Lu}@\n]/u);
  return typeof piece === "string" && typeof previous === "string" && (leadsOn(previous) || followsOn(piece));
}

/** Each piece of a fragment as a paragraph, except that those of a sentence, as in `Gets the {name}.`, stay together. */
export function paragraphsOf(fragment: Children): Children[] {
  const pieces = childrenArray(() => fragment, { preserveFragments: true });
  const paragraphs: Children[][] = [];
  pieces.forEach((piece, i) =>
    goesOn(pieces, i) ? paragraphs[paragraphs.length - 1].push(piece) : paragraphs.push([piece]),
  );
  return paragraphs;
}
