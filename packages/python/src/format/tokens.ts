// Reads Python as far as layout and precedence need: words, strings, signs and the brackets around them.

/** A string of any kind, without its prefix. */
export const STRING = String.raw`"""(?:[^"\\]+(?=["\\])|\\[^]|"(?!""))*"""|'''(?:[^'\\]+(?=['\\])|\\[^]|'(?!''))*'''|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'`;

const TOKEN = new RegExp(
  String.raw`(\s*)([a-zA-Z]{0,2}(?:${STRING})|#.*|\d[\d_.]*[eE]-?\d+|[\w\u0080-\uffff]+|->|\.\.\.|(?:\*\*|//|<<|>>|[-+*/%@&|^<>=!:])=?|\S)`,
  "y",
);

/** A token, or a pair of brackets with what is between them. */
export interface Token {
  /** For brackets, the opening one. */
  text: string;
  /** White space comes before it. */
  isSpaced: boolean;
  inner?: Token[];
}

export const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The tokens of `code`, or undefined if its brackets do not match. */
export function tokenize(code: string): Token[] | undefined {
  const top: Token[] = [];
  const open: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match; (match = TOKEN.exec(code));) {
    const text = match[2];
    if (text === ")" || text === "]" || text === "}") {
      if (CLOSERS[open.pop()?.text ?? ""] !== text) return undefined;
      continue;
    }
    const opens = text === "(" || text === "[" || text === "{";
    const token = { text, isSpaced: match[1] !== "", inner: opens ? [] : undefined };
    (open.at(-1)?.inner ?? top).push(token);
    if (opens) open.push(token);
  }
  return open.length === 0 ? top : undefined;
}

/** How tightly expressions bind, from a bare tuple up to what needs no parentheses anywhere. */
export const Binding = {
  tuple: 0,
  lambda: 1,
  conditional: 2,
  or: 3,
  and: 4,
  not: 5,
  comparison: 6,
  unary: 13,
  power: 14,
  await: 15,
  atom: 16,
} as const;

/** The binary operators, each with how tightly it binds. */
export const OPERATORS: ReadonlyMap<string, number> = new Map(
  [
    "if,else",
    "or",
    "and",
    "",
    "<,>,<=,>=,==,!=,in,not in,is,is not",
    "|",
    "^",
    "&",
    "<<,>>",
    "+,-",
    "*,/,//,%,@",
    "",
    "**",
  ].flatMap((row, i) =>
    row ? row.split(",").map((sign): [string, number] => [sign, i + Binding.conditional]) : [],
  ),
);

const PREFIXES = new Map<string, number>([
  ["yield", Binding.tuple],
  ["lambda", Binding.lambda],
  ["not", Binding.not],
  ["-", Binding.unary],
  ["+", Binding.unary],
  ["~", Binding.unary],
  ["await", Binding.await],
]);

/** How tightly the token at `i` binds, if it starts a binary operator. */
export function operatorAt(tokens: Token[], i: number): number | undefined {
  if (i === 0) return undefined;
  const { text } = tokens[i];
  const level = text === "not" && tokens[i + 1]?.text === "in" ? Binding.comparison : OPERATORS.get(text);
  if (level === undefined) return undefined;
  const before = tokens[i - 1].text;
  return OPERATORS.has(before) || PREFIXES.has(before) || before === "=" || before === ":"
    ? undefined
    : level;
}

/** How tightly the loosest part of an expression binds. */
export function bindingOf(tokens: Token[]): number {
  let loosest = PREFIXES.get(tokens[0]?.text) ?? Binding.atom;
  for (let i = 1; i < tokens.length; i++) {
    const { text } = tokens[i];
    const isLoose = (text === "," && tokens[0].text !== "lambda") || text === ":=" || text === "for";
    loosest = Math.min(loosest, isLoose ? Binding.tuple : (operatorAt(tokens, i) ?? Binding.atom));
  }
  return loosest;
}
