// Tells from the text of an expression or a type how tightly it holds together.
import { endsOperand, INFIX_WORDS, outerTokensOf, type Token } from "./tokens.js";

/** What stands outside all brackets of an expression. */
export interface Shape {
  /** It has an operator, so no member or call can follow it. */
  isLoose: boolean;
  /** It is only words such as `await` before a name, which may be meant for all that follows. */
  isPrefixedName: boolean;
  /** It has a call that no `new` takes for its own. */
  hasCall: boolean;
  hasOptionalChain: boolean;
}

const PREFIX = /^(?:await|yield|typeof|void|delete|[!~+-]|\+\+|--|<)$/;
const ASSIGNMENT = /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/;
const PREFIXED_NAME = /^(?:(?:await|yield\*?|typeof|void|delete|new)\s+|!)+[\p{ID_Continue}$.#?]+$/u;

/** The index after the body of the function or class that `tokens` start with, or 0. */
function afterDefinition(tokens: Token[]): number {
  if (!/^(?:function|class)$/.test(tokens[tokens[0]?.text === "async" ? 1 : 0]?.text ?? "")) return 0;
  return tokens.findIndex(({ text }, i) => text === "{" && !/^[:|&]$/.test(tokens[i - 1].text)) + 2;
}

/** Undefined for text that is no expression, such as `return f` or `x = f`: the user means it to stay as it is. */
export function shapeOf(code: string): Shape | undefined {
  const tokens = outerTokensOf(code);
  const shape = {
    isLoose: PREFIX.test(tokens[0]?.text ?? ""),
    isPrefixedName: PREFIXED_NAME.test(code.trim()),
    hasCall: false,
    hasOptionalChain: false,
  };
  let news = 0;
  for (let i = afterDefinition(tokens); i < tokens.length; i++) {
    const { kind, text } = tokens[i];
    const follows = endsOperand(tokens[i - 1], tokens[i - 2]) || (i > 1 && tokens[i - 1].text === "!");
    const isMember = /^\??\.$/.test(tokens[i - 1]?.text ?? "");
    if (kind === "word" && !isMember) {
      if (follows && INFIX_WORDS.has(text))
        return text === "implements" ? undefined : { ...shape, isLoose: true };
      if (/^(?:return|throw|const|let|var|export|case|else)$/.test(text) && i < tokens.length - 1)
        return undefined;
      if (text === "new" && tokens[i + 1]?.text !== ".") news++;
    } else if (text === "(" && (follows || isMember)) shape.hasCall ||= --news < 0;
    else if (text === "?.") shape.hasOptionalChain = true;
    else if (kind === "punctuation" && text !== "." && (text !== "!" || !follows) && (follows || i > 0)) {
      if (ASSIGNMENT.test(text) || text === ";" || (text === ":" && tokens[i - 1].text !== ")"))
        return undefined;
      return { ...shape, isLoose: true };
    }
  }
  return { ...shape, isLoose: shape.isLoose || news > 0 };
}

/** The type operators, from the loosest to the tightest. */
const TYPE_OPERATORS = ["function", "union", "intersection", "array"] as const;

/** Whether a type needs parentheses to be an operand of `operator`. */
export function isLooserThan(code: string, operator: "union" | "intersection" | "array"): boolean {
  if (!/[|&]|=>|\b(?:extends|keyof|readonly|unique|infer)\b/.test(code)) return false;
  const tokens = outerTokensOf(code).map(({ text }) => text);
  // `readonly T` is meant for the array that is made of it.
  const hasPrefix =
    /^(?:keyof|unique|infer)$/.test(tokens[0]) || (tokens[0] === "readonly" && tokens.at(-1) === "]");
  const loosest = [["=>", "extends"], ["|"], ["&"]].findIndex((marks) =>
    marks.some((mark) => tokens.includes(mark)),
  );
  return loosest < 0 ? hasPrefix && operator === "array" : loosest < TYPE_OPERATORS.indexOf(operator);
}
