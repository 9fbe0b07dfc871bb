// Reads a type from the children that print it, without running any component.
import {
  type Binder,
  type Children,
  isComponentCreator,
  isRefkeyable,
  type OutputSymbol,
  type Refkeyable,
} from "@pewter-js/core";
import { PREDECLARED } from "../names/legal-name.js";
import type { PackageScope } from "./scopes.js";

/** What is known of a type. `code` prints it. */
export type TypeShape = { code: Children } & (
  | { kind: "pointer" | "slice"; element: TypeShape }
  /** Its length is NaN unless that is a plain number. */
  | { kind: "array"; length: number; element: TypeShape }
  | { kind: "map"; key: TypeShape; element: TypeShape }
  | { kind: "named"; name: Refkeyable | string }
  | { kind: "unknown" }
);

/** The components that only put their props together, and so may be looked into. */
export const TRANSPARENT = new Set<unknown>();

function flatten(type: Children, parts: Children[]): Children[] {
  if (Array.isArray(type)) for (const part of type) flatten(part, parts);
  else if (typeof type === "function" && (!isComponentCreator(type) || TRANSPARENT.has(type.component)))
    flatten(type(), parts);
  else if (typeof type === "string" || typeof type === "number") {
    const last = parts.at(-1);
    if (typeof last === "string") parts[parts.length - 1] = last + type;
    else if (String(type).trim() !== "") parts.push(String(type).trimStart());
  } else if (type !== undefined && type !== null && typeof type !== "boolean") parts.push(type);
  return parts;
}

/** What is in the brackets that `parts` start in, and what follows them. */
function splitAtBracket(parts: Children[]): [inside: Children[], after: Children[]] {
  let depth = 1;
  for (const [i, part] of parts.entries()) {
    if (typeof part !== "string") continue;
    for (const { 0: bracket, index } of part.matchAll(/[[\]]/g))
      if ((depth += bracket === "[" ? 1 : -1) === 0)
        return [
          [...parts.slice(0, i), part.slice(0, index)],
          [part.slice(index + 1), ...parts.slice(i + 1)],
        ];
  }
  return [parts, []];
}

/** The shape of the type that `code` prints. */
export function shapeOf(code: Children): TypeShape {
  const [first, ...rest] = flatten(code, []);
  if (isRefkeyable(first)) return { code, kind: "named", name: first };
  if (typeof first !== "string") return { code, kind: "unknown" };
  if (first[0] === "*") return { code, kind: "pointer", element: shapeOf([first.slice(1), rest]) };
  const [opening] = /^(?:map)?\[/.exec(first) ?? [];
  if (!opening) return { code, kind: "named", name: first.replace(/\[.*/s, "").trim() };
  const [inside, after] = splitAtBracket([first.slice(opening.length), ...rest]);
  const element = shapeOf(after);
  if (opening === "map[") return { code, kind: "map", key: shapeOf(inside), element };
  const [length, more] = flatten(inside, []);
  if (length === undefined) return { code, kind: "slice", element };
  return { code, kind: "array", length: typeof length === "string" && !more ? Number(length) : NaN, element };
}

/** The one element that prints a type, if there is nothing beside it. */
export function soleElementOf(type: Children): Children {
  const parts = flatten(type, []);
  return parts.length === 1 ? parts[0] : undefined;
}

/** The type arguments of a named type, or of the one that a pointer points to. */
export function typeArgumentsOf(shape: TypeShape): Children[] {
  const parts = flatten((shape.kind === "pointer" ? shape.element : shape).code, []);
  const args: Children[][] = [];
  let depth = 0;
  for (const part of parts.flatMap((each): Children[] =>
    typeof each === "string" ? each.split(/([[\](){},])/) : [each],
  )) {
    if (part === "]" || part === ")" || part === "}") depth--;
    if (depth === 0 ? part === "[" : depth === 1 && part === ",") args.push([]);
    else if (depth > 0) args.at(-1)?.push(part);
    if (part === "[" || part === "(" || part === "{") depth++;
  }
  return args.map((each) => flatten(each, []));
}

/** `code`, with the argument for each of `parameters` that it has by refkey or by name. Reactive. */
export function substitute(code: Children, parameters: readonly OutputSymbol[], args: Children[]): Children {
  const argument = (part: Children): Children => {
    const meant = isRefkeyable(part) ? parameters[0].binder?.findSymbol(part) : undefined;
    return args[parameters.findIndex((each) => each === meant || each.name === part)] ?? part;
  };
  return flatten(code, []).map((part) =>
    typeof part === "string" ? part.split(/([\p{L}\d_.]+)/u).map(argument) : argument(part),
  );
}

/** Where a type was written, which decides what its names mean. */
export interface TypeHome {
  binder: Binder | undefined;
  package: PackageScope | undefined;
}

/** The declaration of a named type, or of the one that a pointer points to. Reactive. */
export function declarationOf(shape: TypeShape, home: TypeHome): OutputSymbol | undefined {
  const named = shape.kind === "pointer" ? shape.element : shape;
  if (named.kind !== "named") return undefined;
  const { name } = named;
  if (typeof name !== "string") return home.binder?.findSymbol(name);
  return PREDECLARED.has(name) ? undefined : home.package?.typeNamed(name);
}
