// Finds the local names that Go code declares, and where each is in scope.
import { depthChange, endsOperand, type Token, tokenize } from "./tokens.js";

/** A local name. Its numbers are offsets in the code. */
export interface LocalBinding {
  name: string;
  start: number;
  /** Where it is in scope. */
  from: number;
  to: number;
  /** Whether it only assigns to the variable that is declared at `offset`, as `:=` does in that variable's own block. */
  reuses(offset: number): boolean;
}

const DECLARES = /:=|\b(?:var|const) [^\s(][^=\n]*|\bfunc ?\([^\s)][^)\n]*/g;

/** The names that `text` may declare, and perhaps more. It is much cheaper than `bindingsIn`. */
export function mayDeclare(text: string): string[] {
  const names: string[] = [];
  for (const { 0: found, index } of text.matchAll(DECLARES)) {
    const words = found === ":=" ? text.slice(text.lastIndexOf("\n", index) + 1, index) : found;
    for (const name of words.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []) names.push(name);
  }
  return names;
}

class Code {
  readonly tokens: Token[] = [];
  readonly offsets: number[] = [];
  /** For each token, the bracket that it is in, or -1. */
  readonly parents: number[] = [];
  readonly #closers = new Map<number, number>();

  constructor(code: string) {
    let [offset, parent] = [0, -1];
    for (const token of tokenize(code)) {
      offset += token.gap.length + token.text.length;
      if (/^\/[/*]/.test(token.text)) continue;
      const index = this.tokens.push(token) - 1;
      this.offsets.push(offset - token.text.length);
      this.parents.push(parent);
      const change = depthChange(token.text);
      if (change < 0 && parent >= 0) this.#closers.set(parent, index);
      parent = change > 0 ? index : change < 0 ? (this.parents[parent] ?? -1) : parent;
    }
  }

  text = (i: number): string => this.tokens[i]?.text ?? "";
  closerOf = (i: number): number => this.#closers.get(i) ?? i;
  startsLine = (i: number): boolean => this.tokens[i]?.gap.includes("\n") === true;

  /** The first token from `start` on, in no further bracket, that `isEnd` or that closes the bracket around. */
  find(start: number, isEnd: (i: number) => boolean): number {
    let i = start;
    while (i < this.tokens.length - 1 && depthChange(this.text(i)) >= 0 && !isEnd(i))
      i = this.closerOf(i) + 1;
    return i;
  }

  endsStatement = (i: number): boolean =>
    this.text(i) === ";" || (this.startsLine(i) && endsOperand(this.text(i - 1)));

  opensBlock = (i: number): boolean => this.text(i) === "{" && this.tokens[i].gap !== "";

  /** The names of a list that starts at `first`, and goes on in the direction of `step`. */
  names(first: number, step: number): number[] {
    const names = [first];
    for (let i = first; this.text(i + step) === ",";) names.push((i += 2 * step));
    return names;
  }

  /** Whether a `:=` in `block` is in the scope of the declaration at `offset`: it is in the block, or a parameter. */
  sharesScope(block: number, offset: number): boolean {
    if (this.offsets[block] < offset) return true;
    const list = this.parents[this.offsets.indexOf(offset)];
    const isParameter = this.text(list) === "(" && !/^(?:var|const)$/.test(this.text(list - 1));
    return isParameter && this.parents[list] === this.parents[block];
  }
}

/** The tokens that the one at `i` declares, the tokens between which they are in scope, and the block of a plain `:=`. */
function declaredAt(
  code: Code,
  i: number,
): [names: number[], from: number, to: number, block?: number] | undefined {
  const { text } = code;
  if (text(i) === "func" && text(i + 1) === "(" && code.tokens[i + 1].gap === "") {
    const close = code.closerOf(i + 1);
    const body = code.find(
      close + 1,
      (at) => code.opensBlock(at) || code.endsStatement(at) || /^[,=]$/.test(text(at)),
    );
    if (!code.opensBlock(body)) return undefined;
    const starts = [i + 2];
    code.find(i + 2, (at) => text(at) === "," && starts.push(at + 1) < 0);
    const hasNames = starts.some(
      (at) => at + 1 < close && text(at + 1) !== "," && code.tokens[at + 1].gap !== "",
    );
    return hasNames ? [starts, body, code.closerOf(body)] : undefined;
  }
  const isShort = text(i) === ":=";
  if (code.parents[i] < 0 || !(isShort || text(i) === "var" || text(i) === "const")) return undefined;
  const names = isShort ? code.names(i - 1, -1) : code.names(i + 1, 1);
  const keyword = isShort ? text(Math.min(...names) - 1) : "";
  if (/^(?:if|for|switch)$/.test(keyword)) {
    const from = code.find(i, (at) => code.opensBlock(at) || text(at) === ";");
    let to = code.closerOf(code.find(from, code.opensBlock));
    while (text(to + 1) === "else") to = code.closerOf(code.find(to + 1, code.opensBlock));
    return [names, from, to];
  }
  const from = code.find(i + 1, (at) => code.endsStatement(at) || text(at) === ":");
  const to = code.find(from, (at) => text(at) === "case" || text(at) === "default");
  return [names, from, to, isShort ? code.parents[i] : undefined];
}

/** What `:=`, `var`, `const` and the parameters of function literals declare in the blocks of `text`. */
export function bindingsIn(text: string): LocalBinding[] {
  const code = new Code(text);
  return code.tokens.flatMap((_, i) => {
    const [names = [], from = 0, to = 0, block] = declaredAt(code, i) ?? [];
    return names.map((name) => ({
      name: code.text(name),
      start: code.offsets[name],
      from: code.offsets[from],
      to: code.offsets[to],
      reuses: (offset: number) => block !== undefined && code.sharesScope(block, offset),
    }));
  });
}
