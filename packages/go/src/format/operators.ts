// gofmt leaves out the spaces around arithmetic that is nested, as in `f(a+b, c)` and `a*b + c`. This follows go/printer.
import { depthChange, endsOperand, isOperand, PRECEDENCE, type Token, tokenize } from "../text/tokens.js";

const ENDS_EXPRESSION = /^(?:[,;:]|(?:<<|>>|&\^|[-+*/%&|^:])?=|case|if|for|switch|return|range|else|\/\/.*)$/;

class Spacer {
  /** For each opening bracket, its partner. One that is not closed here ends with the text. */
  readonly #closers = new Map<number, number>();

  constructor(private readonly tokens: Token[]) {
    const open: number[] = [];
    tokens.forEach(({ text }, i) => {
      const change = depthChange(text);
      if (change > 0) this.#closers.set(open[open.push(i) - 1], tokens.length);
      else if (change < 0) this.#closers.set(open.pop() ?? -1, i);
    });
  }

  /** The indexes from `start` to `end` that are in no bracket. */
  #outer(start: number, end: number): number[] {
    const indexes: number[] = [];
    for (let i = start; i < end; i = (this.#closers.get(i) ?? i) + 1) indexes.push(i);
    return indexes;
  }

  /** Only what has a space on each side is taken for an operator, since `a *T` may be a parameter. */
  #precedenceAt(i: number): number | undefined {
    const { tokens } = this;
    const isBetween =
      tokens[i].gap === " " && tokens[i + 1]?.gap !== "" && endsOperand(tokens[i - 1]?.text ?? "");
    return isBetween ? PRECEDENCE.get(tokens[i].text) : undefined;
  }

  list(start: number, end: number, depth: number): void {
    let from = start;
    for (const i of this.#outer(start, end)) {
      if (!ENDS_EXPRESSION.test(this.tokens[i].text)) continue;
      this.#expression(from, i, depth);
      from = i + 1;
    }
    this.#expression(from, end, depth);
  }

  statements(start: number, end: number): void {
    const texts = this.#outer(start, end).map((i) => this.tokens[i].text);
    const assigns = texts.findIndex((text) => text === "=" || text === ":=");
    const isParallel =
      texts.indexOf(",") >= 0 && texts.indexOf(",") < assigns && texts.lastIndexOf(",") > assigns;
    this.list(start, end, isParallel && texts[0] !== "var" && texts[0] !== "const" ? 2 : 1);
  }

  #operand(start: number, end: number, given: number): void {
    let depth = given;
    // From the outside in, which is from the right.
    for (const i of this.#outer(start, end).reverse()) {
      const close = this.#closers.get(i);
      if (close === undefined) continue;
      const { text } = this.tokens[i];
      const inner = this.#outer(i + 1, close).map((at) => this.tokens[at]);
      if (text === "{") this.statements(i + 1, close);
      else if (text === "[") {
        // A list of type parameters is no index.
        const declares =
          inner.length > 1 &&
          isOperand(inner[0].text) &&
          /^[\p{L}~[]/u.test(inner[1].text) &&
          inner[1].gap !== "";
        if (!declares) this.list(i + 1, close, i > start && this.tokens[i].gap === "" ? depth + 1 : 1);
        if (!declares) this.#spaceColons(i, close, depth);
        depth = 1;
      } else if (i === start || !endsOperand(this.tokens[i - 1].text))
        this.list(i + 1, close, Math.max(depth - 1, 1));
      else {
        if (inner.slice(0, -1).some((token) => token.text === ",")) depth++;
        this.list(i + 1, close, depth);
      }
    }
  }

  /** The colons of a slice have spaces if it is not nested, and has two bounds of which one has an operator. */
  #spaceColons(open: number, close: number, depth: number): void {
    const { tokens } = this;
    const inner = this.#outer(open + 1, close);
    const colons = inner.filter((i) => tokens[i].text === ":");
    const isBound = (i: number): boolean => i > open && i < close && tokens[i].text !== ":";
    const isWide =
      depth <= 1 &&
      [open, ...colons].filter((i) => isBound(i + 1)).length > 1 &&
      inner.some((i) => PRECEDENCE.has(tokens[i].text) && endsOperand(tokens[i - 1].text));
    for (const i of colons)
      for (const [token, bound] of [
        [tokens[i], i - 1],
        [tokens[i + 1], i + 1],
      ] as const)
        if (token && !token.gap.includes("\n")) token.gap = isWide && isBound(bound) ? " " : "";
  }

  /** The precedence from which operators are written tight. */
  #cutoff(operators: number[], depth: number): number {
    const { tokens } = this;
    const levels = operators.map((i) => PRECEDENCE.get(tokens[i].text));
    // An operator meets a unary one only if that starts the whole of its right operand.
    const pairs = operators.map((i, n) =>
      (levels[n + 1] ?? 0) > (levels[n] ?? 0) ? "" : tokens[i].text + tokens[i + 1]?.text,
    );
    // Written tight, these would be other tokens.
    if (pairs.some((pair) => pair === "/*" || pair === "&&" || pair === "&^")) return 6;
    if (pairs.some((pair) => pair === "++" || pair === "--")) return 5;
    if (depth > 1) return 4;
    return levels.includes(4) && levels.includes(5) ? 5 : 6;
  }

  #expression(start: number, end: number, depth: number): void {
    const { tokens } = this;
    const operators = this.#outer(start, end).filter((i) => i > start && this.#precedenceAt(i));
    if (operators.length === 0) return this.#operand(start, end, depth);
    const least = operators.reduce((low, i) => Math.min(low, this.#precedenceAt(i) ?? low), 5);
    const loosest = operators.filter((i) => this.#precedenceAt(i) === least);
    [start - 1, ...loosest].forEach((after, n) => this.#expression(after + 1, loosest[n] ?? end, depth + 1));
    loosest.forEach((i, n) => {
      // Each operator of a chain sees only those to its left, and its own right operand.
      const seen = loosest.length > 50 ? operators : operators.filter((at) => at < (loosest[n + 1] ?? end));
      if (least < 4 || least < this.#cutoff(seen.length > 200 ? seen.slice(0, 200) : seen, depth)) return;
      tokens[i].gap = "";
      if (
        tokens[i + 1]?.gap === " " &&
        !/^(?:\+\+|--|\/\*|&&|&\^)$/.test(tokens[i].text + tokens[i + 1].text)
      )
        tokens[i + 1].gap = "";
    });
  }
}

/** A statement, without those spaces around its operators that gofmt would take out. Its lines stay as they are. */
export function tightenOperators(statement: string): string {
  const tokens = tokenize(statement);
  new Spacer(tokens).statements(0, tokens.length);
  return tokens.map(({ gap, text }) => gap + text).join("");
}
