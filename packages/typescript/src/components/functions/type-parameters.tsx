import { type Children, nameOf } from "@pewter-js/core";
import { useTSNamePolicy } from "../../names/name-policy.js";
import { createBinding } from "../../symbols/create-symbol.js";
import { enterPosition, TYPE } from "../../symbols/position.js";
import { commaSeparated, trailingComma } from "../separated.js";
import type { GenericProps, TypeParameterDescriptor } from "./descriptors.js";

function typeParameter(given: TypeParameterDescriptor | string): Children {
  const descriptor: TypeParameterDescriptor = typeof given === "string" ? { name: given } : given;
  const { name, refkey, metadata } = descriptor;
  // Literal text calls it `T`, and the policy for parameters would make that `t`.
  const ignoreNamePolicy = /^\p{Lu}/u.test(typeof name === "string" ? name : name.name);
  const namePolicy = useTSNamePolicy().for("parameter");
  return [
    nameOf(createBinding(name, "type", { refkeys: refkey, metadata, namePolicy, ignoreNamePolicy })),
    descriptor.extends ? [" extends ", descriptor.extends] : undefined,
    descriptor.default ? [" = ", descriptor.default] : undefined,
  ];
}

/** Declares type parameters in the current scope, and writes them. `needsComma` keeps `<T,>` from being a tag. */
export function typeParameters(props: GenericProps, needsComma = false): Children {
  if (!("typeParameters" in props || "typeParametersChildren" in props)) return undefined;
  return () => {
    enterPosition(TYPE);
    const { typeParametersChildren: code, typeParameters: list = [] } = props;
    if (code) return ["<", code, ">"];
    if (list.length === 0) return undefined;
    const comma = needsComma && list.length === 1 ? "," : trailingComma;
    return (
      <group>
        {"<"}
        <indent>
          <sbr />
          {commaSeparated(list.map(typeParameter))}
          {comma}
        </indent>
        {">"}
      </group>
    );
  };
}
