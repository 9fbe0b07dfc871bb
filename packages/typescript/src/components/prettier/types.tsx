import { type Children, isRefkey, List } from "@pewter-js/core";
import { sortOf } from "../../grammar/outline.js";
import { outerTokensOf } from "../../grammar/tokens.js";
import { at, type Position } from "../../symbols/position.js";
import { bracketed, commaSeparated } from "../separated.js";
import { byText } from "./by-text.js";

const KEYWORD =
  /^(?:any|bigint|boolean|false|never|null|number|object|string|symbol|this|true|undefined|unknown|void)$/;

export const isNothing = (type: Children): boolean => type === "null" || type === "void";

/** An object type or a type's name, which `| null` follows on the same line. */
export function hugsNull(type: string): boolean {
  if (/^[A-Za-z_$][\w$]*$/.test(type)) return !KEYWORD.test(type);
  const outer = outerTokensOf(type);
  const isName = outer.every(({ kind, text }, i) => (i % 2 === 0 ? kind === "word" : text === "."));
  return isName ? !KEYWORD.test(type) : sortOf(type) === "object";
}

function hugsBrackets(type: string): boolean {
  const rest = type.replace(/^(?:(?:null|void) \| )+|(?: \| (?:null|void))+$/g, "");
  return rest === type
    ? /^(?:[\w$.-]+|"[^"]*"|'[^']*')$/.test(type) || sortOf(type) === "object"
    : hugsNull(rest);
}

const TYPE_ARGUMENT: Position = { kind: "type", itemOf: "arguments" };

/** `<A, B>`. A lone name or object type stays next to the brackets. */
export function prettierTypeArguments(types: readonly Children[]): Children {
  const [first] = types;
  if (types.length > 1) return at(TYPE_ARGUMENT, bracketed("<", commaSeparated(types), ">"));
  if (isRefkey(first)) return at(TYPE_ARGUMENT, ["<", first, ">"]);
  return at(
    TYPE_ARGUMENT,
    byText(types, ([{ text, content }]) =>
      hugsBrackets(text) ? ["<", content, ">"] : bracketed("<", content, ">"),
    ),
  );
}

const [BEFORE_MEMBERS, BETWEEN_MEMBERS] = [<ifBreak children="| " />, [<br />, "| "]];

/** The members of a union, on one line if they fit there, or on the next, or else on a line each. */
export function prettierUnion(members: Children[], { operandOf, itemOf }: Position): Children {
  const aligned = members.map((type) => <align width={2} children={type} />);
  const lines = <List joiner={BETWEEN_MEMBERS} children={aligned} />;
  if (operandOf === "union") return <dedent children={lines} />;
  const list = <group children={[BEFORE_MEMBERS, lines]} />;
  if (operandOf) return bracketed("(", list, ")");
  if (itemOf === "arguments") return list;
  if (itemOf !== "tuple") return <group children={<indent children={[<sbr />, list]} />} />;
  const [open, close] = [<ifBreak children={["(", <sbr />]} />, <ifBreak children=")" />];
  return <group children={[<indent children={[open, list]} />, <sbr />, close]} />;
}
