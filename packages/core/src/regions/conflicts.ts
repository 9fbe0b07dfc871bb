/** What git writes where it cannot merge: ours, perhaps the common base, and theirs. */
const CONFLICT =
  /^<{7}(?: .*)?\r?\n([^]*?)(?:^\|{7}(?: .*)?\r?\n[^]*?)?^={7}\r?\n([^]*?)^>{7}(?: .*)?(?:\r?\n|$)/gm;

/** The text as each side of a merge has it, or undefined if it has no conflict. */
export function sidesOfConflict(text: string): [ours: string, theirs: string] | undefined {
  const ours = text.includes("<<<<<<<") ? text.replace(CONFLICT, "$1") : text;
  return ours === text ? undefined : [ours, text.replace(CONFLICT, "$2")];
}
