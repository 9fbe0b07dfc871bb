import { type Children, emitDiagnostic, nameOf } from "@pewter-js/core";
import { useRecasing } from "../../names/name-policy.js";
import { createBinding } from "../../declaring/create-symbol.js";
import { enterPosition, TYPE } from "../../symbols/position.js";
import { entriesOf } from "../items.js";
import { commaSeparated, trailingComma } from "../separated.js";
import type { GenericProps, TypeParameterDescriptor } from "./descriptors.js";
import { current, type Parts } from "./parts.js";
import { useStyle } from "../../style/format-options.js";

function typeParameter(given: TypeParameterDescriptor | string): Children {
  const descriptor: TypeParameterDescriptor = typeof given === "string" ? { name: given } : given;
  const { name, refkey, metadata } = descriptor;
  // Literal text calls it `T`, and the policy for parameters would make that `t`.
  const ignoreNamePolicy = /^\p{Lu}/u.test(typeof name === "string" ? name : name.name);
  const namePolicy = useRecasing("parameter");
  return [
    nameOf(
      createBinding(name, "type", {
        refkeys: refkey,
        metadata,
        namePolicy,
        ignoreNamePolicy,
        declaredAs: "parameter",
      }),
    ),
    descriptor.extends ? [" extends ", descriptor.extends] : undefined,
    descriptor.default ? [" = ", descriptor.default] : undefined,
  ];
}

function checkDefaults(list: readonly (TypeParameterDescriptor | string)[]): void {
  const hasDefault = (given: TypeParameterDescriptor | string): boolean =>
    typeof given !== "string" && Boolean(given.default);
  const late = list.find((given, i) => i > 0 && !hasDefault(given) && hasDefault(list[i - 1]));
  if (late === undefined) return;
  const name = typeof late === "string" ? late : typeof late.name === "string" ? late.name : late.name.name;
  emitDiagnostic({
    severity: "error",
    message: `The type parameter "${name}" has no default, but follows one that has.\nGive it a \`default\`, or move it up.`,
  });
}

/** Declares type parameters in the current scope, and writes them. `needsComma` keeps `<T,>` from being a tag. */
export function typeParameters(props: GenericProps, needsComma = false): Children {
  if (!("typeParameters" in props || "typeParametersChildren" in props)) return undefined;
  return () => {
    enterPosition(TYPE);
    const { typeParametersChildren: code, typeParameters: list = [] } = props;
    if (code) return ["<", entriesOf(code), ">"];
    if (list.length === 0) return undefined;
    checkDefaults(list);
    const { isPrettier } = useStyle();
    const isConstrained = typeof list[0] !== "string" && Boolean(list[0].extends);
    const comma = needsComma && list.length === 1 && !(isPrettier && isConstrained) ? "," : trailingComma;
    return (
      <group>
        {"<"}
        <indent>
          <sbr />
          {commaSeparated(list.map(typeParameter))}
          {comma}
        </indent>
        {isPrettier && <sbr />}
        {">"}
      </group>
    );
  };
}

/** `typeParameters`, which are those among `parts` if it has any. */
export function genericsOf(
  props: GenericProps,
  parts?: Parts | (() => Parts),
  needsComma?: boolean,
): Children {
  // Spread props may gain a key later, so the question is asked in a thunk.
  return () => typeParameters(current(parts)?.generic ?? props, needsComma);
}
