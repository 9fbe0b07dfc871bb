// How each kind of construct ends, so that what the user puts next cannot run into it.
import { type Children, type Gap, terminator } from "@pewter-js/core";
import { isAmbient } from "../symbols/scopes.js";

const STARTS_SOMETHING = /^(?:[\p{ID_Continue}$"'`@#{(~]|\[(?!\])|\/\*\*|\+\+|--|!(?!=))/u;
const CONTINUING_WORD = /^(?:of|in|as|satisfies|instanceof|extends)\s/;

function startsOnSameLine(next: string, gap: Gap): boolean {
  return gap !== "line" && STARTS_SOMETHING.test(next) && !(gap === "space" && CONTINUING_WORD.test(next));
}

/** After a line break JavaScript ends a statement by itself, unless the next could continue it. */
function endsWithSemicolon(continuesOnNextLine: RegExp): Children {
  return terminator({
    text: ";",
    wouldJoin: (next, gap) => (gap === "line" ? continuesOnNextLine.test(next) : startsOnSameLine(next, gap)),
  });
}

export const endOfVariable = endsWithSemicolon(/^[([`]/);
export const endOfField = endsWithSemicolon(/^(?:[([*]|in(?:stanceof)?(?![\w$]))/);
export const endOfSignature = terminator({ text: ";", wouldJoin: startsOnSameLine });
export const endOfEntry = terminator({
  text: ",",
  wouldJoin: (next, gap) => startsOnSameLine(next, gap === "line" ? "space" : gap) || next.startsWith("..."),
});

/** After a call that is a statement. A bracket may be the user's way to go on with it, but a word cannot be. */
export const endOfExpression = terminator({
  text: ";",
  wouldJoin: (next, gap) => gap === "none" && /^[\p{ID_Start}$_]/u.test(next),
});

const touches = (next: string, gap: Gap): boolean => gap === "none" && STARTS_SOMETHING.test(next);
export const endOfBlock = terminator({ text: "", wouldJoin: touches });
const endOfAmbientBlock = terminator({ text: ";", never: true, wouldJoin: touches });

/** Among declarations without bodies, a semicolon after a brace would be a statement, and is not allowed. */
export function endOfDeclaration(): Children {
  return isAmbient() ? endOfAmbientBlock : endOfBlock;
}

export const semicolon = terminator({ text: ";", always: true, wouldJoin: touches });
