// A refkey or element that is turned into a string gets this word in it, which is an error wherever it is printed.
// A function cannot be given a `toString` for free, so the word is its name, and thereby in its source text.
const STRINGIFIED = "pewterStringified";

export const USE_CODE =
  "A refkey or an element was turned into a string, as `${…}` in an ordinary template, `+` and `.join` do.\n" +
  "Use the `code` template, or an array of children, or <For> to put separators between them.";

export const NAME_FROM_STRING =
  "A name or path was made of a refkey or an element, which has no text until all is rendered.\n" +
  "Make it of the name in your data. To print a reference amid text, use the `code` template.";

export function holdsStringified(text: string): boolean {
  return text.length >= STRINGIFIED.length && text.includes(STRINGIFIED);
}

/** What a refkey or element gives as a string. */
export function stringified(description: string): string {
  return `[${STRINGIFIED} ${description}]`;
}

/** A quick look, for every piece of text: whether it may hold that word, or what Alloy prints for an unresolved refkey. */
export function isSuspect(text: string): boolean {
  return text.length > STRINGIFIED.length && (text.includes(STRINGIFIED) || text.includes("<Unresolved"));
}
