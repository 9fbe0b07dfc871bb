import { type Children, type ContextKey, provideContext, useContext } from "@pewter-js/core";
import {
  type Chain,
  chainOf,
  isCallLink,
  isFunction,
  isSimple,
  itemsIn,
  sortOf,
} from "../../grammar/outline.js";
import { byText, mustBreak, type Piece, useTabWidth } from "./by-text.js";

const isIndex = (link: string): boolean => /^(?:\?\.)?\[/.test(link);
const isNumericIndex = (link: string): boolean => /^(?:\?\.)?\[\d+\]$/.test(link);
const isFactory = (name: string): boolean => /^[A-Z]|^[$_]+$/.test(name);

/** Where each line starts if the chain, which ends with a call, is broken. A short chain has none. */
export function lineStartsOf({ head, links }: Chain, isStatement: boolean): number[] {
  let i = 0;
  while (i < links.length && (isCallLink(links[i]) || isNumericIndex(links[i]))) i++;
  const startsWithCall = head.endsWith(")") && !/^(?:\(|new )/.test(head);
  while (!startsWithCall && i + 1 < links.length && !isCallLink(links[i]) && !isCallLink(links[i + 1])) i++;
  const starts = i < links.length ? [i] : [];
  for (let hasCall = false; i < links.length; i++) {
    if (isCallLink(links[i])) hasCall = true;
    else if (hasCall && !isNumericIndex(links[i])) [hasCall, starts[starts.length]] = [false, i];
  }
  if (starts.length === 0) return starts;
  const isComputed = isIndex(links[starts[0]]);
  const lastName = /\.([\w$]+)$/.exec(starts[0] === 0 ? head : links[starts[0] - 1])?.[1];
  const isShort = head === "this" || isFactory(head) || (isStatement && head.length <= useTabWidth());
  const keepsFirstCall =
    starts[0] === 0 && sortOf(head) === "name"
      ? isShort || isComputed
      : !!lastName && (isFactory(lastName) || isComputed);
  const lines = starts.slice(keepsFirstCall ? 1 : 0);
  return lines.length > 1 ? lines : [];
}

function callChain(head: Piece, links: Piece[], isStatement: boolean): Children {
  const texts = links.map(({ text }) => text);
  const starts = lineStartsOf({ head: head.text, links: texts }, isStatement);
  const joined = (from: number, to?: number): Children =>
    links.slice(from, to).map(({ content }, i) => [starts.includes(from + i) && <sbr />, content]);
  if (starts.length === 0) return [head.content, joined(0)];
  const calls = texts.filter(isCallLink).map(itemsIn);
  const lastLine = starts[starts.length - 1];
  const firstTall = links.findIndex(mustBreak);
  const isBroken =
    (calls.length > 2 && !calls.flat().every((arg) => isSimple(arg))) ||
    mustBreak(head) ||
    (firstTall >= 0 && (firstTall < lastLine || calls.slice(0, -1).flat().some(isFunction)));
  // Arguments that take several lines anyway do not break the chain before them.
  const end = isBroken || firstTall < 0 ? links.length : firstTall;
  const id = Symbol("chain");
  const lines = <indent children={joined(starts[0], end)} />;
  return [
    <group id={id} shouldBreak={isBroken} children={[head.content, joined(0, starts[0]), lines]} />,
    <indentIfBreak groupId={id} children={joined(end)} />,
  ];
}

function layout(head: Piece, links: Piece[], isStatement: boolean, isAssigned: boolean): Children {
  const end = links.findLastIndex(({ text }) => isCallLink(text)) + 1;
  const members = links.slice(end).map(({ text, content }, i) => {
    const isOnlyMember = links.length === 1 && sortOf(head.text) === "name";
    const followsCall = isAssigned && end > 0 && i === 0 && links[end - 1].text.length > 2;
    const staysOnLine = isIndex(text) || isOnlyMember || followsCall;
    return staysOnLine ? content : <group children={<indent children={[<sbr />, content]} />} />;
  });
  // Only calls of members make a chain: in `a.b()()`, the last call comes after it.
  let last = end;
  while (last > 1 && isCallLink(links[last - 2].text)) last--;
  return [
    callChain(head, links.slice(0, last), isStatement && last === links.length),
    links.slice(last, end).map(({ content }) => content),
    members,
  ];
}

/** The pieces of each chain within the head of another, by its text. */
const HeadContext: ContextKey<Map<string, Piece[]>> = { default: undefined };

const keyOf = (pieces: Piece[]): string => pieces.map(({ text }) => text.replace(/\s+/g, "")).join("");

/** `head` and the accesses and calls after it, which have no line breaks of their own before them. */
export function prettierChain(
  head: Children,
  links: Children[],
  isStatement: boolean,
  isAssigned: boolean,
): Children {
  const [outer, inner] = [useContext(HeadContext), new Map<string, Piece[]>()];
  const watched = (): Children => {
    provideContext(HeadContext, inner);
    return head;
  };
  return byText([typeof head === "string" ? head : watched, ...links], ([first, ...rest]) => {
    // A head that is a chain itself is laid out as the start of this one.
    const pieces = [...(inner.get(keyOf([first])) ?? [first]), ...rest];
    if (pieces.length > 1) outer?.set(keyOf(pieces), pieces);
    return layout(pieces[0], pieces.slice(1), isStatement, isAssigned);
  });
}

function isShortArgument(given: string, width: number): boolean {
  const code = given.replace(/^[-+!~]+/, "");
  const sort = sortOf(code);
  if (sort === "number" || /^(?:true|false|null|this|\d+n)$/.test(code)) return true;
  if (sort === "template") return !code.includes("${") && code.length - 2 <= width / 4;
  return (sort === "name" || sort === "string" || /^[\w$]+\(\)$/.test(code)) && code.length <= width / 4;
}

/** Whether `code` is a chain with little in it to break, which is better moved to the next line whole. */
export function breaksPoorly(code: string, width: number): boolean {
  const chain = code.startsWith("new ") ? undefined : chainOf(code);
  if (!chain || sortOf(chain.head) !== "name" || /<[^(]*[,|&{]/.test(chain.head)) return false;
  const links = chain.links.slice(0, chain.links.findLastIndex(isCallLink) + 1);
  const isPoor = (args: string[]): boolean =>
    args.length <= 1 && args.every((arg) => isShortArgument(arg, width));
  return (
    links.filter(isCallLink).map(itemsIn).every(isPoor) &&
    lineStartsOf({ ...chain, links }, false).length === 0
  );
}
