// The parentheses that an expression needs where it stands. They are chosen from its printed text, so it
// makes no difference which components wrote that.
import {
  type Children,
  enclose,
  type EnclosureRule,
  isRefkeyable,
  type Passage,
  seam,
  SourceFileContext,
  useContext,
} from "@pewter-js/core";
import { type Shape, shapeOf } from "../../grammar/precedence.js";
import { lacksSemicolon, placeOf } from "../../grammar/statement-start.js";
import { outerTokensOf } from "../../grammar/tokens.js";
import { typescript } from "../../link/language.js";
import { STATEMENT, usePosition } from "../../symbols/position.js";
import { endOfExpression } from "../terminators.js";
import { sortOf } from "../../grammar/outline.js";
import { useStyle } from "../../style/format-options.js";

const PARENTHESES = ["(", ")"] as const;

/** `head` is a chain's only part, `continued head` the first of several, and `heritage` what `extends` or `@` is followed by. */
export type Place = "callee" | "head" | "continued head" | "awaited head" | "new" | "tag" | "heritage";

/** A member, a call or a template follows at once. */
const isContinued = (after: string): boolean => /^(?:\s*\??\.(?!\.\.)|[([`]|<(?! ))/.test(after);

function isTooLoose({ isLoose, hasCall, hasOptionalChain }: Shape, place: Place): boolean {
  return (
    isLoose || (place === "new" && hasCall) || ((place === "new" || place === "tag") && hasOptionalChain)
  );
}

/** At the start of a statement these would open a block or a declaration. */
const OPENS_STATEMENT = /^\s*(?:\{|(?:async\s+)?function\b|class\b)/;

/** Starts with a semicolon where the bracket would continue the statement before it. */
function parenthesesAt(passage: Passage, isStatement: boolean): readonly [string, string] {
  return isStatement && placeOf(passage) === "unended" ? [";(", ")"] : PARENTHESES;
}

export function startsWithText(content: Children): boolean {
  return typeof content === "string" || (Array.isArray(content) && startsWithText(content[0]));
}

function ruleFor(place: Place, isTyped: boolean, isStatement: boolean): EnclosureRule {
  const wrapsFunction = (place === "callee" || place === "tag") && useStyle().isPrettier;
  return (passage) => {
    const { text, after } = passage;
    if (place === "head" && !isContinued(after)) return undefined;
    const shape = shapeOf(text);
    // In `target="await client.send"`, the user means the whole call.
    if (!shape || (isTyped && shape.isPrefixedName && place !== "heritage")) return undefined;
    const isInteger =
      /^\d[\d_]*$/.test(text) &&
      (place === "continued head" ? !/^\s*[[(?]/.test(after) : /^\s*\./.test(after));
    if (
      isInteger ||
      (wrapsFunction && sortOf(text) === "function") ||
      isTooLoose(shape, place) ||
      (OPENS_STATEMENT.test(text) && placeOf(passage))
    )
      return parenthesesAt(passage, isStatement);
    return isStatement && /^[([`]/.test(text) && placeOf(passage) === "unended" ? [";", ""] : undefined;
  };
}

/** `content`, in parentheses if its place needs them. */
export function operand(content: Children, place: Place, isStatement = false): Children {
  if (isRefkeyable(content) || (typeof content === "string" && /^[A-Za-z_$][\w$.]*$/.test(content)))
    return content;
  return enclose(content, ruleFor(place, startsWithText(content), isStatement));
}

export function isStatementPosition(): boolean {
  return usePosition() === STATEMENT;
}

const guardStart: EnclosureRule = ({ text, before }) =>
  text.startsWith("(") && lacksSemicolon(before) ? [";", ""] : undefined;

/** Parentheses are chosen after the semicolon before them is left out, so they may need one of their own. */
function guarded(statement: Children): Children {
  return useStyle().semi ? statement : enclose(statement, guardStart);
}

function isInOtherLanguage(): boolean {
  const file = useContext(SourceFileContext);
  return file !== undefined && file.language !== typescript;
}

/** One whole expression. In a list it is an item, and as a statement it does not run into the next. */
export function whole(content: Children, isStatement = false): Children {
  return isStatement && !isInOtherLanguage()
    ? [seam(), guarded(content), endOfExpression(useStyle())]
    : [seam(), content];
}

/** Something is done with the expression, or it is ended as a statement. */
const isUsed = (after: string): boolean =>
  isContinued(after) || /^\s*(?:;|(?:as|satisfies|instanceof)\b)/.test(after);

const guardBracket: EnclosureRule = (passage) =>
  isUsed(passage.after) &&
  /^[-([`]/.test(passage.text) &&
  /\n\s*$/.test(passage.previous) &&
  placeOf(passage) === "unended"
    ? [";", ""]
    : undefined;

/** An expression that may start with a bracket or a sign, which would continue a statement on the line before. */
export function literal(content: Children): Children {
  return whole(isStatementPosition() ? guarded(enclose(content, guardBracket)) : content);
}

const guardBrace: EnclosureRule = (passage) => {
  const place = placeOf(passage);
  if (place === undefined || !OPENS_STATEMENT.test(passage.text)) return undefined;
  if (place === "arrow") return passage.text.startsWith("{") ? PARENTHESES : undefined;
  const { after } = passage;
  // A brace after a word or a parenthesis may be meant as a body, unless something is done with it.
  if (!isUsed(after)) return undefined;
  return place === "statement"
    ? PARENTHESES
    : isContinued(after) || /\n\s*$/.test(passage.previous)
      ? [";(", ")"]
      : undefined;
};

/** An object or a function, in parentheses where it would be read as a block or a declaration. */
export function braced(content: Children): Children {
  const enclosed = enclose(content, guardBrace);
  return whole(isStatementPosition() ? guarded(enclosed) : enclosed);
}

const guardArrow: EnclosureRule = (passage) =>
  isContinued(passage.after) || /(?:\|\||&&|\?\?)\s*$/.test(passage.previous) ? PARENTHESES : undefined;

/** An arrow function, in parentheses where the user's text calls it or makes it an operand. */
export function arrow(content: Children): Children {
  return literal(enclose(content, guardArrow));
}

/** `then`, `catch` and `finally` belong to the promise, so there the `await` is meant for the whole chain. */
const guardAwait: EnclosureRule = (passage) =>
  isContinued(passage.after) && !/^\s*\.(?:then|catch|finally)\b/.test(passage.after)
    ? PARENTHESES
    : undefined;

/** `await content`, in parentheses where something is done with its result. */
export function awaited(content: Children): Children {
  const expression = enclose(["await ", content], guardAwait);
  return isStatementPosition() ? enclose(expression, guardBracket) : expression;
}

const guardNumber: EnclosureRule = ({ text, after }) =>
  /^\.[^\d.]/.test(after) && /^-|^\d+$/.test(text) ? PARENTHESES : undefined;

/** A number, in parentheses where the user's text takes a member of it. */
export function number(content: Children): Children {
  return literal(enclose(content, guardNumber));
}

const guardBody: EnclosureRule = ({ text }) =>
  text.trimStart().startsWith("{") || outerTokensOf(text).some((token) => token.text === ",")
    ? PARENTHESES
    : undefined;

/** The expression that is an arrow's body. */
export function arrowBody(content: Children): Children {
  return enclose(content, guardBody);
}
