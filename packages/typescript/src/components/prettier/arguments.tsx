import type { Children } from "@pewter-js/core";
import { argumentsOf, bodyOf, isFunction, isSimple, itemsIn, sortOf } from "../../grammar/outline.js";
import { at, usePosition } from "../../symbols/position.js";
import { bracketed, commaSeparated, trailingComma } from "../separated.js";
import { areNumbers } from "./arrays.js";
import { byText, mustBreak, type Piece } from "./by-text.js";

/** Whether it can open on the line of the call, and close next to its parenthesis. */
function canHug(given: string): boolean {
  const code = given.replace(/ as const$/, "");
  const sort = sortOf(code);
  if (sort === "object" || sort === "array") return code.length > 2;
  if (sort !== "arrow") return sort === "function";
  const body = bodyOf(code);
  return /^(?:object|array|jsx)$/.test(sortOf(body)) || /^\(\s*[{<]/.test(body) || !!argumentsOf(body);
}

const hasBlock = (code: string): boolean =>
  sortOf(code) === "function" || (sortOf(code) === "arrow" && sortOf(bodyOf(code)) === "object");

function composesFunctions(args: string[]): boolean {
  return (
    args.length > 1 &&
    (args.filter(isFunction).length > 1 || args.some((arg) => argumentsOf(arg)?.some(isFunction)))
  );
}

/** As in `useEffect(() => {}, [a, b])`. */
function isHook([callback, dependencies, ...rest]: string[]): boolean {
  return rest.length === 0 && callback.startsWith("() => {") && sortOf(dependencies ?? "") === "array";
}

function hugsFirst([first, second, ...rest]: string[]): boolean {
  if (second === undefined || rest.length > 0 || !hasBlock(first) || isFunction(second) || canHug(second))
    return false;
  const isCall = second.endsWith(")");
  return isSimple(second) && !(isCall && (argumentsOf(second.replace(/^new /, ""))?.length ?? 0) > 1);
}

function hugsLast(args: string[]): boolean {
  const [last, previous] = [args[args.length - 1], args.at(-2)];
  if (!canHug(last)) return false;
  if (previous === undefined) return true;
  const [sort, previousSort] = [sortOf(last), sortOf(previous)];
  if (sort !== "array") return sort !== previousSort;
  return (
    previousSort !== sort &&
    !(args.length === 2 && previousSort === "arrow") &&
    !areNumbers(itemsIn(last).join())
  );
}

/** The argument at `index` hugs the parentheses if all fits up to its first break. If not, the group `id` breaks. */
function hugging(args: Children[], index: number, id: symbol): Children {
  const line = <ifBreak groupId={id} flatContents=" " children={<br />} />;
  const before = args.slice(0, index).map((arg) => [arg, ",", <br />]);
  const after = args.slice(index + 1).map((arg) => [",", line, arg]);
  return (
    <group>
      <group id={id} children={["(", <indent children={[<sbr />, before]} />]} />
      <indentIfBreak groupId={id} children={[args[index], after]} />
      <ifBreak groupId={id} children={[",", <sbr />]} />
      {")"}
    </group>
  );
}

function layout(pieces: Piece[], id: symbol): Children {
  if (pieces.length === 0) return "()";
  const [texts, args] = [pieces.map(({ text }) => text), pieces.map(({ content }) => content)];
  if (isHook(texts)) return [<group id={id} children="(" />, args[0], ", ", args[1], ")"];
  const isComposed = composesFunctions(texts);
  const index = isComposed ? -1 : hugsFirst(texts) ? 0 : hugsLast(texts) ? args.length - 1 : -1;
  // The parameters of a function that hugs stay on one line.
  const canHugAt = (piece: Piece, i: number): boolean =>
    i === index
      ? !/^(?:async )?(?:function\*? )?(?:<.*>)?\((?:\n|[^)\n]*\n)/.test(piece.text)
      : !mustBreak(piece);
  if (index >= 0 && pieces.every(canHugAt)) return hugging(args, index, id);
  return bracketed("(", [commaSeparated(args), trailingComma, isComposed && <breakParent />], ")", id);
}

/** The arguments of a call, in their parentheses. */
export function prettierArguments(args: readonly Children[]): Children {
  if (args.length === 0) return "()";
  const id = Symbol("arguments");
  const position = { kind: usePosition().kind, argumentOf: id };
  return byText(
    args.map((arg) => (typeof arg === "string" ? arg : at(position, arg))),
    (pieces) =>
      layout(
        pieces.filter(({ text }) => text !== ""),
        id,
      ),
  );
}
