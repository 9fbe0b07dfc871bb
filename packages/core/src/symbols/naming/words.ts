const WORD =
  /\p{Lu}{2,}s(?!\p{Ll})|\p{Lu}+(?!\p{Ll})[\p{N}\p{M}]*|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]+|\p{L}/gu;
/** The same for ASCII. It takes a fraction of the time to compile. */
const ASCII_WORD = /[A-Z]{2,}s(?![a-z])|[A-Z]+(?![a-z])\d*|[A-Z]?[a-z\d]+|[A-Z]/g;

/** The words of a name in any case, for a name policy: `userIDs` and `user-ids` both have two. */
export function wordsOf(name: string): string[] {
  // Or `+1` and `-1` would be one name.
  const spelt = /^[-+]\d/.test(name) ? (name[0] === "+" ? "plus " : "minus ") + name.slice(1) : name;
  return spelt.match(/[^ -~]/.test(name) ? WORD : ASCII_WORD) ?? [];
}
