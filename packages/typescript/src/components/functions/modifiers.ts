import type { Children } from "@pewter-js/core";
import { at, VALUE } from "../../symbols/position.js";
import { operand } from "../expressions/operand.js";

export function accessibility(props: { public?: boolean; protected?: boolean; private?: boolean }): string {
  return props.private ? "private " : props.protected ? "protected " : props.public ? "public " : "";
}

/** Each decorator with its `@`, followed by `separator`. */
export function decorators(list: readonly Children[] | undefined, separator: string): Children {
  return (
    list &&
    at(
      VALUE,
      list.map((decorator) => ["@", operand(decorator, "heritage"), separator]),
    )
  );
}
