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
import { isGiven } from "@pewter-js/core/language";
import { endsOperand, isQuote, tokenize } from "../text/tokens.js";

/** What is beside a seam: a list with an item on each line, a call, text that starts a statement, or a component that could print anything. */
type Neighbour = "lines" | "call" | "statement" | "other";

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
    if (neighbour === "lines" || neighbour === "call") return BREAK;
    // It may be a word of the comment, unless it calls or assigns.
    return /^[^\n]*[(=]/.test(passage.readOn((text) => text.includes("\n"))) ? BREAK : undefined;
  }
  if (/\s$/.test(previous) || !STARTS_WORD.test(after)) return undefined;
  if (/^(?:return|go|defer)$/.test(last)) return neighbour === "call" ? [" ", ""] : undefined;
  if (neighbour === "statement" && line.length === 2 && /^(?:var|const|type)$/.test(line[0].text))
    return undefined;
  if (last === "++" || last === "--") return BREAK;
  // A type goes on after `[]` and `func()`, and a name may be made of several parts.
  if (
    last === "]"
      ? neighbour !== "lines" && neighbour !== "statement"
      : last === ")" && line.some(({ text }) => text === "func") && neighbour === "other"
  )
    return undefined;
  return endsOperand(last) && (neighbour !== "other" || !/^[\p{L}\d_]/u.test(last)) ? BREAK : undefined;
}

const seamBeside = (neighbour: Neighbour): Children =>
  enclose(undefined, (passage) => separator(passage, neighbour));

const [BESIDE_LINES, BESIDE_OTHER, BEFORE_STATEMENT] = [
  seamBeside("lines"),
  seamBeside("other"),
  seamBeside("statement"),
];

/** Before a call, which starts a line if a statement or comment ends just before it. */
export const startOfCall: Children = seamBeside("call");

/** After a call. A bracket or a dot may go on with it, but a word cannot. */
export const endOfCall: Children = terminator({
  text: "",
  wouldJoin: (next, gap) => gap === "none" && STARTS_WORD.test(next),
});

const INLINE = ["joiner", "comma", "semicolon", "line", "softline", "space"];

/** A keyword, an assignment or a call. */
const STARTS_STATEMENT =
  /^(?:(?:return|break|continue)\b|(?:if|for|switch|select|defer|go|var|const|type|func) |[\w.]+(?:\[.*\])?(?:(?:, [\w.]+)* [-+*/:|&]?= |\+\+|--))/;
const STARTS_CALL = /^[\w.]+\(/;

/** A text or template as it was typed, with a letter for anything else in it. */
const sketchOf = (piece: Children): string =>
  typeof piece === "string" ? piece : Array.isArray(piece) ? piece.map(sketchOf).join("") : piece ? "x" : "";

/** Whether two neighbours are statements by their own text. A bare word may be part of a name. */
function areStatements(first: Children, second: Children): boolean {
  if (typeof second !== "string" && !Array.isArray(second)) return false;
  const before = sketchOf(first);
  if (!/[ (+-]/.test(before.trim())) return false;
  const next = sketchOf(second);
  return STARTS_STATEMENT.test(next) || (/[)}"]$/.test(before) && STARTS_CALL.test(next));
}

function withSeams(child: Children): Children {
  if (Array.isArray(child)) {
    const items: Children[] = child.filter(isGiven);
    return items.map((each, i) =>
      i > 0 && areStatements(items[i - 1], each) ? [BEFORE_STATEMENT, withSeams(each)] : withSeams(each),
    );
  }
  if (!isComponentCreator(child)) return typeof child === "function" ? () => withSeams(child()) : child;
  const { component, props } = child;
  const isLines = (component === For || component === List) && !INLINE.some((name) => name in props);
  const seam = isLines ? BESIDE_LINES : BESIDE_OTHER;
  return [seam, child, seam];
}

/** The children of a block or a file, with a line break wherever two neighbours are two statements. */
export function statementsOf(props: { children?: Children }): Children {
  return () => {
    const { children } = props;
    return isComponentCreator(children) ? children : withSeams(children);
  };
}
