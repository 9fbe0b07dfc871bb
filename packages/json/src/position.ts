import {
  capture,
  type Children,
  type ContextKey,
  nameOf,
  onCleanup,
  type Refkey,
  refuse,
  SourceFileContext,
  terminator,
  useContext,
} from "@pewter-js/core";
import { providing } from "@pewter-js/core/language";
import { ElementSymbol, JsonOutputSymbol, type Place } from "./symbol.js";

/** What may be written here: one value, an array's elements, or an object's properties. */
export type Position =
  | { kind: "value"; place: Place | undefined }
  | { kind: "array"; place: Place | undefined }
  | { kind: "object"; place: Place | undefined; properties: Set<{ name: string }> };

export const PositionContext: ContextKey<Position> = { default: undefined };

/** `content`, evaluated at `position`. */
export function at(position: Position, content: Children): Children {
  return providing(PositionContext, position, content);
}

/** Ends a member with a comma if another follows without one, as in a `For` with no `comma`. */
export const memberEnd = terminator({ text: ",", wouldJoin: (next) => !/^[,\]}/]/.test(next) });

/** Keeps two numbers in one place from reading as one, so that the file's check finds them. */
const valueEnd = terminator({ text: "", wouldJoin: (next) => /^[\d.eE]/.test(next) });

/** Makes what `write` gives the next element of `array`, or the next `count` of them. */
export function element(
  array: Position,
  write: (place: Place) => Children,
  count = 1,
  end: Children = memberEnd,
): Children {
  const symbol = new ElementSymbol(array, count, { file: useContext(SourceFileContext) });
  onCleanup(symbol);
  return [capture(nameOf(symbol)), write({ parent: array.place, step: symbol }), end];
}

/** Writes a value where the running component is. Directly in an array, it is an element. */
export function placeValue(
  component: string,
  refkeys: Refkey | Refkey[] | undefined,
  write: (place: Place | undefined) => Children,
): Children {
  const position = useContext(PositionContext);
  if (position?.kind === "object")
    refuse(`<${component}> is directly inside a <JsonObject>.\nPut it in a <JsonObjectProperty>.`);
  const declare = (place: Place | undefined): Children => {
    if (refkeys) onCleanup(new JsonOutputSymbol(place, { refkeys, file: useContext(SourceFileContext) }));
    return write(place);
  };
  return position?.kind === "array" ? element(position, declare) : [declare(position?.place), valueEnd];
}
