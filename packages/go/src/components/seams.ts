// Decides from the printed text whether what meets at a seam is two statements, which need a line each.
import { type Children, enclose, type Passage, terminator } from "@pewter-js/core";
import { depthChange, endsOperand, isQuote, type Token, tokenize } from "../text/tokens.js";

/** What is beside a seam: a list with an item on each line, a call, text that starts a statement, or a component that could print anything. */
type Neighbour = "lines" | "call" | "statement" | "other";

const STARTS_WORD = /^(?!else\b)[\p{L}_]/u;
const BREAK = ["\n", ""] as const;

/** A keyword or an assignment. */
export const STARTS_STATEMENT =
  /^(?:(?:return|break|continue)\b|(?:if|for|switch|select|defer|go|var|const|type|func) [^-+=/%|.,)\]]|[\w.]+(?:\[.*\])?(?:(?:, [\w.]+)* [-+*/:|&]?= |\+\+|--))/;
export const STARTS_CALL = /^[\w.]+\(/;

const restOfLine = (passage: Passage): string => passage.readOn((text) => text.includes("\n"));

/** Whether a line that ends in a word is a whole statement. In any other, the word may be the start of a name. */
function isWhole(line: Token[]): boolean {
  const [first] = line;
  if (/^(?:if|for|switch|case|\})$/.test(first.text)) return false;
  if (/^(?:var|const|type)$/.test(first.text)) return line.length > 2;
  return first.text === "return" || line.some(({ text }) => /^[-+*/:|&]?=$/.test(text));
}

/** Whether a line cannot end here: it is inside parentheses, or a declared name or an element's type is still to come. */
function isUnfinished(line: Token[]): boolean {
  if (line.length === 2 && /^(?:var|const|type|func)$/.test(line[0].text)) return true;
  const open: number[] = [];
  let closed = -1;
  line.forEach(({ text }, i) => {
    if (depthChange(text) > 0) open.push(i);
    else if (depthChange(text) < 0) closed = open.pop() ?? -1;
  });
  if (open.length > 0 && line[open[open.length - 1]].text !== "{") return true;
  return line.at(-1)?.text === "]" && (closed === line.length - 2 || line[closed - 1]?.text === "map");
}

/** What follows a typed comment may be more of its words, unless it calls or assigns. */
function endsComment(passage: Passage, neighbour: Neighbour): boolean {
  if (neighbour !== "other") return true;
  const next = restOfLine(passage);
  return /^[^\n]*[(=]/.test(next) || STARTS_STATEMENT.test(next);
}

function separator(passage: Passage, neighbour: Neighbour): readonly [string, string] | undefined {
  const { previous } = passage;
  const mayEnd =
    neighbour === "lines"
      ? /[^\n \t][ \t]*$/
      : neighbour === "statement"
        ? /\S$/
        : /[\p{L}\d_)\]}"'`.!]$|\+\+$|--$/u;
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
  if (last.startsWith("//")) return endsComment(passage, neighbour) ? BREAK : undefined;
  if (/\s$/.test(previous) || !STARTS_WORD.test(after)) return undefined;
  if (/^(?:return|go|defer)$/.test(last)) return neighbour === "call" ? [" ", ""] : undefined;
  if (isUnfinished(line)) return undefined;
  if (last === "++" || last === "--") return BREAK;
  if (!endsOperand(last)) return undefined;
  // A type goes on after `[]` and `func()`, and a name may be made of several parts.
  const isName = /^[\p{L}\d_]/u.test(last);
  const mayGoOn =
    neighbour === "other"
      ? isName || last === "]" || (last === ")" && line.some(({ text }) => text === "func"))
      : neighbour === "call" && isName && line[0].text === "return";
  return !mayGoOn || (isWhole(line) && STARTS_STATEMENT.test(restOfLine(passage))) ? BREAK : undefined;
}

const seamBeside = (neighbour: Neighbour): Children =>
  enclose(undefined, (passage) => separator(passage, neighbour));

export const BESIDE_LINES = seamBeside("lines");
export const BESIDE_OTHER = seamBeside("other");
export const BEFORE_STATEMENT = seamBeside("statement");

/** Before a call, which starts a line if a statement or comment ends just before it. */
export const BEFORE_CALL = seamBeside("call");

/** After a call. A bracket or a dot may go on with it, but a word cannot. */
export const endOfCall: Children = terminator({
  text: "",
  wouldJoin: (next, gap) => gap === "none" && STARTS_WORD.test(next),
});
