// Breaks a statement that is too long, as ruff does.
import { type Doc, flat, group, ifBroken, indented, type Page, print, widthOf } from "./doc.js";
import { chainDots, expressionDoc, isTrailerAt, itemsOf, listed, sequenceDoc } from "./expressions.js";
import { Binding, bindingOf, operatorAt, type Token, tokenize } from "./tokens.js";

const parenthesized = (content: Doc): Doc => group(["(", indented(content), ")"], true);
const optionallyParenthesized = (content: Doc): Doc =>
  group([ifBroken("("), indented(content), ifBroken(")")]);
const canSplit = (tokens: Token[]): boolean => tokens.some(({ inner }) => inner?.length);
const fitsOn = (page: Page, line: string): boolean => widthOf(line) <= page.width;
const allFit = (doc: Doc, page: Page): boolean => print(doc, page).every((line) => fitsOn(page, line));
const startFits = (doc: Doc, page: Page): boolean => fitsOn(page, print(doc, page)[0]);
const isCompound = (tokens: Token[]): boolean =>
  bindingOf(tokens) < Binding.unary || chainDots(tokens).length > 0;

/** Whether an operation would rather break in the brackets at one of its ends than get parentheses. */
function breaksAtEnd(tokens: Token[]): boolean {
  const level = bindingOf(tokens);
  if (level === Binding.conditional || chainDots(tokens).length > 0) return false;
  if (tokens.filter((_, i) => operatorAt(tokens, i) === level).length > 1) return false;
  const last = tokens.length - 1;
  const isIndex = tokens[last].text === "[" && isTrailerAt(tokens, last);
  return Boolean(
    (tokens[last].inner?.length && !isIndex) ||
    (tokens[0].inner?.length && !tokens[1]?.inner && tokens[1]?.text !== "."),
  );
}

/** A statement that ends in an expression, which gets parentheses where they help. */
function endingIn(head: Doc, value: Token[], tail: string, page: Page): Doc {
  const bare = [head, sequenceDoc(value), tail];
  if (value[0].text === "lambda" || value[0].text === "yield" || (value.length === 1 && value[0].inner))
    return bare;
  if (bindingOf(value) === Binding.tuple)
    return [head, optionallyParenthesized(listed(itemsOf(value))), tail];
  if (isCompound(value))
    return breaksAtEnd(value) && startFits(bare, page)
      ? bare
      : [head, optionallyParenthesized(expressionDoc(value)), tail];
  if (startFits(bare, page)) return bare;
  const wrapped = [head, parenthesized(sequenceDoc(value)), tail];
  return allFit(wrapped, page) ? wrapped : bare;
}

/** `name: type = value`, which breaks its value if it can, and else its type. */
function annotated(name: Doc, type: Token[], value: Token[], page: Page): Doc {
  const isUnion = isCompound(type);
  if (!isUnion && !canSplit(type)) return endingIn([name, sequenceDoc(type), " = "], value, "", page);
  const loose = isUnion ? optionallyParenthesized(expressionDoc(type)) : sequenceDoc(type);
  if (isCompound(value) || value[0].inner) return endingIn([name, loose, " = "], value, "", page);
  const whole = [name, flat(loose), " = "];
  const [bare, wrapped] = [sequenceDoc(value), parenthesized(sequenceDoc(value))];
  if (startFits([whole, bare], page)) return [whole, bare];
  if (startFits([whole, wrapped], page)) return [whole, wrapped];
  const last = type[type.length - 1];
  const split = isUnion
    ? parenthesized(expressionDoc(type))
    : [
        sequenceDoc(type.slice(0, -1)),
        last.text === "["
          ? group(["[", indented(group(listed(itemsOf(last.inner ?? [])))), "]"], true)
          : sequenceDoc([last]),
      ];
  return [name, split, " = ", bare];
}

function signature(tokens: Token[], page: Page): Doc {
  const open = tokens.findIndex(({ text }) => text === "(");
  const colon = tokens.findIndex(({ text }) => text === ":");
  if (open < 0 || colon < open) return sequenceDoc(tokens);
  const [name, tail] = [sequenceDoc(tokens.slice(0, open)), flat(sequenceDoc(tokens.slice(colon)))];
  const inner = tokens[open].inner ?? [];
  const [items, result] = [itemsOf(inner), tokens.slice(open + 2, colon)];
  if (items.length === 0 && result.length === 0) return sequenceDoc(tokens);
  if (items.length === 0)
    return canSplit(result)
      ? endingIn([name, "() -> "], result, tail, page)
      : [name, "() -> ", optionallyParenthesized(expressionDoc(result)), tail];
  const breaks = inner.at(-1)?.text === ",";
  const list = listed(items, true);
  const parameters = ["(", indented(items.length > 1 ? group(list, breaks) : list), ")"];
  const returning = (type: Doc): Doc => [
    name,
    group([parameters, result.length > 0 ? " -> " : "", type, tail], breaks),
  ];
  if (isCompound(result)) return returning(optionallyParenthesized(expressionDoc(result)));
  const bare = returning(sequenceDoc(result));
  if (result.length === 0 || canSplit(result) || fitsOn(page, print(bare, page).at(-1) ?? "")) return bare;
  const fitsAlone = fitsOn(page, page.margin + page.step + flat(sequenceDoc(result)));
  return fitsAlone ? returning(optionallyParenthesized(sequenceDoc(result))) : bare;
}

function statementDoc(tokens: Token[], page: Page): Doc {
  const find = (text: string): number => tokens.findIndex((token) => token.text === text);
  const upTo = (end: number): Doc => [sequenceDoc(tokens.slice(0, end)), " "];
  const keyword = tokens[tokens[0].text === "async" ? 1 : 0]?.text;
  const isHeader = tokens.at(-1)?.text === ":";
  if (keyword === "def") return signature(tokens, page);
  if (keyword === "from" && !canSplit(tokens) && tokens.at(-1)?.text !== "*") {
    const start = find("import") + 1;
    return [upTo(start), optionallyParenthesized(listed(itemsOf(tokens.slice(start)), true))];
  }
  if (isHeader && /^(if|elif|while|for|match)$/.test(keyword) && tokens.length > 2) {
    const start = keyword === "for" ? find("in") + 1 : 1;
    return endingIn(upTo(start), tokens.slice(start, -1), ":", page);
  }
  if (isHeader && keyword === "case" && find("|") > 0 && [",", "if", "as"].every((text) => find(text) < 0))
    return [upTo(1), optionallyParenthesized(expressionDoc(tokens.slice(1, -1))), ":"];
  if (isHeader && keyword === "with" && find(",") > 0) {
    const start = find("with") + 1;
    return [upTo(start), optionallyParenthesized(listed(itemsOf(tokens.slice(start, -1)))), ":"];
  }
  if (
    isHeader ||
    find(";") >= 0 ||
    /^(if|elif|else|while|for|with|try|except|finally|class|case|assert|lambda)$/.test(keyword)
  )
    return sequenceDoc(tokens);
  if (keyword === "return" && tokens.length > 1) return endingIn("return ", tokens.slice(1), "", page);
  const sign = tokens.findIndex(({ text }) => /^(?:[-+*/%@&|^]*|<<|>>)=$/.test(text));
  const colon = find(":");
  if (sign === tokens.length - 1 || (sign >= 0 && tokens.slice(sign + 1).some(({ text }) => text === "=")))
    return sequenceDoc(tokens);
  if (colon > 0 && sign < 0 && find("lambda") < 0)
    return endingIn(upTo(colon + 1), tokens.slice(colon + 1), "", page);
  if (colon > 0 && colon + 1 < sign)
    return annotated(upTo(colon + 1), tokens.slice(colon + 1, sign), tokens.slice(sign + 1), page);
  return sign > 0 ? endingIn(upTo(sign + 1), tokens.slice(sign + 1), "", page) : sequenceDoc(tokens);
}

/** `code`, which is one line with no comment, on as many lines as it needs. */
export function breakStatement(code: string, page: Page): string {
  const tokens = tokenize(code);
  return tokens?.length ? print(statementDoc(tokens, page), page).join("\n") : page.margin + code;
}
