// JSX drops the line breaks between children, so a component's statements would run into the text beside them.
import {
  type Children,
  enclose,
  For,
  isComponentCreator,
  List,
  type Passage,
  terminator,
} from "@pewter-js/core";
import { endsOperand, isQuote, tokenize } from "../text/tokens.js";

/** What is beside a seam: a list with an item on each line, a call, or a component that could print anything. */
type Neighbour = "lines" | "call" | "other";

const STARTS_WORD = /^(?!else\b)[\p{L}_]/u;
const BREAK = ["\n", ""] as const;

function separator(passage: Passage, neighbour: Neighbour): readonly [string, string] | undefined {
  const { previous } = passage;
  const mayEnd = neighbour === "lines" ? /[^\n \t][ \t]*$/ : /[\p{L}\d_)\]}"'`.!]$|\+\+$|--$/u;
  if (!mayEnd.test(previous.slice(-200))) return undefined;
  const { after } = passage;
  if (!STARTS_WORD.test(after) && !(neighbour === "lines" && /^(?:[*(]|<-)/.test(after))) return undefined;

  const tokens = tokenize(passage.before);
  const line = tokens.slice(
    Math.max(
      0,
      tokens.findLastIndex(({ gap }) => gap.includes("\n")),
    ),
  );
  if (tokens.some(({ text }) => text === "`") || line.some(({ text }) => isQuote(text))) return undefined;
  const last = line.at(-1)?.text ?? "";
  if (last.startsWith("//")) {
    if (neighbour !== "other") return BREAK;
    // It may be a word of the comment, unless it calls or assigns.
    return /^[^\n]*[(=]/.test(passage.readOn((text) => text.includes("\n"))) ? BREAK : undefined;
  }
  if (/\s$/.test(previous) || !STARTS_WORD.test(after)) return undefined;
  if (/^(?:return|go|defer)$/.test(last)) return neighbour === "call" ? [" ", ""] : undefined;
  if (last === "++" || last === "--") return BREAK;
  // A type goes on after `[]` and `func()`, and a name may be made of several parts.
  if (
    last === "]"
      ? neighbour !== "lines"
      : last === ")" && line.some(({ text }) => text === "func") && neighbour === "other"
  )
    return undefined;
  return endsOperand(last) && (neighbour !== "other" || !/^[\p{L}\d_]/u.test(last)) ? BREAK : undefined;
}

const seamBeside = (neighbour: Neighbour): Children =>
  enclose(undefined, (passage) => separator(passage, neighbour));

const [BESIDE_LINES, BESIDE_OTHER] = [seamBeside("lines"), seamBeside("other")];

/** Before a call, which starts a line if a statement or comment ends just before it. */
export const startOfCall: Children = seamBeside("call");

/** After a call. A bracket or a dot may go on with it, but a word cannot. */
export const endOfCall: Children = terminator({
  text: "",
  wouldJoin: (next, gap) => gap === "none" && STARTS_WORD.test(next),
});

const INLINE = ["joiner", "comma", "semicolon", "line", "softline", "space"];

function withSeams(child: Children): Children {
  if (Array.isArray(child)) return child.map(withSeams);
  if (!isComponentCreator(child)) return typeof child === "function" ? () => withSeams(child()) : child;
  const { component, props } = child;
  const isLines = (component === For || component === List) && !INLINE.some((name) => name in props);
  const seam = isLines ? BESIDE_LINES : BESIDE_OTHER;
  return [seam, child, seam];
}

/** The children of a block or a file, with a line break wherever a component and its neighbour are two statements. */
export function statementsOf(props: { children?: Children }): Children {
  return () => {
    const { children } = props;
    return isComponentCreator(children) ? children : withSeams(children);
  };
}
