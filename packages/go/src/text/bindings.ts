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

const DECLARES = /:=|\b(?:var|const|type) [^\s(][^=\n]*|\bfunc\b.*/g;
/** After a group or a list of parameters that takes several lines, any line may start with what it declares. */
const OPENS_LIST = /\b(?:var|const|type) ?\(|\bfunc\b.*[(,][ \t]*\n/;
const WORDS = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/g;

/** The names that `text` may declare, and perhaps more. It is much cheaper than `bindingsIn`. */
export function mayDeclare(text: string): string[] {
  const opener = text.search(OPENS_LIST);
  let declaring = opener < 0 ? "" : text.slice(opener).replace(/[=:"`][^\n;]*/g, "");
  DECLARES.lastIndex = 0;
  for (let match; (match = DECLARES.exec(text));) {
    const { 0: found, index } = match;
    declaring += ` ${found === ":=" ? text.slice(text.lastIndexOf("\n", index) + 1, index) : found}`;
  }
  return declaring.match(WORDS) ?? [];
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

/** The tokens that are declared, those between which they are in scope, and the block of a plain `:=`. */
interface Declared {
  names: number[];
  from: number;
  to: number;
  block?: number;
}

/** The names in the list of parameters that opens at `open`, unless it has only types. */
function parametersAt(code: Code, open: number): number[] {
  const { text, tokens } = code;
  const starts = [open + 1];
  const close = code.find(open + 1, (at) => text(at) === "," && starts.push(at + 1) < 0);
  const hasNames = starts.some((at) => at + 1 < close && text(at + 1) !== "," && tokens[at + 1].gap !== "");
  return hasNames ? starts : [];
}

/** The receiver, parameters and results of the function whose `func` is at `i`. */
function ofFunction(code: Code, i: number): Declared[] {
  const { text } = code;
  // A type that ends a signature or starts a literal.
  if (/^[)\]]$/.test(text(i - 1)) && !code.startsLine(i)) return [];
  const body = code.find(
    i + 1,
    (at) => code.opensBlock(at) || code.endsStatement(at) || /^[,=]$/.test(text(at)),
  );
  if (!code.opensBlock(body)) return [];
  const names: number[] = [];
  for (let at = i + 1; at < body && text(at) !== "func"; at = code.closerOf(at) + 1)
    if (text(at) === "(" || (text(at) === "[" && at === i + 2)) names.push(...parametersAt(code, at));
  return [{ names, from: body, to: code.closerOf(body) }];
}

const endOfBlock = (code: Code, from: number): number =>
  code.find(from, (at) => code.text(at) === "case" || code.text(at) === "default");

/** What the `var`, `const` or `type` at `i` declares, in a group or not. */
function ofKeyword(code: Code, i: number): Declared[] {
  const isGroup = code.text(i + 1) === "(";
  const starts = [isGroup ? i + 2 : i + 1];
  if (isGroup)
    code.find(i + 2, (at) => code.endsStatement(at) && starts.push(code.text(at) === ";" ? at + 1 : at) < 0);
  const to = endOfBlock(code, i);
  return starts.map((start) => ({
    names: code.names(start, 1),
    from: code.text(i) === "type" ? start : code.find(start + 1, code.endsStatement),
    to,
  }));
}

/** What the `:=` at `i` declares. */
function ofShort(code: Code, i: number): Declared {
  const { text } = code;
  const names = code.names(i - 1, -1);
  if (/^(?:if|for|switch)$/.test(text(Math.min(...names) - 1))) {
    const from = code.find(i, (at) => code.opensBlock(at) || text(at) === ";");
    let to = code.closerOf(code.find(from, code.opensBlock));
    while (text(to + 1) === "else") to = code.closerOf(code.find(to + 1, code.opensBlock));
    return { names, from, to };
  }
  const from = code.find(i + 1, (at) => code.endsStatement(at) || text(at) === ":");
  return { names, from, to: endOfBlock(code, from), block: code.parents[i] };
}

function declaredAt(code: Code, i: number): Declared[] {
  const text = code.text(i);
  if (text === "func") return ofFunction(code, i);
  if (code.parents[i] < 0) return [];
  if (text === ":=") return [ofShort(code, i)];
  return /^(?:var|const|type)$/.test(text) ? ofKeyword(code, i) : [];
}

/** What the functions and blocks of `text` declare. */
export function bindingsIn(text: string): LocalBinding[] {
  const code = new Code(text);
  const declared = code.tokens.flatMap((_, i) => declaredAt(code, i));
  return declared.flatMap(({ names, from, to, block }) =>
    names.map((name) => ({
      name: code.text(name),
      start: code.offsets[name],
      from: code.offsets[from],
      to: code.offsets[to],
      reuses: (offset: number) => block !== undefined && code.sharesScope(block, offset),
    })),
  );
}
