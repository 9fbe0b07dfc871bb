/** A token, with the white space before it. */
export interface Token {
  text: string;
  gap: string;
}

const TOKEN =
  /(\s*)(\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|0[xX](?:[pP][-+]|[\w.])+|\.?\d(?:[eE][-+]|[\w.])*|[\p{L}_][\p{L}\p{Nd}_]*|\.\.\.|&&|\|\||<-|\+\+|--|(?:<<|>>|&\^|[-+*/%&|^<>=!:])=?|\S)/gu;

/** The tokens of a piece of Go, comments among them. */
export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), (match) => ({ gap: match[1], text: match[2] }));
}

/** Go's keywords. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  (
    "break case chan const continue default defer else fallthrough for func go goto if import interface map " +
    "package range return select struct switch type var"
  ).split(" "),
);

/** Whether a token is a name or a literal. */
export const isOperand = (text: string): boolean =>
  /^(?:[\p{L}\d_"'`]|\.\d)/u.test(text) && !KEYWORDS.has(text);

/** Whether a token can be the last of an expression. */
export const endsOperand = (text: string): boolean =>
  text === ")" || text === "]" || text === "}" || isOperand(text);

/** What a token adds to the number of open brackets. */
export const depthChange = (text: string): number =>
  text === "(" || text === "[" || text === "{" ? 1 : text === ")" || text === "]" || text === "}" ? -1 : 0;

/** How tightly each binary operator binds. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ["||", "&&", "== != < <= > >=", "+ - | ^", "* / % << >> & &^"].flatMap((operators, i) =>
    operators.split(" ").map((operator) => [operator, i + 1] as const),
  ),
);

/** How tightly other expressions bind. */
export const Binding = { unary: 6, primary: 7 } as const;

/** How tightly the loosest part of an expression binds. */
export function bindingOf(tokens: Token[]): number {
  const first = tokens[0]?.text ?? "";
  // `func()(x)` would be a type, and not a conversion.
  const isPrefixed = /^(?:[-+!^*&]|<-)$/.test(first) || (first === "func" && tokens.at(-1)?.text !== "}");
  let least: number = isPrefixed ? Binding.unary : Binding.primary;
  let depth = 0;
  tokens.forEach(({ text }, i) => {
    depth += depthChange(text);
    if (depth === 0 && i > 0 && endsOperand(tokens[i - 1].text) && !(text === "*" && first === "func"))
      least = Math.min(least, PRECEDENCE.get(text) ?? least);
  });
  return least;
}

/** Whether a token opens a string or a rune that the text does not close. */
export const isQuote = (text: string): boolean => text === '"' || text === "'" || text === "`";
