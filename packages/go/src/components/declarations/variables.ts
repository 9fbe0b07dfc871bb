import { afterLink, type Children, freshLine, nameOf, refuse, useContext } from "@pewter-js/core";
import { endOfLine, givenName, isGiven, optional, within } from "@pewter-js/core/language";
import { HeaderContext } from "../../symbols/contexts.js";
import { type BaseDeclarationProps, declare, useGoScope } from "../../symbols/declare.js";
import type { GoSymbol } from "../../symbols/go-symbol.js";
import { FileScope } from "../../symbols/scopes.js";
import { docOf, trailingOf } from "../comments.js";
import { FunctionCallExpression } from "../expressions/calls.js";
import { constantOf, ValueExpression, valueOf } from "../expressions/values.js";
import { silenceUnused } from "../unused.js";
import { enterDeclaration, group, opening, useGroup } from "./declaration.js";
import { openScope } from "./functions.js";

/** The props of `VarDeclaration`. */
export interface VarDeclarationProps extends BaseDeclarationProps {
  /** Its type. */
  type?: Children;
  /** It is a constant. In a group, the group decides. */
  const?: boolean;
  /** Its value, as a JavaScript value that is written for `type`. */
  jsValue?: unknown;
  /** A comment for the end of its line. */
  comment?: Children;
  /** Its value, as code. The children do as well. */
  initializer?: Children;
  children?: Children;
}

/** `name := value`, which is all that the header of an `if`, `for` or `switch` allows. */
function inHeader(symbol: GoSymbol, props: VarDeclarationProps, missing: Children): Children {
  const { type, jsValue } = props;
  if (props.const)
    refuse(
      `The constant "${givenName(props)}" is in a statement's header.\nDeclare it before the statement.`,
    );
  if (jsValue !== undefined)
    return [nameOf(symbol), " := ", ValueExpression({ jsValue, type: symbol.typeCode })];
  const value = optional(props.initializer ?? props.children, { otherwise: missing });
  return [
    nameOf(symbol),
    " := ",
    isGiven(type) ? FunctionCallExpression({ target: type, args: [value] }) : value,
  ];
}

/** A variable or a constant. In a function, a variable with a value and no type is declared with `:=`. */
export function VarDeclaration(props: VarDeclarationProps): Children {
  return () => {
    const scope = useGoScope(props);
    const { jsValue, type = jsValue === null ? "any" : undefined } = props;
    const around = useGroup(scope);
    const isConstant = props.const ?? around === "const";
    const symbol = declare(scope, props, isConstant ? "constant" : "variable");
    symbol.typeCode = type;
    symbol.isVariable = true;
    enterDeclaration(symbol);
    // The placeholder keeps the syntax check from reporting it again.
    const missing = [
      "nil",
      afterLink(() => refuse(`"${givenName(props)}" has no value.\nGive it \`initializer\` or \`jsValue\`.`)),
    ];
    if (useContext(HeaderContext)) return inHeader(symbol, props, missing);
    const given =
      jsValue === undefined
        ? (props.initializer ?? props.children)
        : () => (isConstant ? constantOf(givenName(props), jsValue, type) : valueOf(jsValue, type));
    // A `jsValue` that is undefined is missing data, and no wish to repeat the constant before.
    const mayLackType = !isGiven(type) || typeof type === "function";
    const repeats = around !== undefined && mayLackType && ("children" in props || !("jsValue" in props));
    const needsValue = isConstant ? !repeats : !isGiven(type);
    const isLocal = !isConstant && !around && !(scope instanceof FileScope);
    const isShort = isLocal && !isGiven(type) && props.name !== "_";
    const before = isShort ? " := " : " = ";
    const value = optional(given, { before, otherwise: needsValue ? [before, missing] : undefined });
    return [
      isShort ? [freshLine, docOf(props.doc)] : opening(isConstant ? "const" : "var", scope, props.doc),
      nameOf(symbol),
      optional(type, { before: " " }),
      scope instanceof FileScope && typeof given !== "string"
        ? within(openScope(scope, symbol), value)
        : value,
      trailingOf(props.comment),
      isLocal && silenceUnused(symbol),
      endOfLine,
    ];
  };
}

/** The props of `VarDeclarationGroup`. */
export interface VarDeclarationGroupProps {
  /** They are constants. One with no value repeats the expression before it, as with `iota`. */
  const?: boolean;
  /** Its doc comment. */
  doc?: Children;
  /** The declarations. */
  children?: Children;
}

/** Variables that share one `var`, or constants that share one `const`. */
export function VarDeclarationGroup(props: VarDeclarationGroupProps): Children {
  return () => group(props.const ? "const" : "var", props.doc, () => props.children);
}
