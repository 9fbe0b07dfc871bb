// Finds the generated file that FILE:LINE stands for.
import { existsSync, readFileSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { CommandError, UsageError } from "../terminal/errors.js";
import { counted } from "../terminal/counted.js";
import { textOf } from "../modules/text-of.js";
import type { Traced } from "./trace-job.js";
import { WrittenFile } from "./written-file.js";

/** The output's path for what was typed: that path, or one on disk that ends in it, or the end of one. */
function outputPathFor(given: string, { trace, job }: Traced): string {
  const paths = [...new Set(trace.files.map(({ path }) => path))];
  const typed = given.replaceAll(sep, "/").replace(/^\.\//, "");
  const exact =
    paths.find((path) => resolve(job.out ?? ".", path) === resolve(given)) ??
    paths.find((path) => path === typed);
  const [longest] = paths.filter((path) => typed.endsWith(`/${path}`)).sort((a, b) => b.length - a.length);
  const endings = paths.filter((path) => path.endsWith(`/${typed}`));
  const found = exact ?? longest ?? (endings.length === 1 ? endings[0] : undefined);
  if (found !== undefined) return found;
  const alike = paths.filter((path) => basename(path) === basename(typed));
  const others = alike.length > 0 ? alike : paths;
  const listed = others.slice(0, 10).join(", ") + (others.length > 10 ? ", …" : "");
  const problem =
    endings.length > 1
      ? `Several generated files are named ${given}.`
      : `The generator does not make ${given}.`;
  throw new CommandError(`${problem}\nIt makes: ${listed || "no file"}`);
}

function readActual(path: string, given: string, { job, core }: Traced): string | undefined {
  // A bare path of the output may by chance name some other file in the working directory.
  const isOnDisk =
    resolve(given) !== resolve(path) || (job.out === undefined && existsSync(".pewter-manifest.json"));
  const candidates = [isOnDisk && resolve(given), job.out && resolve(job.out, path)];
  const file = candidates.find((each) => each && existsSync(each));
  return file ? textOf(readFileSync(file), core) : undefined;
}

/** `place` is FILE:LINE. The line is that of the file on disk, if there is one. */
export function locate(place: string, traced: Traced): { written: WrittenFile; line: number } {
  const [, given, digits] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? [];
  const line = Number(digits);
  if (!(line > 0))
    throw new UsageError(`"${place}" is not a place in a file.\nWrite FILE:LINE, such as models/pet.ts:12.`);
  const path = outputPathFor(given, traced);
  const written = new WrittenFile(traced, path, readActual(path, given, traced));
  if (line > written.lines.length)
    throw new CommandError(`${given} has only ${counted(written.lines.length, "line")}.`);
  return { written, line };
}
