import { afterLink, type Children, type LinkedFile, nameOf, whenContent } from "@pewter-js/core";
import { notesOf } from "../../link/file-notes.js";
import { at, evaluatedWith, STATEMENT, usePosition } from "../../symbols/position.js";
import type { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { endOfVariable, semicolon } from "../terminators.js";
import { type CommonDeclarationProps, declareSymbol, docOf, modifiersOf } from "./declare.js";
import { useStyle } from "../../style/format-options.js";
import { DEFAULT_STYLE, type Style } from "../../style/style.js";
import { prettierAssignment } from "../prettier/assignments.js";
import { ValueExpression } from "../expressions/js-value.js";

/** The props of `VarDeclaration`. */
export interface VarDeclarationProps extends CommonDeclarationProps {
  /** Declare it with `const`, which is the default. */
  const?: boolean;
  /** Declare it with `let`. */
  let?: boolean;
  /** Declare it with `var`. */
  var?: boolean;
  /** It is a JSX component, so its name is written as a class's is, and starts with a capital. */
  component?: boolean;
  /** Its type. */
  type?: Children;
  /** Its value. The children do as well. */
  initializer?: Children;
  /** Its value, as a JavaScript value. */
  jsValue?: unknown;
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

/** `left`, and ` = value` if the value prints anything. */
export function initialized(left: Children, holder: TSOutputSymbol, value: Children, style: Style): Children {
  const right = at({ kind: "value", holder }, value);
  return style.isPrettier ? prettierAssignment(left, right) : [left, whenContent(right, { before: " = " })];
}

/** A variable. */
export function VarDeclaration(props: VarDeclarationProps): Children {
  return () => {
    const keyword = props.var ? "var " : props.let ? "let " : "const ";
    const symbol = declareSymbol(props, "variable", props.var ? "var" : "value", props.nullish);
    const value = evaluatedWith(symbol, () =>
      props.jsValue === undefined ? (props.initializer ?? props.children) : ValueExpression(props),
    );
    const head = [modifiersOf(symbol, props, false), keyword, nameOf(symbol)];
    const style = useStyle();
    // In the head of a loop, the semicolon is the loop's.
    const end = endOfVariable(usePosition() === STATEMENT ? style : DEFAULT_STYLE);
    const declaration = (): Children => initialized([head, annotation(symbol, props)], symbol, value, style);
    if (!symbol.default) return [docOf(props), declaration(), end];

    const exportByName = [semicolon(style), "\nexport default ", nameOf(symbol)];
    if (props.type) return [docOf(props), declaration(), exportByName, end];
    // A default export needs a name only if its own file refers to it.
    const isNamed = (file: LinkedFile): boolean => notesOf(file).namedDefaults?.has(symbol) ?? false;
    return [
      docOf(props),
      afterLink((file) => (isNamed(file) ? [head, " = "] : "export default ")),
      at({ kind: "value", holder: symbol }, value),
      afterLink((file) => isNamed(file) && exportByName),
      end,
    ];
  };
}
