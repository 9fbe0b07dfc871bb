// js-yaml is ten times as fast as the yaml package and needs a fraction of its memory, so it reads what it can.
import type { LoadOptions, Schema, State } from "js-yaml";
import type { DataText } from "./data-text.js";
import { isContainer, MOST_LEVELS, mostValues, TOO_DEEP, tooLarge } from "./limits.js";
import { checkNumber, isInexact } from "./numbers.js";
import { parser } from "./parsers.js";

/** YAML 1.2's core schema, from which js-yaml's own strays, with the `<<` of YAML 1.1. */
function coreSchema(onInexact: (literal: string) => void): Schema {
  const { FAILSAFE_SCHEMA, Type } = parser("js-yaml");
  const scalar = (name: string, pattern: RegExp, construct: (text: string) => unknown) =>
    new Type(`tag:yaml.org,2002:${name}`, {
      kind: "scalar",
      resolve: (text) => pattern.test(text ?? ""),
      construct,
    });
  function number(text: string): number {
    if (isInexact(text)) onInexact(text);
    return Number(text.replace(/\.inf/i, "Infinity"));
  }
  const float = /^(?:[-+]?(?:(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))$/;
  return FAILSAFE_SCHEMA.extend({
    implicit: [
      scalar("null", /^(?:~|null|Null|NULL|)$/, () => null),
      scalar("bool", /^(?:true|True|TRUE|false|False|FALSE)$/, (text) => /^t/i.test(text)),
      scalar("int", /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/, number),
      scalar("float", float, number),
      scalar("merge", /^<<$/, (text) => text),
    ],
  });
}

const COLON = /\s*:\s/y;

/** js-yaml garbles a key that is a list or a mapping, as in `{{ name }}`. */
function isComplexKey({ result, position }: State, text: string): boolean {
  COLON.lastIndex = position;
  return isContainer(result) && (Object.hasOwn(result, "[object Object]") || COLON.test(text));
}

/**
 * The value of everyday YAML, which is null if there is none. Undefined for the rest: other tags than the core
 * schema's, YAML 1.1, complex keys, several documents, and mistakes.
 */
export function parseEverydayYaml(file: DataText): unknown {
  const { loadAll, YAMLException } = parser("js-yaml");
  const { text } = file;
  if (/^%YAML\s+1\.1/m.test(text)) return undefined;
  let inexact: string | undefined;
  const options: LoadOptions & { maxDepth: number; maxTotalMergeKeys: number } = {
    schema: coreSchema((literal) => (inexact = literal)),
    // It counts scalars too. The exact depth is checked on the value.
    maxDepth: MOST_LEVELS + 3,
    maxTotalMergeKeys: mostValues(file),
    listener(event, state) {
      if (event === "open") return;
      if (inexact) checkNumber(file, inexact, text.lastIndexOf(inexact, state.position - inexact.length));
      inexact = undefined;
      if (isComplexKey(state, text)) throw new YAMLException("complex key");
    },
  };
  try {
    const [first = null, ...others] = loadAll(text, null, options).filter((value) => value !== null);
    return others.length === 0 ? first : undefined;
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason.includes("maxDepth")) throw file.error(error.mark.position, TOO_DEEP);
    if (error.reason.includes("maxTotalMergeKeys")) throw file.error(error.mark.position, tooLarge(file));
    return undefined;
  }
}
