import type { Children } from "@pewter-js/core";
import { sortOf } from "../../grammar/outline.js";
import { commaSeparated, trailingComma } from "../separated.js";
import { byText, mustBreak } from "./by-text.js";
import type { Position } from "../../symbols/position.js";

/** What bears on the layout of a signature. */
export interface SignatureLayout {
  /** The last parameter is a rest, which no comma may follow. */
  hasRest: boolean;
  /** Several parameters, of which one is a property too. */
  isBroken: boolean;
  /** A lone parameter may stay on its line while the return type breaks. */
  canStandApart: boolean;
  /** The group of the arguments that the function is among. Until that breaks, the parameters do not. */
  argumentOf: symbol | undefined;
}

function parenthesized(parameters: Children[], { hasRest, argumentOf: id }: SignatureLayout): Children {
  if (parameters.length === 0) return "()";
  const unlessHugged = (content: Children, flat?: string): Children =>
    id ? <ifBreak groupId={id} flatContents={flat} children={content} /> : content;
  const edge = unlessHugged(<sbr />);
  const list = id
    ? parameters.map((item, i) => [i > 0 && [",", unlessHugged(<br />, " ")], item])
    : commaSeparated(parameters);
  return ["(", <indent children={[edge, list]} />, !hasRest && unlessHugged(trailingComma), edge, ")"];
}

/** The parameters and the return type. The parameters break first. */
export function prettierSignature(
  parameters: Children[],
  returnType: Children,
  layout: SignatureLayout,
): Children {
  if (parameters.length !== 1)
    return <group shouldBreak={layout.isBroken} children={[parenthesized(parameters, layout), returnType]} />;
  return byText([parameters[0], returnType], ([parameter, result]) => {
    const hugs = sortOf(/^[\w$]+\??: (\{[^]*)/.exec(parameter.text)?.[1] ?? "") === "object";
    const list = hugs ? ["(", parameter.content, ")"] : parenthesized([parameter.content], layout);
    const standsApart = layout.canStandApart && (mustBreak(result) || /^(?::|=>) \{.*\}$/.test(result.text));
    return <group children={[standsApart ? <group children={list} /> : list, result.content]} />;
  });
}

/** What follows `=>`, where that is an expression. */
export function prettierArrowBody(body: Children, { argumentOf, isInBraces }: Position): Children {
  // What the function hugs is closed on a line of its own.
  const end = argumentOf ? (
    <ifBreak groupId={argumentOf} flatContents={[trailingComma, <sbr />]} />
  ) : (
    isInBraces && <sbr />
  );
  return byText([body], ([{ text, content }]) =>
    /^(?:object|array|arrow|jsx)$/.test(sortOf(text)) || /^\((?:\{[^]*\}|\s*<[^]*>\s*)\)$/.test(text) ? (
      [" ", content]
    ) : (
      <group children={[<indent children={[<br />, content]} />, end]} />
    ),
  );
}
