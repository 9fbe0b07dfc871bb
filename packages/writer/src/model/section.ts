// What a writer records. Nothing is laid out until it is printed, since any section may still grow.
import type { Children } from "@pewter-js/core";

/** Something other than plain text on a line. */
export interface ChildEntry {
  kind: "child";
  child: Children;
  /** A docstring is documentation that is also a statement. */
  role?: "comment" | "docstring";
  /** The section that `child` prints, if it prints one. */
  body?: Section;
}

/** The indented body of a block, and its closing line. */
export interface BlockEntry {
  kind: "block";
  body: Section;
  closer: string;
  /** Stands in for a body that has no code. */
  filler: string | undefined;
}

/** An entry that holds no others. */
export type FlatEntry =
  | string
  | ChildEntry
  /** Text that is neither indented nor trimmed. */
  | { kind: "raw"; text: string }
  /** Is evaluated, but prints nothing. */
  | { kind: "silent"; child: Children }
  | { kind: "shift"; levels: number }
  | { kind: "blank"; count: number }
  /** `end` ends the line, and `rejoin` takes the last `end` back. */
  | { kind: "end" | "rejoin" | "imports" };

export type Entry = FlatEntry | BlockEntry | Section;

export const END: FlatEntry = { kind: "end" };

/** A place that can be written to: a file, a fork, a tag or a body. */
export class Section {
  readonly kind = "section";
  entries: Entry[] = [];
  /** How far it has been indented since its start. */
  depth = 0;

  constructor(
    /** The least that `depth` may be. The body of a block may step out to its opening line, for a label. */
    readonly floor = 0,
    /** It holds what deferred callbacks wrote, which is taken back before they run again. */
    readonly isProvisional = false,
  ) {}
}

/** `root` and all sections inside it. */
export function* sectionsIn(root: Section, withProvisional: boolean): Generator<Section> {
  const pending = [root];
  for (let section; (section = pending.pop());) {
    if (section.isProvisional && !withProvisional) continue;
    yield section;
    for (const entry of section.entries) {
      if (entry instanceof Section) pending.push(entry);
      else if (typeof entry !== "string" && "body" in entry && entry.body) pending.push(entry.body);
    }
  }
}

function isContent(entry: Entry): boolean {
  return typeof entry === "string" || entry.kind === "child" || entry.kind === "raw";
}

/** Whether anything but line breaks has been written to `root`. */
export function hasContent(root: Section, withProvisional: boolean): boolean {
  for (const { entries } of sectionsIn(root, withProvisional)) if (entries.some(isContent)) return true;
  return false;
}
