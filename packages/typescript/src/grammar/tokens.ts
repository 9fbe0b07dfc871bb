// Splits printed code into tokens, for the few decisions that depend on text which the user wrote.
import jsTokens, { type Token as Lexeme } from "js-tokens";
import { jsxLength } from "./jsx-extent.js";

export interface Token {
  /** A `literal` is a string, a number, a regular expression, a whole template or a JSX element. `text` is anything unfinished or unknown. */
  kind: "word" | "literal" | "punctuation" | "open" | "close" | "comment" | "text";
  text: string;
  start: number;
  end: number;
  /** How many brackets are around it. A bracket is outside itself. */
  depth: number;
}

function kindOf(token: Lexeme): Token["kind"] | undefined {
  switch (token.type) {
    case "WhiteSpace":
    case "LineTerminatorSequence":
      return undefined;
    case "SingleLineComment":
    case "MultiLineComment":
    case "HashbangComment":
      return "comment";
    case "IdentifierName":
    case "PrivateIdentifier":
      return "word";
    case "TemplateHead":
      return "open";
    case "TemplateTail":
      return "close";
    case "TemplateMiddle":
      return "text";
    case "Punctuator":
      return "([{".includes(token.value) ? "open" : ")]}".includes(token.value) ? "close" : "punctuation";
    case "Invalid":
      return token.value === "@" ? "punctuation" : "text";
    default:
      return "closed" in token && !token.closed ? "text" : "literal";
  }
}

/** The tokens of `code`, comments among them. */
export function tokensOf(code: string): Token[] {
  const tokens: Token[] = [];
  let [start, depth] = [0, 0];
  const mayHoldJsx = /<\/|\/>/.test(code);
  let lexemes = jsTokens(code)[Symbol.iterator]();
  for (let next = lexemes.next(); !next.done; next = lexemes.next()) {
    const token: Lexeme = next.value;
    const jsx =
      mayHoldJsx && token.value === "<" && !/[\w$]/.test(code[start - 1] ?? "")
        ? jsxLength(code.slice(start))
        : 0;
    if (jsx > 0) {
      tokens.push({
        kind: "literal",
        text: code.slice(start, start + jsx),
        start,
        end: (start += jsx),
        depth,
      });
      lexemes = jsTokens(code.slice(start))[Symbol.iterator]();
      continue;
    }
    const kind = kindOf(token);
    const end = start + token.value.length;
    if (kind === "close") depth--;
    if (kind) tokens.push({ kind, text: token.value, start, end, depth });
    if (kind === "open") depth++;
    start = end;
  }
  return tokens;
}

/** What type arguments cannot hold, so that a `<` before it is a comparison. */
const ONLY_IN_VALUES = /^(?:&&|\|\||\?\?|[=!]==?|[+*/%;]|<=)$/;

/** The index of the `>` that closes type arguments which open at `open`. */
function endOfTypeArguments(tokens: Token[], open: number): number | undefined {
  let depth = 0;
  for (let i = open; i < tokens.length && !ONLY_IN_VALUES.test(tokens[i].text); i++) {
    const { text } = tokens[i];
    if (/^<+$/.test(text)) depth += text.length;
    if (/^>+$/.test(text) && (depth -= text.length) <= 0) return i;
  }
  return undefined;
}

/** The tokens that no bracket holds. Type arguments that touch a name or a call are left out, as comments are. */
export function outerTokensOf(code: string): Token[] {
  const all = tokensOf(code).filter(({ kind, depth }) => depth <= 0 && kind !== "comment");
  const outer: Token[] = [];
  for (let i = 0; i < all.length; i++) {
    const previous = outer.at(-1);
    const touchesName =
      all[i].text === "<" &&
      (previous?.kind === "word" || previous?.kind === "close") &&
      previous.end === all[i].start;
    const end = touchesName ? endOfTypeArguments(all, i) : undefined;
    if (end === undefined) outer.push(all[i]);
    else outer[outer.length - 1] = { ...all[i - 1], end: all[(i = end)].end };
  }
  return outer;
}

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** Words that stand between two operands. */
export const INFIX_WORDS = words("as satisfies in instanceof extends implements of is");

/** Words that something must follow. */
const LEADING_WORDS = words(
  "await yield new typeof void delete return throw case default do else export async function class keyof readonly unique infer const let var",
);

/** Whether an expression or a type can end with this token. `previous` is the one before it. */
export function endsOperand(token: Token | undefined, previous: Token | undefined): boolean {
  if (token?.kind !== "word") return token?.kind === "literal" || token?.kind === "close";
  const isMember = previous?.text === "." || previous?.text === "?.";
  return isMember || !(LEADING_WORDS.has(token.text) || INFIX_WORDS.has(token.text));
}
