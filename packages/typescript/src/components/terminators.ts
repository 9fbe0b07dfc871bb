// How each kind of construct ends, so that what the user puts next cannot run into it.
import { type Children, enclose, type Gap, terminator } from "@pewter-js/core";
import { endsWithCall } from "../grammar/statement-start.js";
import { INFIX_WORDS } from "../grammar/tokens.js";
import { useStyle } from "../style/format-options.js";
import type { Style } from "../style/style.js";
import { STATEMENT, usePosition } from "../symbols/position.js";
import { isAmbient } from "../symbols/scopes.js";

type Joins = (next: string, gap: Gap, before?: () => string) => boolean;

/** The end of a construct, in a style. */
type Ending = (style: Style) => Children;

const STARTS_SOMETHING = /^(?:[\p{ID_Continue}$"'`@#{(~]|\[(?!\])|\/\*\*|\+\+|--|!(?!=))/u;
const CONTINUING_WORD = /^(?:of|in|as|satisfies|instanceof|extends)\s/;

/** What would continue the line before it. A comment may hide such code, and a keep may be given some. */
const CONTINUES = /^\s*(?:[-+*([`<]|\/(?!\*\*)|in(?:stanceof)?(?![\w$]))/;

const startsOnSameLine: Joins = (next, gap) =>
  gap !== "line" && STARTS_SOMETHING.test(next) && !(gap === "space" && CONTINUING_WORD.test(next));

const touches: Joins = (next, gap) => gap === "none" && STARTS_SOMETHING.test(next);

/** Whether the line ends here, and the next is not the user's way to go on. */
const endsLine: Joins = (next, gap) =>
  gap === "line" &&
  (STARTS_SOMETHING.test(next) || /^(?:\}|\/[/*])/.test(next)) &&
  !CONTINUING_WORD.test(next);

/** Drops the semicolon that follows, and has one only where the next text is on this line or matches `continues`. */
function withoutSemicolon(joins: Joins, continues?: RegExp): Children {
  return () => {
    // A terminator is asked about the next text unless that is its own punctuation.
    let isEnd = true;
    const wouldJoin: Joins = (next, gap, before) => (isEnd = joins(next, gap, before));
    const isNeeded = (after: string): boolean =>
      /^\s*\n|^\s*$|^;$/.test(after) ? !!continues?.test(after) : true;
    return [
      enclose(undefined, ({ after }) => (isEnd && isNeeded(after) ? [";", ""] : undefined)),
      terminator({ text: ";", never: true, wouldJoin }),
    ];
  };
}

function ending(usual: Children, prettier: Children, bare: Children): Ending {
  return ({ isPrettier, semi }) => (isPrettier ? (semi ? prettier : bare) : usual);
}

const semicolonIf = (wouldJoin: Joins): Children => terminator({ text: ";", wouldJoin });

/** A terminator cannot see the end of the file, but an enclosure can. */
const lastSemicolon = enclose(undefined, ({ after }) => (after.trim() === "" ? [";", ""] : undefined));

/** After a line break JavaScript ends a statement by itself, unless the next could continue it. */
function statementEnding(continuesOnNextLine: RegExp, atEndOfFile?: Children): Ending {
  const joins: Joins = (next, gap) =>
    gap === "line" ? continuesOnNextLine.test(next) : startsOnSameLine(next, gap);
  const prettier = semicolonIf((next, gap) => joins(next, gap) || endsLine(next, gap));
  return ending(semicolonIf(joins), [atEndOfFile, prettier], withoutSemicolon(joins, CONTINUES));
}

export const endOfVariable = statementEnding(/^[([`]/, lastSemicolon);
export const endOfField = statementEnding(/^(?:[([*]|in(?:stanceof)?(?![\w$]))/);

export const endOfSignature = ending(
  semicolonIf(startsOnSameLine),
  semicolonIf((next, gap) => startsOnSameLine(next, gap) || endsLine(next, gap)),
  withoutSemicolon(startsOnSameLine),
);

const startsEntry: Joins = (next, gap) =>
  startsOnSameLine(next, gap === "line" ? "space" : gap) || next.startsWith("...");
const lastComma = terminator({
  text: ",",
  wouldJoin: (next, gap) => startsEntry(next, gap) || endsLine(next, gap),
});
export const endOfEntry = ending(terminator({ text: ",", wouldJoin: startsEntry }), lastComma, lastComma);

function startsWord(next: string, gap: Gap, before?: () => string): boolean {
  const [word] = (gap === "none" && /^[\p{ID_Start}$_][\p{ID_Continue}$]*/u.exec(next)) || [];
  return word !== undefined && !INFIX_WORDS.has(word) && endsWithCall(before?.() ?? "");
}
const beforeWord = semicolonIf(startsWord);

/** After a call that is a statement. A bracket may be the user's way to go on with it, but a word cannot be. */
export const endOfExpression = ending(beforeWord, beforeWord, withoutSemicolon(startsWord, CONTINUES));

const always = terminator({ text: ";", always: true, wouldJoin: touches });
export const semicolon = ending(
  always,
  always,
  withoutSemicolon(() => true, CONTINUES),
);

export const endOfLine = terminator({ text: "", wouldJoin: touches });
const endOfBraces = terminator({ text: ";", never: true, wouldJoin: touches });

/** After a body. Prettier has no semicolon there. */
export const endOfBlock = ending(endOfLine, endOfBraces, endOfBraces);

/** After the block of a statement, which the default style leaves as the user goes on. */
export const endOfStatement = ending(undefined, endOfBraces, endOfBraces);

/** The user's text may make an expression of a class or a function, and its semicolon is then needed. */
const endOfDefinition = withoutSemicolon(touches, /^\s*[-+([`]/);

/** Among declarations without bodies, a semicolon after a brace would be a statement, and is not allowed. */
export function endOfDeclaration(canBeExpression = false): Children {
  if (isAmbient()) return endOfBraces;
  if (!useStyle().isPrettier || usePosition() !== STATEMENT) return endOfLine;
  return canBeExpression ? endOfDefinition : endOfBraces;
}
