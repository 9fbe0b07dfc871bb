// Turns each --rename OLD=NEW into paths from the output directory of the generator that makes NEW.
import { posix, relative, resolve, sep } from "node:path";
import { CommandError, UsageError } from "../terminal/errors.js";
import { filesByPath, isRecent, type Rendered } from "./rendered.js";

/** The ways to read it, since a path may have a `=` of its own. */
function splitsOf(given: string): string[][] {
  const splits = Array.from(given.matchAll(/(?<=.)=(?=.)/g), ({ index }) => [
    given.slice(0, index),
    given.slice(index + 1),
  ]);
  if (splits.length === 0)
    throw new UsageError(`--rename ${given} is not OLD=NEW.\nGive a file's old path and its new one.`);
  return splits;
}

/** Paths may be given from the output directory, as a refusal shows them, or from the working directory. */
function readingFor(rendered: Rendered, splits: string[][]): string[] | undefined {
  const directory = resolve(rendered.out, rendered.output.path);
  const paths = [...filesByPath(rendered).keys()];
  return [directory, process.cwd()]
    .flatMap((base) =>
      splits.map((pair) =>
        pair.map((path) => relative(directory, resolve(base, path)).replaceAll(sep, posix.sep)),
      ),
    )
    .find(([from, to]) => !from.startsWith("../") && paths.some((path) => `${path}/`.startsWith(`${to}/`)));
}

/** Gives each generator the renames that concern it. */
export function assignRenames(all: Rendered[], given: string[]): void {
  for (const each of given) {
    const splits = splitsOf(each);
    const readings = all.map((rendered) => readingFor(rendered, splits));
    if (!readings.some(Boolean))
      throw new UsageError(
        `--rename ${each} does not lead to a generated file.\nGive both paths from the output directory, the old one first.`,
      );
    for (const [i, rendered] of all.entries()) {
      const [from, to] = readings[i] ?? [];
      if (from === undefined) continue;
      if (!isRecent(rendered.core))
        throw new CommandError(
          `${rendered.title} uses a core that knows no --rename.\nUpdate @pewter-js/core.`,
        );
      const own = rendered.renames ?? {};
      if (Object.hasOwn(own, from) && own[from] !== to)
        throw new UsageError(`--rename gives ${from} two new paths.\nIts keeps can follow only one.`);
      rendered.renames = { ...own, [from]: to };
    }
  }
}
