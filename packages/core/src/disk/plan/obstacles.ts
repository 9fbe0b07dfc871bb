// What the disk would not let a plan do. It is found beforehand, so that no run stops halfway.
import { readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { groupBy } from "../../collections/group-by.js";
import type { OutputRoot } from "../files/output-root.js";
import { isTooLong } from "../files/too-long.js";
import { addObstacle, type Step } from "./step.js";

/** A file may stand where a directory must, or the other way round, only if it is on its way out. */
function checkKinds(root: OutputRoot, steps: Step[]): void {
  const leaving = new Set(
    steps.filter((step) => step.next === "remove" && !step.givesKeep).map(({ path }) => path),
  );
  const checked = new Set(["."]);
  for (const step of steps.filter(({ next }) => next instanceof Buffer)) {
    const { path, existing } = step;
    if (existing && !existing.bytes) {
      const location = root.locate(path);
      const entries = existing.stats.isDirectory()
        ? readdirSync(location, { recursive: true, withFileTypes: true })
        : undefined;
      const inside = entries
        ?.filter((entry) => !entry.isDirectory())
        .map((entry) => relative(root.directory, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
      if (!inside?.every((each) => leaving.has(each)))
        addObstacle(step, `${path} is not a file, so it cannot be written.\nMove it away.`);
    }
    for (let parent = dirname(path); !checked.has(parent); parent = dirname(parent)) {
      checked.add(parent);
      if (root.read(parent)?.stats.isDirectory() === false && !leaving.has(parent)) {
        addObstacle(step, `${parent} is a file, so ${path} cannot be written in it.\nMove it away.`);
      }
    }
  }
}

function checkAliases(root: OutputRoot, steps: Step[]): void {
  const staying = steps.filter(({ next }) => next !== "remove");
  for (const [first, second] of groupBy(staying, ({ path }) => root.entryOf(path)).values())
    if (second)
      addObstacle(
        second,
        `${first.path} and ${second.path} are one file, through a link.\nRemove the link, or generate only one of them.`,
      );
}

export function checkObstacles(root: OutputRoot, steps: Step[]): void {
  checkKinds(root, steps);
  if (root.hasLinkedDirectory) checkAliases(root, steps);
  for (const step of steps)
    if (step.next instanceof Buffer && isTooLong(root.directory, step.path))
      addObstacle(step, `${step.path} is too long a path for this disk.\nShorten it.`);
}
