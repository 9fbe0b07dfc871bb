import { type Children, refuse, useBinder, useContext, useScope, walkValue } from "@pewter-js/core";
import { isGiven, listProp } from "@pewter-js/core/language";
import { HeaderContext } from "../../symbols/contexts.js";
import { packageOf } from "../../symbols/scopes.js";
import { shapeOf } from "../../symbols/type-shapes.js";
import { Binding } from "../../text/tokens.js";
import { braced, concat } from "./braces.js";
import { operand } from "./operand.js";
import { Target } from "./targets.js";
import { GoFormat } from "./value-format.js";

/** A literal of a named type needs parentheses where its brace would open a block. */
function protect(literal: Children, target: Target | undefined): Children {
  return target?.pointee.shape.kind === "named" && useContext(HeaderContext) ? ["(", literal, ")"] : literal;
}

/** What is known of a type. Reactive. */
export function useTarget(type: Children): Target | undefined {
  if (!isGiven(type)) return undefined;
  return new Target(shapeOf(type), { binder: useBinder(), package: packageOf(useScope()?.file) });
}

function writeFor(target: Target | undefined, value: unknown): Children {
  const written = walkValue(value, new GoFormat(target));
  return typeof value === "object" && value !== null ? protect(written, target) : written;
}

/** The expression for a JavaScript value, to be assigned to `type`. To be called in a thunk. */
export const valueOf = (value: unknown, type?: Children): Children => writeFor(useTarget(type), value);

/** As `valueOf`, for the constant `name`. */
export function constantOf(name: string, value: unknown, type?: Children): Children {
  const written = valueOf(value, type);
  // Code comes back as it is, and is the user's to get right.
  const isCode = typeof written !== "string" && Object.is(written, value);
  if (!isCode && (typeof written !== "string" || !isConstant(written)))
    refuse(
      `The constant "${name}" has a value that Go cannot make constant.\n` +
        "Give it a string, a boolean or a finite number other than -0, or make it a variable.",
    );
  return written;
}

const isConstant = (code: string): boolean => /^(?:["\d-]|true$|false$)/.test(code);

/** The type that Go gives a constant where nothing asks for another. */
function defaultTypeOf(constant: string): string {
  if (constant[0] === '"') return "string";
  return /^[tf]/.test(constant) ? "bool" : /[.e]/.test(constant) ? "float64" : "int";
}

/** Whether `written` would have another type than `target` if it stood alone. */
function losesType(value: unknown, written: Children, target: Target): boolean {
  if (target.isAny) return true;
  if (value instanceof Uint8Array) return target.pointee === target && target.shape.kind !== "slice";
  if (typeof written !== "string") return false;
  return (
    written === "nil" ||
    (isConstant(written) && !(target.isDirect && target.standard === defaultTypeOf(written)))
  );
}

/** The props of `ValueExpression`. */
export interface ValueExpressionProps {
  /** JSON, or a bigint, `Map`, `Date` or `Uint8Array`. Refkeys and elements may be nested in it. */
  jsValue?: unknown;
  /** The type that it is written for. Without one, arrays are `[]any` and objects `map[string]any`. */
  type?: Children;
}

/** An expression that evaluates to `jsValue`, and has `type` wherever it stands. */
export function ValueExpression(props: ValueExpressionProps): Children {
  return () => {
    const { jsValue, type } = props;
    const target = useTarget(type);
    const written = writeFor(target, jsValue);
    return target && losesType(jsValue, written, target)
      ? [operand(type, Binding.primary), "(", written, ")"]
      : written;
  };
}

/** The props of `CompositeLiteral`. */
export interface CompositeLiteralProps {
  /** Its type. It may be left out inside a slice's or map's literal. */
  type?: Children;
  /** Its elements, as code. */
  elements?: Children[];
  /** Its keys and their values, as code. A field's key is its refkey. */
  entries?: [key: Children, value: Children][];
}

/** A literal of a struct, slice, array or map, from code. */
export function CompositeLiteral(props: CompositeLiteralProps): Children {
  return () => {
    const { type } = props;
    const elements = listProp(props.elements, "elements").filter(isGiven);
    const entries = listProp(props.entries, "entries").filter(([, value]) => isGiven(value));
    const items = [...elements, ...entries.map(([key, value]) => concat(key, ": ", value))];
    const literal = [type, braced(items, entries.length < 2 && elements.length < 5)];
    const isNamed = isGiven(type) && useContext(HeaderContext) && shapeOf(type).kind === "named";
    return isNamed ? ["(", literal, ")"] : literal;
  };
}
