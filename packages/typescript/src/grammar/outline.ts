// Tells from the text of an expression what sort it is, and what its parts are.
import { outerTokensOf, type Token } from "./tokens.js";

/** A `chain` is anything with members or calls after it, and `new`. */
export type Sort =
  | "object"
  | "array"
  | "arrow"
  | "function"
  | "string"
  | "number"
  | "template"
  | "jsx"
  | "name"
  | "chain"
  | "other";

/** What a chain starts with, and each access or call after that. */
export interface Chain {
  head: string;
  links: string[];
}

export const isCallLink = (link: string): boolean => /^(?:\?\.)?\(/.test(link);

function chainIn(code: string, tokens: Token[]): Chain | undefined {
  const pieces: string[] = [];
  let i = tokens[0]?.text === "new" ? 1 : 0;
  while (i < tokens.length) {
    const { start } = tokens[i];
    const hasDot = pieces.length > 0 && /^\??\.$/.test(tokens[i].text);
    const token: Token | undefined = tokens[hasDot ? ++i : i];
    if (!token || token.kind === "punctuation") return undefined;
    if (pieces.length > 0 && !hasDot && !/^[([]$/.test(token.text)) return undefined;
    i += token.kind === "open" ? 2 : 1;
    pieces.push(code.slice(start, tokens[i - 1]?.end));
  }
  return pieces.length > 1 ? { head: pieces[0], links: pieces.slice(1) } : undefined;
}

export function chainOf(code: string): Chain | undefined {
  return chainIn(code, outerTokensOf(code));
}

export function sortOf(code: string): Sort {
  if (/^[-+]?\d[\d_.]*(?:e[-+]?\d+)?$/.test(code)) return "number";
  // Most are one word or one plain string, which need no tokens.
  if (/^[A-Za-z_$][\w$]*$/.test(code)) return "name";
  if (/^"[^"\\\r\n]*"$/.test(code)) return "string";
  const tokens = outerTokensOf(code);
  const [first, second] = tokens;
  if (!first) return "other";
  if (tokens.length === (first.kind === "open" ? 2 : 1)) {
    if (first.kind === "word") return "name";
    const sorts: Record<string, Sort> = { "{": "object", "[": "array", '"': "string", "'": "string" };
    return first.text[0] === "`"
      ? "template"
      : first.text[0] === "<"
        ? "jsx"
        : (sorts[first.text[0]] ?? "other");
  }
  const start = first.text === "async" ? second : first;
  if (start.text === "function") return tokens.at(-1)?.text === "}" ? "function" : "other";
  if ((/^[(<]$/.test(start.text) || second.text === "=>") && tokens.some(({ text }) => text === "=>"))
    return "arrow";
  return chainIn(code, tokens) ? "chain" : "other";
}

/** What commas part in `code`, outside all brackets. */
export function splitAtCommas(code: string): string[] {
  const commas = outerTokensOf(code).filter(({ text }) => text === ",");
  const items = [0, ...commas.map(({ end }) => end)].map((start, i) =>
    code.slice(start, commas[i]?.start).trim(),
  );
  return items.at(-1) === "" ? items.slice(0, -1) : items;
}

/** The items of an array, the entries of an object, or the arguments of a call. */
export function itemsIn(bracketed: string): string[] {
  return splitAtCommas(bracketed.replace(/^\?\./, "").slice(1, -1));
}

/** What follows the `=>` of an arrow function. */
export function bodyOf(arrow: string): string {
  return arrow.slice(outerTokensOf(arrow).findLast(({ text }) => text === "=>")?.end).trim();
}

export const isFunction = (code: string): boolean =>
  /=>|function/.test(code) && /^(?:arrow|function)$/.test(sortOf(code));

/** The arguments of the call that `code` ends with, if it is one. */
export function argumentsOf(code: string): string[] | undefined {
  const last = code.startsWith("new ") || !code.includes("(") ? undefined : chainOf(code)?.links.at(-1);
  return last && isCallLink(last) ? itemsIn(last) : undefined;
}

/** Whether an argument is plain data or a plain call, to `depth` levels. */
export function isSimple(given: string, depth = 2): boolean {
  if (depth <= 0) return false;
  const code = given.replace(/^[-+!~]+/, "");
  const areSimple = (items: string[]): boolean => items.every((item) => isSimple(item, depth - 1));
  const sort = sortOf(code);
  if (sort === "array") return areSimple(itemsIn(code).filter(Boolean));
  if (sort === "object") {
    const valueOf = (entry: string): string => entry.slice(outerTokensOf(entry)[1]?.end ?? 0).trim();
    return itemsIn(code).every((entry) => !/^[.[]/.test(entry) && isSimple(valueOf(entry), depth - 1));
  }
  const chain = sort === "chain" && chainOf(code);
  if (!chain) return /^(?:name|string|number|template)$/.test(sort) || /^\d+n$/.test(code);
  const isSimpleLink = (link: string): boolean =>
    isCallLink(link)
      ? itemsIn(link).length <= depth && areSimple(itemsIn(link))
      : !link.endsWith("]") || isSimple(itemsIn(link)[0] ?? "", depth);
  return isSimple(chain.head, depth) && chain.links.every(isSimpleLink);
}
