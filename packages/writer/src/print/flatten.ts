import type { BlockEntry, FlatEntry, Section } from "../model/section.js";

/** An entry, or either end of a block's body. */
export type Step = FlatEntry | { kind: "open" } | BlockEntry;

const OPEN: Step = { kind: "open" };

/** The entries of `root` and of all that is placed in it, in the order of the output. It keeps its own stack. */
export function flatten(root: Section): Step[] {
  const steps: Step[] = [];
  const stack: { section: Section; next: number; block?: BlockEntry }[] = [{ section: root, next: 0 }];
  for (let top; (top = stack.at(-1));) {
    const { entries, depth } = top.section;
    if (top.next === entries.length) {
      stack.pop();
      // Indentation that a fork leaves open ends with the fork.
      if (depth !== 0 && entries.length > 0) steps.push({ kind: "shift", levels: -depth });
      if (top.block) steps.push(top.block);
      continue;
    }
    const entry = entries[top.next++];
    if (typeof entry === "string") steps.push(entry);
    else if (entry.kind === "section") stack.push({ section: entry, next: 0 });
    else if (entry.kind === "block") {
      steps.push(OPEN);
      stack.push({ section: entry.body, next: 0, block: entry });
    } else steps.push(entry);
  }
  return steps;
}
