import { afterLink, type Children, namekey, nameOf, type Refkey, refuse } from "@pewter-js/core";
import {
  enumMembersOf,
  type EnumMembersProps,
  givenName,
  isGiven,
  statement,
  useIdiomatic,
} from "@pewter-js/core/language";
import { exportedName } from "../../names/legal-name.js";
import { useNamer } from "../../names/namers.js";
import { type BaseDeclarationProps, declare, exportOf, useGoScope } from "../../symbols/declare.js";
import { docOf, trailingOf } from "../comments.js";
import type { Scalar } from "../expressions/scalars.js";
import { constantOf, useTarget } from "../expressions/values.js";
import { group } from "./declaration.js";
import { typeDeclaration } from "./types.js";
import { useGoNamePolicy } from "../../names/name-policy.js";

/** One constant of an `EnumDeclaration`. */
export interface EnumMemberDescriptor {
  /** Any text. The constant is named for its type and then for this. */
  name: string;
  /** Its value. The default is its name if the type is `string`, and else one more than the value before, from 0. */
  jsValue?: string | number | bigint | boolean;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
  /** Its doc comment. */
  doc?: Children;
  /** A comment for the end of its line. */
  comment?: Children;
}

/** The props of `EnumDeclaration`. */
export interface EnumDeclarationProps extends BaseDeclarationProps, EnumMembersProps<EnumMemberDescriptor> {
  /** The underlying type. The default is that of the values, and `int` if there are none. */
  type?: Children;
}

function typeOfValues(values: unknown[]): string {
  if (values.some((value) => typeof value === "string")) return "string";
  if (values.some((value) => typeof value === "boolean")) return "bool";
  return values.some((value) => typeof value === "number" && !Number.isSafeInteger(value))
    ? "float64"
    : "int";
}

/** The value of each member. Two may be given the same, but none gets another's by default. */
function valuesOf(owner: string, members: EnumMemberDescriptor[], basic: string | undefined): unknown[] {
  const holders = new Map<string, EnumMemberDescriptor>();
  let last: Scalar = basic === "string" ? "" : basic === "bool" ? false : -1;
  return members.map((member) => {
    const { name, jsValue } = member;
    if (jsValue !== undefined) last = jsValue;
    else if (typeof last === "string") last = name;
    else if (typeof last === "boolean")
      refuse(`The member "${name}" of "${owner}" has no value.\nGive it \`jsValue\`.`);
    else last = typeof last === "bigint" || last >= Number.MAX_SAFE_INTEGER ? BigInt(last) + 1n : last + 1;
    const other = holders.get(String(last));
    if (other && other.name !== name && (jsValue === undefined || other.jsValue === undefined))
      refuse(
        `The members "${other.name}" and "${name}" of "${owner}" would both be ${last}.\nGive each a \`jsValue\`.`,
      );
    holders.set(String(last), member);
    return last;
  });
}

/** A named type, and a group of constants that have it. Their names start with the type's, since a package has one scope. */
export function EnumDeclaration(props: EnumDeclarationProps): Children {
  return () => {
    const scope = useGoScope(props);
    const members: EnumMemberDescriptor[] = enumMembersOf(props);
    const type = isGiven(props.type) ? props.type : typeOfValues(members.map(({ jsValue }) => jsValue));
    const prefix = useNamer("type", exportOf(props))(givenName(props));
    const policy = useGoNamePolicy().for("constant");
    const isIdiomatic = useIdiomatic();
    let typeName: Children;
    const declaration = (): Children =>
      typeDeclaration(props, (symbol) => {
        typeName = afterLink(() => symbol.name);
        return (symbol.typeCode = type);
      });
    const constants = (): Children => {
      const values = valuesOf(givenName(props), members, useTarget(type)?.basic);
      const firstGiven = members.findIndex(({ jsValue }) => jsValue !== undefined);
      return members.map(({ name, refkey, doc, comment }, i) => {
        const written = constantOf(name, values[i], type);
        const counts = typeof values[i] === "number" && (firstGiven < 0 || i < firstGiven);
        const suffix = exportedName(
          `X${(policy(name) || name).replace(/^./u, (first) => first.toUpperCase())}`,
        ).slice(1);
        const word = /[^_]/.test(suffix) ? suffix : name === "" ? "Empty" : "Value";
        const derivedFrom = `${givenName(props)} ${name}`;
        // The name is made up from two, so a type or function that was given it comes first.
        const options = isIdiomatic ? { invented: true, fallback: `${derivedFrom} value` } : undefined;
        const key = namekey(prefix + word, { ignoreNamePolicy: true, ...options });
        const value = !(counts && i > 0) && [" ", typeName, " = ", counts ? "iota" : written];
        return () => {
          const symbol = declare(
            scope,
            { name: key, refkey, export: exportOf(props), derivedFrom },
            "constant",
          );
          return statement([docOf(doc), nameOf(symbol), value, trailingOf(comment)]);
        };
      });
    };
    return [declaration, members.length > 0 && (() => group("const", undefined, constants))];
  };
}
