import { type Children, effect, emitDiagnostic, isRefkey, List, nameOf } from "@pewter-js/core";
import { useRecasing } from "../../names/name-policy.js";
import {
  bindingScopes,
  createMemberSymbol,
  createOwnedSymbol,
  spacesOf,
} from "../../declaring/create-symbol.js";
import { at, VALUE } from "../../symbols/position.js";
import { type TSOutputSymbol, TSSymbolFlags } from "../../symbols/ts-symbol.js";
import { JSDocParam } from "../comments/jsdoc.js";
import { bracketed, commaSeparated, trailingComma } from "../separated.js";
import { type ConstructorParameterDescriptor, parameterList, type Parameters } from "./descriptors.js";
import { accessibility, decorators } from "./modifiers.js";
import { useStyle } from "../../style/format-options.js";

export interface Parameter {
  descriptor: ConstructorParameterDescriptor;
  symbol: TSOutputSymbol;
  modifiers: string;
}

function hasDefault({ default: value }: ConstructorParameterDescriptor): boolean {
  return Boolean(value) || value === 0 || value === 0n;
}

/** Declares parameters in the current scope, and those with modifiers as properties of the class too. */
export function declareParameters(given: Parameters | undefined): Parameter[] {
  const namePolicy = useRecasing("parameter");
  return parameterList(given).map((descriptor, index) => {
    const { name, refkey, metadata, optional, propertyRefkey } = descriptor;
    const modifiers = accessibility(descriptor) + (descriptor.readonly ? "readonly " : "");
    const nullish = descriptor.nullish ?? (optional && !hasDefault(descriptor));
    // TypeScript's own way to give `this` a type.
    const isThis = index === 0 && name === "this" && !refkey && descriptor.type !== undefined;
    const options = {
      refkeys: refkey,
      metadata,
      nullish,
      namePolicy,
      tsFlags: TSSymbolFlags.ParameterSymbol,
      ignoreNamePolicy: isThis,
      ignoreNameConflict: isThis,
    };
    const symbol = createOwnedSymbol(name, spacesOf(bindingScopes("value", false), "value"), options);
    if (modifiers) {
      const property = createMemberSymbol(
        symbol.originalName,
        {},
        {
          refkeys: propertyRefkey,
          nullish,
          type: symbol,
          propertyKey: "unique",
          overriding: descriptor.private ? "never" : undefined,
        },
      );
      followName(property, symbol);
    }
    return { descriptor, symbol, modifiers };
  });
}

/** A parameter property has the name that its parameter ends up with. */
function followName(property: TSOutputSymbol, parameter: TSOutputSymbol): void {
  effect(() => (property.name = parameter.name));
}

function orUndefined(type: Children): Children {
  const isSimple = isRefkey(type) || (typeof type === "string" && !/=>|\?/.test(type));
  return [isSimple ? type : ["(", type, ")"], " | undefined"];
}

const indented = (type: Children): Children => (useStyle().isPrettier ? type : <indent children={type} />);

function writeParameter(
  { descriptor, symbol, modifiers }: Parameter,
  hasBody: boolean,
  canBeLeftOut: boolean,
): Children {
  const { rest, type } = descriptor;
  const isDefaulted = !rest && hasDefault(descriptor);
  const isOptional = !rest && (isDefaulted ? !hasBody : descriptor.optional);
  const annotation = isOptional && !canBeLeftOut && type ? orUndefined(type) : type;
  return [
    decorators(descriptor.decorators, " "),
    rest ? "..." : modifiers,
    nameOf(symbol),
    isOptional && canBeLeftOut && "?",
    annotation ? indented([": ", at({ kind: "type", holder: symbol }, annotation)]) : undefined,
    isDefaulted && hasBody && [" = ", at(VALUE, descriptor.default)],
  ];
}

/** Each parameter, with its modifiers, type and default value. */
export function writeEachParameter(parameters: Parameter[], hasBody: boolean): Children[] {
  const misplaced = parameters.find(({ descriptor }, i) => descriptor.rest && i < parameters.length - 1);
  if (misplaced) {
    const message = `The rest parameter "${misplaced.symbol.originalName}" is not the last.\nMove it to the end, or take \`rest\` off.`;
    emitDiagnostic({ severity: "error", message });
  }
  const lastRequired = parameters.findLastIndex(
    ({ descriptor }) => !descriptor.optional && !descriptor.rest && !hasDefault(descriptor),
  );
  return parameters.map((parameter, i) => writeParameter(parameter, hasBody, i > lastRequired));
}

/** The parameters in their parentheses. */
export function writeParameters(parameters: Parameter[], hasBody: boolean): Children {
  if (parameters.length === 0) return "()";
  const written = writeEachParameter(parameters, hasBody);
  return bracketed("(", [commaSeparated(written), !parameters.at(-1)?.descriptor.rest && trailingComma], ")");
}

/** A `@param` tag for each parameter that has a description. The signature says the rest. */
export function describeParameters(parameters: Parameter[]): Children {
  const tags = parameters
    .filter(({ descriptor }) => descriptor.doc)
    .map(({ descriptor, symbol }) => <JSDocParam name={nameOf(symbol)} hyphen children={descriptor.doc} />);
  return tags.length > 0 && <List children={tags} />;
}

/** A `@param` tag with the type for each parameter. */
export function documentParameters(parameters: Parameter[]): Children {
  const tags = parameters.map(({ descriptor: { type, optional, doc }, symbol }) => (
    <JSDocParam name={nameOf(symbol)} type={type} optional={optional} hyphen children={doc} />
  ));
  return <List children={tags} />;
}
