import type { BlockRule, Outline, Slot } from "./slot.js";

/** Surrounds a member of a collection, which may turn out to be a block or running text. */
export const MEMBER: BlockRule = { kind: "paragraph", before: 2, after: 2 };

const isEmphasis = (slot: Slot | undefined): boolean => slot !== undefined && !("kind" in slot.rule);

/** Puts a blank line between members whose text would touch, and gives the outline without their slots. */
export function decideSeams(outline: Outline): Outline {
  const { texts, slots } = outline;
  if (!slots.some(({ rule }) => rule === MEMBER)) return outline;
  const rest: Outline = { texts: [texts[0]], slots: [] };
  const startsInline = (i: number): boolean =>
    texts[i] ? /^\S/.test(texts[i]) : slots[i]?.rule === MEMBER ? startsInline(i + 1) : isEmphasis(slots[i]);
  let endsInline = /\S/.test(texts[0].slice(-1));
  slots.forEach((slot, i) => {
    const isSeam = slot.rule === MEMBER;
    if (isSeam && slot.isStart && endsInline && startsInline(i + 1)) slot.text = "\n\n";
    const text = slot.text + texts[i + 1];
    if (isSeam) rest.texts[rest.texts.length - 1] += text;
    else {
      rest.slots.push(slot);
      rest.texts.push(text);
    }
    if (text !== "" || !isSeam) endsInline = text === "" ? isEmphasis(slot) : /\S/.test(text.slice(-1));
  });
  return rest;
}
