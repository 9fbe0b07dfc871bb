import { refuse } from "@pewter-js/core";
import type { BlockRule, ContainerKind, Outline, Slot } from "./slot.js";

interface Edge {
  slot: Slot;
  rule: BlockRule;
}

const isBlank = (text: string): boolean => !/[^ \t\n]/.test(text);

function trailingSpace(text: string): string {
  let start = text.length;
  while (start > 0 && isBlank(text[start - 1])) start--;
  return text.slice(start);
}

/** Whether `text` ends in a block of HTML, which only a blank line ends. */
function endsInHtml(text: string): boolean {
  return /^ {0,3}<\/?[a-z][\w-]*(\s|\/?>|$)/im.test(text.slice(text.lastIndexOf("\n\n") + 1));
}

/** Adds the line breaks that `space`, the white space around `edges`, lacks. */
function part(
  edges: Edge[],
  space: string,
  spaceBeforeLast: string,
  afterHtml: boolean,
  isMdx: boolean,
): void {
  const ended = edges.findLast(({ slot }) => !slot.isStart);
  const started = edges.findLast(({ slot }) => slot.isStart);
  const previous = ended?.rule.lastKind ?? ended?.rule.kind;
  const next = started?.rule.kind;
  const afterList = previous?.startsWith("list");
  // These two end a list by themselves.
  const interrupts = afterList && (next === "heading" || next === "code");
  const needed = interrupts
    ? 1
    : Math.max(ended?.rule.after ?? (afterHtml ? 2 : 1), started?.rule.before ?? 1);
  const missing = needed - (space.split("\n").length - 1);
  const isIndented = started && /[ \t]$/.test(spaceBeforeLast);
  const { slot } = started ?? edges[0];
  slot.text = "\n".repeat(Math.max(missing, isIndented ? 1 : 0));
  // No number of blank lines parts a list from another of its kind, or from indented text.
  if (afterList && (next === previous || next === "indented"))
    slot.text += isMdx ? "{/* */}\n\n" : "<!-- -->\n\n";
}

/** Decides what each end of a block prints, so that no block runs into its neighbour. */
export function decideBlockGaps(
  { texts, slots }: Outline,
  container: ContainerKind | undefined,
  isMdx: boolean,
): void {
  let edges: Edge[] = [];
  let space = "";
  let isFirst = false;
  let afterHtml = false;
  slots.forEach((slot, i) => {
    const { rule } = slot;
    if (!("kind" in rule)) return;
    if (rule.kind === "frontmatter" && slot.isStart && (i > 0 || texts[0] !== ""))
      refuse(
        "<Frontmatter> is not the first thing in its file, so it would be read as text.\nMove it to the top.",
      );
    if (edges.length === 0) {
      space = trailingSpace(texts[i]);
      afterHtml = endsInHtml(texts[i]);
      isFirst = i === 0 && isBlank(texts[0]);
    }
    edges.push({ slot, rule });
    const next = texts[i + 1];
    const following = slots.at(i + 1);
    const before = space;
    space += /^[ \t\n]*/.exec(next)?.[0] ?? "";
    if (isBlank(next) && (!following || "kind" in following.rule)) return;
    if (!isFirst) part(edges, space, before, afterHtml, isMdx);
    else if (slot.isStart && container && rule.guard?.container === container) slot.text = rule.guard.text;
    edges = [];
  });
}
