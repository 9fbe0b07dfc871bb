// Tells which places in a file are certain to be evaluated with the declaration that they are in. Text that the
// user wrote may hold a function, a condition or a type, and wherever it may, the answer is no.
import { endsOperand, type Token, tokensOf } from "./tokens.js";

interface Bracket {
  /** `(`, `[`, `${`, `<`, `object`, `body` for statements or members that run at once, or `block` for any other brace. */
  kind: string;
  /** Something in the current item may put off or skip what follows. */
  isInDoubt: boolean;
  /** The current item is the heading of a class, an enum or a namespace, whose body runs at once. */
  isHeading?: boolean;
}

const DOUBT = /^(?:=>|function|\?|\?\.|&&=?|\|\|=?|\?\?=?|as|satisfies|typeof)$/;
const STARTS_DECLARATION =
  /^(?:export|const|let|var|class|abstract|enum|namespace|static|public|private|protected|@)$/;
const BEFORE_OBJECT = /^(?:[=([,]|\.\.\.|default|await)$/;

class Scanner {
  readonly #open: Bracket[] = [{ kind: "body", isInDoubt: false }];
  #last: Token | undefined;
  #beforeLast: Token | undefined;

  constructor(private readonly code: string) {}

  get #inner(): Bracket {
    return this.#open[this.#open.length - 1];
  }

  /** A `<` that is still open was a comparison. */
  #endComparisons(): void {
    while (this.#inner.kind === "<") this.#open.pop();
  }

  #startsDeclaration({ text, start }: Token): boolean {
    const last = this.#last;
    const isNewLine = !last || this.code.slice(last.end, start).includes("\n");
    return (
      isNewLine &&
      STARTS_DECLARATION.test(text) &&
      (endsOperand(last, this.#beforeLast) || /^>+$/.test(last?.text ?? ""))
    );
  }

  #enter({ text }: Token): void {
    const last = this.#last?.text ?? "";
    const isObject =
      BEFORE_OBJECT.test(last) || last.endsWith("${") || (last === ":" && this.#inner.kind === "object");
    const kind = text === "{" ? (isObject ? "object" : "body") : text.slice(-2);
    const outer = this.#inner;
    // Any other body may be a function's or a branch's.
    this.#open.push({ kind: kind === "body" && !outer.isHeading ? "block" : kind, isInDoubt: false });
    if (kind === "body") outer.isHeading = false;
  }

  take(token: Token): void {
    const { kind, text } = token;
    if (kind === "comment") return;
    if (kind === "close" || text === ";" || this.#startsDeclaration(token)) this.#endComparisons();
    const inner = this.#inner;
    if (/^(?:class|enum|namespace)$/.test(text))
      inner.isHeading = inner.kind === "body" && !/^[=.]/.test(this.#last?.text ?? "");
    else if (text === ";" || text === "=") inner.isHeading = false;
    if (kind === "open") this.#enter(token);
    else if (kind === "close") this.#open.length = Math.max(1, this.#open.length - 1);
    else if (/^<+$/.test(text)) this.#open.push(...Array.from(text, (kind) => ({ kind, isInDoubt: true })));
    else if (/^>+$/.test(text))
      for (let i = 0; i < text.length && this.#inner.kind === "<"; i++) this.#open.pop();
    else if (inner.kind === "<") inner.isInDoubt = true;
    else if (text === ";" || text === "," || this.#startsDeclaration(token)) inner.isInDoubt = false;
    else if (DOUBT.test(text)) inner.isInDoubt = true;
    // These may be a parameter's default or type, or a return type.
    else if (text === "=") inner.isInDoubt ||= inner.kind !== "body";
    else if (text === ":") inner.isInDoubt ||= inner.kind === "(" || this.#last?.text === ")";
    [this.#beforeLast, this.#last] = [this.#last, token];
  }

  /** Whether a name that comes next is evaluated. */
  isEager(next: Token | undefined): boolean {
    const last = this.#last?.text ?? "";
    const isKey =
      this.#inner.kind === "object" &&
      /^(?:[{,]|get|set|async|\*)$/.test(last) &&
      /^[:(]$/.test(next?.text ?? "");
    return (
      !isKey &&
      last !== "." &&
      next?.text !== "=>" &&
      this.#open.every(({ kind, isInDoubt }) => kind !== "block" && !isInDoubt)
    );
  }
}

/** For each place, in order: whether the name that starts there is evaluated. */
export function areEager(code: string, ranges: { start: number; end: number }[]): boolean[] {
  const tokens = tokensOf(code);
  const scanner = new Scanner(code);
  let next = 0;
  return ranges.map(({ start, end }) => {
    while (next < tokens.length && tokens[next].start < start) scanner.take(tokens[next++]);
    // Otherwise it is in a string, a comment or another word.
    return tokens[next]?.start === start && tokens[next].end <= end && scanner.isEager(tokens[next + 1]);
  });
}

/** Whether `name` may be used as a value in `code`, and not only where a type stands. */
export function mayBeUsedAsValue(code: string, name: string): boolean {
  const tokens = tokensOf(code).filter(({ kind }) => kind !== "comment");
  const afterImports = tokens.findLastIndex(
    ({ text }, i) => text === "from" && tokens[i + 1]?.kind === "literal",
  );
  return tokens.some(({ text }, i) => {
    if (text !== name || i < afterImports) return false;
    const [before, after] = [tokens[i - 1]?.text ?? "", tokens[i + 1]?.text ?? ""];
    const looksLikeType =
      /^(?:as|satisfies|implements|keyof|is|[:<|&])$/.test(before) || /^(?:>+|[|&])$/.test(after);
    return !looksLikeType || after === "(" || after === ".";
  });
}
