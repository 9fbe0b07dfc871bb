// Where ruff may break an expression.
import { type Doc, group, ifBroken, indented, LINE } from "./doc.js";
import { Binding, bindingOf, CLOSERS, operatorAt, type Token } from "./tokens.js";
import { KEYWORDS } from "../grammar.js";

/** The items between commas. Those of a lambda's parameters and of a comprehension's targets part nothing. */
export function itemsOf(tokens: Token[]): Token[][] {
  const items: Token[][] = [[]];
  let until: string | undefined;
  for (const token of tokens) {
    if (token.text === until) until = undefined;
    else if (token.text === "lambda") until = ":";
    else if (token.text === "for") until = "in";
    if (token.text === "," && !until) items.push([]);
    else items[items.length - 1].push(token);
  }
  return items.filter((item) => item.length > 0);
}

/** The inside of brackets. */
export function listed(items: Token[][], hasLastComma = items.length > 1): Doc {
  return [
    items.map((item, i) => [i > 0 ? [",", LINE] : "", itemDoc(item)]),
    hasLastComma ? ifBroken(",") : "",
  ];
}

function bracketsDoc({ text, inner = [] }: Token, isTrailer: boolean): Doc {
  if (inner.length === 0) return text + CLOSERS[text];
  const items = itemsOf(inner);
  const endsInComma = inner.at(-1)?.text === ",";
  const isLoneTuple = endsInComma && items.length === 1 && text === (isTrailer ? "[" : "(");
  const breaks = endsInComma && !isLoneTuple;
  const content = isLoneTuple ? [itemDoc(items[0]), ","] : listed(items, breaks || items.length > 1);
  // Arguments may share a line of their own, and the items of a collection may not.
  return group([text, indented(isTrailer ? group(content, breaks) : content), CLOSERS[text]], breaks);
}

/** Whether the brackets at `i` call or index what is before them. */
export function isTrailerAt(tokens: Token[], i: number): boolean {
  const before = tokens[i - 1];
  if (!before || tokens[i].isSpaced) return false;
  return (
    before.inner !== undefined ||
    (/[\w"'\u0080-\uffff]$/.test(before.text) && !KEYWORDS.includes(before.text))
  );
}

/** Tokens as they stand, which break only inside their brackets. */
export function sequenceDoc(tokens: Token[]): Doc[] {
  return tokens.map((token, i) => {
    const space = i > 0 && token.isSpaced ? " " : "";
    return token.inner ? [space, bracketsDoc(token, isTrailerAt(tokens, i))] : space + token.text;
  });
}

/** The dots that follow a call or an index. With two or more, the expression is a chain, which breaks before each. */
export function chainDots(tokens: Token[]): number[] {
  const dots = tokens.flatMap((token, i) => (token.text === "." && tokens[i - 1]?.inner ? i : []));
  return dots.length > 1 ? dots : [];
}

function cutAt(tokens: Token[], cuts: number[]): Token[][] {
  return [0, ...cuts].map((start, i) => tokens.slice(start, cuts[i]));
}

/** An expression inside brackets, where it may break before its loosest operators. */
export function expressionDoc(tokens: Token[]): Doc {
  const level = bindingOf(tokens);
  if (level === Binding.not) return ["not ", expressionDoc(tokens.slice(1))];
  const levels = level === Binding.or ? [level, Binding.and] : [level];
  const cuts = tokens.flatMap((_, i) => (levels.includes(operatorAt(tokens, i) ?? -1) ? i : []));
  if (cuts.length === 0 || level === Binding.power) {
    const links = level >= Binding.await ? cutAt(tokens, chainDots(tokens)) : [tokens];
    if (links.length === 1) return sequenceDoc(tokens);
    return group(links.map((link, i) => [i > 0 ? { kind: "line", flat: "" } : "", sequenceDoc(link)]));
  }
  return group(
    cutAt(tokens, cuts).map((part, i) => {
      if (i === 0) return expressionDoc(part);
      const length = part[0].text === "not" || (part[0].text === "is" && part[1]?.text === "not") ? 2 : 1;
      return [LINE, sequenceDoc(part.slice(0, length)), " ", expressionDoc(part.slice(length))];
    }),
  );
}

function clauseDoc(clause: Token[]): Doc {
  const start = clause[0].text === "if" ? 1 : clause.findIndex(({ text }) => text === "in") + 1;
  return [LINE, sequenceDoc(clause.slice(0, start)), " ", expressionDoc(clause.slice(start))];
}

/** An argument, parameter, entry or comprehension. */
function itemDoc(tokens: Token[]): Doc {
  if (tokens.length === 1) return sequenceDoc(tokens);
  const loop = tokens.findIndex(({ text }) => text === "for" || text === "async");
  if (loop > 0) {
    const cuts = tokens.flatMap(({ text }, i) =>
      i >= loop && /^(async|for|if)$/.test(text) && tokens[i - 1].text !== "async" ? i : [],
    );
    const [element, ...clauses] = cutAt(tokens, cuts);
    return group([itemDoc(element), clauses.map(clauseDoc)]);
  }
  const sign = tokens.findIndex(({ text }) => text === ":" || text === "=" || text === "lambda");
  if (sign < 0) return expressionDoc(tokens);
  if (tokens[sign].text === "lambda") return sequenceDoc(tokens);
  const [left, right] = [tokens.slice(0, sign), tokens.slice(sign + 1)];
  return [
    expressionDoc(left),
    tokens[sign].isSpaced && sign > 0 ? " " : "",
    tokens[sign].text,
    right[0]?.isSpaced ? " " : "",
    itemDoc(right),
  ];
}
