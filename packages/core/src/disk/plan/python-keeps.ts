// In Python, a change to the generated code can change what a name in a keep means, or the reverse, with no error.
import { frameOf, joinKeeps, type KeptText } from "../../regions/keeps.js";
import { contestedNames, lostImports, type PlaceInModule } from "../../regions/python-imports.js";
import { addProblem, type Step } from "./step.js";

/** Python also ends a line at a lone carriage return. */
const decoded = (bytes: string): string => Buffer.from(bytes, "latin1").toString().replace(/\r\n?/g, "\n");

function placeOf(id: string, text: KeptText, bodies: ReadonlyMap<string, string>): PlaceInModule {
  const count = text.keeps.findIndex((keep) => keep.id === id) + 1;
  const upToIt = { frames: [...text.frames.slice(0, count), ""], keeps: text.keeps.slice(0, count) };
  return { text: decoded(joinKeeps(text, bodies)), offset: decoded(joinKeeps(upToIt, bodies)).length };
}

/** `filled` has each body as it was written, and `bodies` as it will be in `next`. */
export function checkPythonKeeps(
  next: KeptText,
  filled: ReadonlyMap<string, { body: string; home: KeptText }>,
  bodies: ReadonlyMap<string, string>,
  step: Step,
): void {
  for (const [id, { body, home }] of filled) {
    const placed = bodies.get(id);
    if (placed === undefined || frameOf(home) === frameOf(next)) continue;
    const subject = `${step.path} has hand-written code in the keep "${id}" that`;
    for (const name of lostImports(decoded(body), placeOf(id, home, new Map()), placeOf(id, next, bodies)))
      addProblem(
        step,
        `${subject} uses "${name}", which would no longer be imported there, or would mean something else.\nImport the one that you mean in the keep, or stop using it.`,
      );
    const generated = { before: decoded(frameOf(home)), after: decoded(frameOf(next)) };
    for (const name of contestedNames(decoded(placed), generated))
      addProblem(
        step,
        `${subject} binds "${name}", and the generated code would now use that name for something else.\nRename yours, or import it under an alias.`,
      );
  }
}
