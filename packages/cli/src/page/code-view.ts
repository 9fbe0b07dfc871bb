// Shows one file. Its lines are made in blocks as they come into view, so that size does not slow it.
import { byId, element } from "./dom.js";
import { type Token, tokensOf } from "./highlight.js";
import {
  data,
  lastAtMost,
  lineAt,
  lineStarts,
  lineText,
  type Place,
  spanIndexAt,
  stackOf,
  titleOf,
} from "./model.js";

const BLOCK = 100;

export const code = byId("code");
let file = -1;
let tokens: Token[] = [];
let blocks: HTMLElement[] = [];
let picked = -1;
let marked = -1;

function paint(piece: HTMLElement): void {
  const index = Number(piece.dataset.span);
  piece.classList.toggle("picked", index === picked);
  piece.classList.toggle("kin", stackOf(data.files[file].spans[index][2]).includes(marked));
}

/** A line, cut wherever a token or a span starts or ends. */
function makeLine(line: number): HTMLElement {
  const { contents, spans } = data.files[file];
  const row = element("div", { class: "line", "data-number": line + 1 });
  const start = lineStarts(file)[line];
  const end = start + lineText(file, line).length;
  for (let at = start; at < end;) {
    const token = lastAtMost(tokens, at, (each) => each.start);
    const index = spanIndexAt(file, at);
    const [from = Infinity, to = Infinity, , , isReference] = spans[index] ?? [];
    const isInSpan = from <= at && at < to;
    const stop = Math.min(end, tokens[token + 1]?.start ?? end, isInSpan ? to : from > at ? from : end);
    const piece = element("span", { "data-kind": tokens[token].kind }, contents.slice(at, stop));
    if (isInSpan) {
      Object.assign(piece.dataset, { span: index, offset: at });
      piece.classList.toggle("reference", isReference === 1);
      paint(piece);
    }
    row.append(piece);
    at = stop;
  }
  return row;
}

const linesIn = (block: number): number => Math.min(BLOCK, lineStarts(file).length - block * BLOCK);

function fill(block: number): void {
  if (blocks[block]?.childElementCount !== 0) return;
  for (let line = 0; line < linesIn(block); line++) blocks[block].append(makeLine(block * BLOCK + line));
}

const observer = new IntersectionObserver(
  (entries) =>
    entries.forEach(
      ({ isIntersecting, target }) => isIntersecting && fill(blocks.findIndex((block) => block === target)),
    ),
  { root: code, rootMargin: "1000px" },
);

function open(next: number): void {
  file = next;
  tokens = tokensOf(data.files[file]);
  byId("path").textContent = titleOf(data.files[file]);
  observer.disconnect();
  blocks = Array.from({ length: Math.ceil(lineStarts(file).length / BLOCK) }, (_, index) => {
    const block = element("div", { class: "block" });
    block.style.height = `calc(${linesIn(index)} * var(--line))`;
    observer.observe(block);
    return block;
  });
  code.replaceChildren(...blocks);
  code.scrollTo(0, 0);
}

/** Tints all the text that a component printed, by itself or through others. */
export function markComponent(component: number): void {
  marked = component;
  code.querySelectorAll<HTMLElement>("[data-span]").forEach(paint);
}

export function showPlace(place: Place): void {
  if (place.file !== file) open(place.file);
  const line = lineAt(place);
  const block = Math.floor(line / BLOCK);
  fill(block);
  picked = place.offset === undefined ? -1 : spanIndexAt(file, place.offset);
  markComponent(data.files[file].spans[picked]?.[2] ?? -1);
  const row = blocks[block].children[line % BLOCK];
  const [box, view] = [row.getBoundingClientRect(), code.getBoundingClientRect()];
  const isNear = box.bottom > view.top - box.height * 3 && box.top < view.bottom + box.height * 3;
  (row.querySelector(".picked") ?? row).scrollIntoView({
    block: isNear ? "nearest" : "center",
    inline: "nearest",
  });
}
