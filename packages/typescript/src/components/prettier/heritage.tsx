import type { Children } from "@pewter-js/core";
import { splitAtCommas } from "../../grammar/outline.js";
import { commaSeparated } from "../separated.js";
import { byText } from "./by-text.js";

const clause = (keyword: string, list: Children): Children => [
  <br />,
  keyword,
  <group children={<indent children={[<br />, list]} />} />,
];

/** The clauses of a class with several supertypes, which get a line each if the group `id` breaks. */
export function prettierClauses(base: Children, interfaces: Children, id: symbol): Children {
  const clauses = [base !== undefined && [<br />, "extends ", base], clause("implements", interfaces)];
  return <group id={id} children={<indent children={clauses} />} />;
}

/** What an interface extends. */
export function prettierExtends(types: Children): Children {
  return byText([types], ([{ text, content }]) => {
    const items = splitAtCommas(text);
    if (items.length < 2) return [" extends ", content];
    const list = typeof content === "string" && !/[/\n]/.test(text) ? commaSeparated(items) : content;
    return <group children={<indent children={clause("extends", list)} />} />;
  });
}
