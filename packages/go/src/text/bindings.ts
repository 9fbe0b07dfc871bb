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

  opensBlock = (i: number): boolean =>
    this.text(i) === "{" && this.tokens[i].gap !== "" && !/^(?:struct|interface)$/.test(this.text(i - 1));

  /** The block of the `if`, `for` or `switch` whose header goes on at `start`, past the bodies of function literals. */
  blockAfter(start: number): number {
    let isInLiteral = false;
    return this.find(start, (at) => {
      const isBlock = this.opensBlock(at) && !isInLiteral;
      if (this.text(at) === "func") isInLiteral = true;
      else if (this.text(at) === "{" && !/^(?:struct|interface)$/.test(this.text(at - 1)))
        isInLiteral = false;
      return isBlock;
    });
  }

  /** The names of a list that starts at `first`, and goes on in the direction of `step`. */
  names(first: number, step: number): number[] {
    const names = [first];
    for (let i = first; this.text(i + step) === ",";) names.push((i += 2 * step));
    return names;
  }

  /**
   * Whether the `:=` at `i` means the variable that is declared at `offset`: one of its block, a named result, or a
   * parameter that it reads. It would overwrite any other parameter, whose name may be from data.
   */
  assignsTo(i: number, offset: number): boolean {
    const block = this.parents[i];
    if (this.offsets[block] < offset) return true;
    const declared = this.offsets.indexOf(offset);
    const list = this.parents[declared];
    const isParameter = this.text(list) === "(" && !/^(?:var|const)$/.test(this.text(list - 1));
    if (!isParameter || this.parents[list] !== this.parents[block]) return false;
    const value = this.tokens.slice(i, this.find(i + 1, this.endsStatement));
    return this.text(list - 1) === ")" || value.some(({ text }) => text === this.text(declared));
  }
}

/** The tokens that are declared, those between which they are in scope, and the token of a plain `:=`. */
interface Declared {
  names: number[];
  from: number;
  to: number;
  short?: number;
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
  const to = code.closerOf(body);
  const declared: Declared[] = [];
  for (let at = i + 1; at < body && text(at) !== "func"; at = code.closerOf(at) + 1)
    if (text(at) === "(") declared.push({ names: parametersAt(code, at), from: body, to });
    else if (text(at) === "[" && at === i + 2) declared.push({ names: parametersAt(code, at), from: at, to });
  // A receiver ends in the names of its type's parameters.
  const last = code.closerOf(i + 1) - 1;
  if (code.parents[i] < 0 && text(last) === "]" && code.startsLine(i))
    declared.push({ names: code.names(last - 1, -1), from: last, to });
  return declared;
}

const endOfBlock = (code: Code, from: number): number =>
  code.find(from, (at) => code.text(at) === "case" || code.text(at) === "default");

/** Where each declaration of the `var`, `const` or `type` at `i` starts, in a group or not. */
function startsAfter(code: Code, i: number): number[] {
  if (code.text(i + 1) !== "(") return [i + 1];
  const starts = [i + 2];
  code.find(i + 2, (at) => code.endsStatement(at) && starts.push(code.text(at) === ";" ? at + 1 : at) < 0);
  return starts;
}

function ofKeyword(code: Code, i: number): Declared[] {
  const to = endOfBlock(code, i);
  return startsAfter(code, i).map((start) => ({
    names: code.names(start, 1),
    from: code.text(i) === "type" ? start : code.find(start + 1, code.endsStatement),
    to,
  }));
}

/** The type parameters of what the `type` at `i` declares. An array's length has a space before it. */
function ofTypes(code: Code, i: number): Declared[] {
  return startsAfter(code, i)
    .filter((start) => code.text(start + 1) === "[" && code.tokens[start + 1].gap === "")
    .map((start) => ({
      names: parametersAt(code, start + 1),
      from: start + 1,
      to: code.find(start + 1, code.endsStatement),
    }));
}

/** What the `:=` at `i` declares. */
function ofShort(code: Code, i: number): Declared {
  const { text } = code;
  const names = code.names(i - 1, -1);
  if (/^(?:if|for|switch)$/.test(text(Math.min(...names) - 1))) {
    const block = code.blockAfter(i);
    const from = code.find(i, (at) => at === block || text(at) === ";");
    let to = code.closerOf(block);
    while (text(to + 1) === "else") to = code.closerOf(code.blockAfter(to + 1));
    return { names, from, to };
  }
  const from = code.find(i + 1, (at) => code.endsStatement(at) || text(at) === ":");
  return { names, from, to: endOfBlock(code, from), short: i };
}

function declaredAt(code: Code, i: number): Declared[] {
  const text = code.text(i);
  if (text === "func") return ofFunction(code, i);
  if (code.parents[i] < 0) return text === "type" ? ofTypes(code, i) : [];
  if (text === ":=") return [ofShort(code, i)];
  return /^(?:var|const|type)$/.test(text) ? ofKeyword(code, i) : [];
}

/** What the functions, blocks and generic types of `text` declare. */
export function bindingsIn(text: string): LocalBinding[] {
  const code = new Code(text);
  const declared = code.tokens.flatMap((_, i) => declaredAt(code, i));
  return declared.flatMap(({ names, from, to, short }) =>
    names.map((name) => ({
      name: code.text(name),
      start: code.offsets[name],
      from: code.offsets[from],
      to: to < code.tokens.length - 1 ? code.offsets[to] : text.length,
      reuses: (offset: number) => short !== undefined && code.assignsTo(short, offset),
    })),
  );
}
