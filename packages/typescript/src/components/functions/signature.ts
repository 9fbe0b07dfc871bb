// The one printer behind functions, methods, accessors, constructors, arrows and function types.
import { type Children, useScope } from "@pewter-js/core";
import { dynamic } from "@pewter-js/core/jsx-runtime";
import { at, enterPosition, leaveLoadTime, STATEMENT, TYPE } from "../../symbols/position.js";
import { enterLexicalScope } from "../../symbols/scopes.js";
import { commentProse, docComment } from "../comments/jsdoc.js";
import { global } from "../expressions/js-value.js";
import { entriesOf } from "../items.js";
import { semicolon } from "../terminators.js";
import type { CallSignatureProps, OverloadDescriptor, Parameters } from "./descriptors.js";
import {
  declareParameters,
  describeParameters,
  documentParameters,
  type Parameter,
  writeEachParameter,
  writeParameters,
} from "./parameters.js";
import { current, type Parts, splitParts } from "./parts.js";
import { genericsOf } from "./type-parameters.js";
import { useStyle } from "../../style/format-options.js";
import { block } from "../block.js";
import { prettierSignature } from "../prettier/signatures.js";
import { prettierTypeArguments } from "../prettier/types.js";
import { useIdiomatic, watchSeams } from "@pewter-js/core/language";

export interface SignatureStyle {
  /** Whether a body follows. Without one, a parameter's default value only makes it optional. */
  hasBody: boolean;
  /** Wraps the return type in `Promise`. */
  returnsPromise?: boolean;
  /** The return type where none is given. */
  defaultReturnType?: string;
  /** What comes before the return type. Defaults to a colon. */
  returnSeparator?: string;
  /** An arrow's `<T>` would be read as a tag in some files. */
  isArrow?: boolean;
  /** In Prettier's style, the group of the arguments that the function is among. */
  argumentOf?: symbol;
  /** Writes the body, where that is no block. */
  writeBody?(children: Children): Children;
}

export type FunctionProps = OverloadDescriptor & { children?: Children };

export interface WrittenSignature {
  doc: Children;
  signature: Children;
}

function returnType(props: CallSignatureProps, style: SignatureStyle): Children {
  const type = props.returnType || style.defaultReturnType;
  if (!type) return undefined;
  const separator = style.returnSeparator ?? ": ";
  if (!style.returnsPromise) return [separator, type];
  return [
    separator,
    global("Promise"),
    useStyle().isPrettier ? prettierTypeArguments([type]) : ["<", type, ">"],
  ];
}

/** Text with lines of its own may be Markdown or code, which wrapping would ruin. */
function wrapped(doc: Children): Children {
  return typeof doc === "string" && doc.includes("\n") ? doc : commentProse(doc);
}

function inPrettierStyle(
  parameters: Parameter[],
  result: Children,
  props: CallSignatureProps,
  style: SignatureStyle,
): Children {
  const generic = props.typeParameters ?? [];
  const isPlain =
    generic.length <= 1 && generic.every((one) => typeof one === "string" || !(one.extends || one.default));
  return prettierSignature(writeEachParameter(parameters, style.hasBody), result, {
    hasRest: Boolean(parameters.at(-1)?.descriptor.rest),
    isBroken: parameters.length > 1 && parameters.some(({ modifiers }) => modifiers),
    canStandApart: isPlain && !style.isArrow,
    argumentOf: style.argumentOf,
  });
}

const hasDescriptors = (list: Parameters | undefined): boolean =>
  (Array.isArray(list) ? list : Object.values(list ?? [])).some((entry) => typeof entry !== "string");

/** Declares the parameters in the current scope. Each piece follows its own props, so none reruns the body. */
export function writeSignature(
  props: OverloadDescriptor,
  style: SignatureStyle,
  parts?: Parts | (() => Parts),
): WrittenSignature {
  const part = parts && dynamic(() => current(parts).parameters);
  const given = dynamic(() => {
    const own = current(part);
    const code = own ? own.children : props.parametersChildren;
    const list = own ? own.parameters : props.parameters;
    return { code, declared: code ? [] : declareParameters(list), hasDescriptors: hasDescriptors(list) };
  });
  const needsComma = style.isArrow && /\.(tsx|[cm]ts)$/.test(useScope()?.file?.path ?? "");
  const isIdiomatic = useIdiomatic();
  const doc = (): Children => {
    const text = props.doc;
    const tags = isIdiomatic && describeParameters(current(given).declared);
    if (isIdiomatic) return (text || tags) && docComment([text && wrapped(text), tags]);
    if (!text) return undefined;
    const { hasDescriptors, declared } = current(given);
    return docComment([wrapped(text), hasDescriptors && documentParameters(declared)]);
  };
  const result = at(TYPE, () => returnType(props, style));
  const { isPrettier } = useStyle();
  const parameters = (): Children => {
    const { code, declared } = current(given);
    if (code) return ["(", entriesOf(code), ")", isPrettier && result];
    return isPrettier
      ? inPrettierStyle(declared, result, props, style)
      : writeParameters(declared, style.hasBody);
  };
  return {
    doc: (isIdiomatic || "doc" in props) && doc,
    signature: [genericsOf(props, parts, needsComma), parameters, !isPrettier && result],
  };
}

/** A function in a scope of its own: its JSDoc, `head`, signature, and `beforeBody` and body if it has one. */
export function writeFunction(
  props: FunctionProps,
  head: Children,
  style: SignatureStyle,
  beforeBody = " ",
): Children {
  return () => {
    enterLexicalScope("function");
    enterPosition(STATEMENT);
    leaveLoadTime();
    const parts = dynamic(() => splitParts(props.children));
    const { doc, signature } = writeSignature(props, style, parts);
    const content = (): Children => watchSeams(current(parts).body);
    const body = style.hasBody && [beforeBody, style.writeBody?.(content) ?? block(content, useStyle())];
    return [doc, head, signature, body];
  };
}

/** The overloads that go before a function's implementation. */
export function writeOverloads(
  overloads: readonly OverloadDescriptor[] | undefined,
  head: Children,
  style: SignatureStyle,
): Children {
  return overloads?.map((overload) => [
    writeFunction(overload, head, { ...style, hasBody: false }),
    semicolon(useStyle()),
    "\n",
  ]);
}
