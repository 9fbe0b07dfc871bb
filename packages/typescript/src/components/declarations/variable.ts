import { afterLink, type Children, type LinkedFile, nameOf, whenContent } from "@pewter-js/core";
import { findNotes } from "../../link/file-notes.js";
import { at, evaluatedWith } from "../../symbols/position.js";
import type { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { endOfVariable, semicolon } from "../terminators.js";
import { type CommonDeclarationProps, declareSymbol, docOf, modifiersOf } from "./declare.js";

/** The props of `VarDeclaration`. */
export interface VarDeclarationProps extends CommonDeclarationProps {
  /** Declare it with `const`, which is the default. */
  const?: boolean;
  /** Declare it with `let`. */
  let?: boolean;
  /** Declare it with `var`. */
  var?: boolean;
  /** Its type. */
  type?: Children;
  /** Its value. The children do as well. */
  initializer?: Children;
  /** Its value may be null or undefined, so its members are reached with `?.`. */
  nullish?: boolean;
}

/** `: type`, if there is a type. The first reference in it gives `holder` its members. */
export function annotation(holder: TSOutputSymbol | undefined, props: { type?: Children }): Children {
  return (
    "type" in props &&
    at({ kind: "type", holder }, () => {
      const { type } = props;
      return type ? [": ", type] : undefined;
    })
  );
}

/** ` = value`, if the value prints anything. */
export function initializer(holder: TSOutputSymbol, value: Children): Children {
  return whenContent(at({ kind: "value", holder }, value), { before: " = " });
}

/** A variable. */
export function VarDeclaration(props: VarDeclarationProps): Children {
  return () => {
    const keyword = props.var ? "var " : props.let ? "let " : "const ";
    const symbol = declareSymbol(props, "variable", props.var ? "var" : "value", props.nullish);
    const value = evaluatedWith(symbol, () => props.initializer ?? props.children);
    const head = [modifiersOf(symbol, props, false), keyword, nameOf(symbol)];
    if (!symbol.default)
      return [docOf(props), head, annotation(symbol, props), initializer(symbol, value), endOfVariable];

    const exportByName = [semicolon, "\nexport default ", nameOf(symbol)];
    if (props.type)
      return [
        docOf(props),
        head,
        annotation(symbol, props),
        initializer(symbol, value),
        exportByName,
        endOfVariable,
      ];
    // A default export needs a name only if its own file refers to it.
    const isNamed = (file: LinkedFile): boolean => findNotes(file)?.namedDefaults.has(symbol) ?? false;
    return [
      docOf(props),
      afterLink((file) => (isNamed(file) ? [head, " = "] : "export default ")),
      at({ kind: "value", holder: symbol }, value),
      afterLink((file) => isNamed(file) && exportByName),
      endOfVariable,
    ];
  };
}
