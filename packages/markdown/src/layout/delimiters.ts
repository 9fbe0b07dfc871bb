import type { EmphasisRule, Outline } from "./slot.js";

const isSpace = (character: string): boolean => /^\s?$/.test(character);
/** Parsers disagree on symbols beyond ASCII, so those count as whichever is less safe. */
const isSurelyPunctuation = (character: string): boolean => /^[!-/:-@[-`{-~]$/.test(character);
const isSurelyWord = (character: string): boolean => /^[\p{L}\p{N}\p{M}]$/u.test(character);

/** CommonMark's flanking rule, for a delimiter between these two characters. */
function flanks(delimiter: string, outside: string, inside: string): boolean {
  if (isSpace(inside) || outside === delimiter[0] || inside === delimiter[0]) return false;
  if (isSpace(outside) || isSurelyPunctuation(outside)) return true;
  return delimiter !== "_" && isSurelyWord(inside);
}

/** Gives each emphasis a delimiter that a parser will pair up where it stands, or else HTML tags. */
export function decideDelimiters({ texts, slots }: Outline): void {
  const characterOf = (i: number): string => {
    const slot = slots[i];
    return !slot || "kind" in slot.rule ? "" : slot.text[0] || "<";
  };
  const before = (i: number): string => texts[i].at(-1) ?? characterOf(i - 1);
  const after = (i: number): string => texts[i + 1][0] ?? characterOf(i + 1);

  function decide(rule: EmphasisRule, start: number, end: number, isNested: boolean): void {
    const delimiter = rule.delimiters.find(
      (candidate) =>
        !(isNested && candidate[0] === "*" && !isSpace(before(start))) &&
        flanks(candidate, before(start), after(start)) &&
        flanks(candidate, after(end), before(end)),
    );
    slots[start].text = delimiter ?? `<${rule.tag}>`;
    slots[end].text = delimiter ?? `</${rule.tag}>`;
  }

  const open: number[] = [];
  const pairs: Parameters<typeof decide>[] = [];
  slots.forEach(({ rule, isStart }, i) => {
    if ("kind" in rule) return;
    if (isStart) return void open.push(i);
    const start = open.pop() ?? 0;
    // A delimiter in emphasis of its own kind could close that.
    const repeats = open.some((outer) => slots[outer].rule === rule);
    pairs.push([repeats ? { ...rule, delimiters: [] } : rule, start, i, open.length > 0]);
  });
  for (const pair of pairs.sort((a, b) => a[1] - b[1])) decide(...pair);
}
