import { refuse } from "@pewter-js/core";
import { END } from "../model/section.js";
import type { Step } from "./flatten.js";

const IMPORTS: Step = { kind: "imports" };

/** The same steps, with no line break inside a string. */
function splitLines(step: Step): Step[] {
  if (typeof step !== "string") return [step];
  return step.split("\n").flatMap((line, i) => [...(i > 0 ? [END] : []), ...(line ? [line] : [])]);
}

/**
 * `steps` with a place for the imports: below a leading docstring and the header lines that `after`
 * matches. The header ends at the first other line that starts with a word, which no comment does.
 */
export function withImports(steps: Step[], after: RegExp | undefined): Step[] {
  const places = steps.filter((step) => typeof step !== "string" && step.kind === "imports").length;
  if (places > 1) refuse("The imports are placed more than once.\nCall `imports()` once in a file.");
  if (places === 1) return steps;

  const header: Step[] = [];
  let [place, next, line] = [0, 0, ""];
  for (let isOver = false, isDocstring = false; !isOver && next < steps.length;) {
    for (const step of splitLines(steps[next++])) {
      header.push(step);
      if (isOver) continue;
      if (typeof step === "string") line += step;
      else if (step.kind === "open") isOver = true;
      else if (step.kind === "child") {
        isDocstring = step.role === "docstring" && line === "";
        if (!step.role) line += "value";
      } else if (step.kind === "end" || step.kind === "blank") {
        if (isDocstring || (after && line.search(after) >= 0)) place = header.length;
        else isOver = /^\w/.test(line);
        [line, isDocstring] = ["", false];
      }
    }
  }
  return header.toSpliced(place, 0, IMPORTS).concat(steps.slice(next));
}
