// Finds the rendered text that FILE:LINE stands for.
import type { TracedFile } from "@pewter-js/core/trace";
import { existsSync, readFileSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { keepRegions } from "../run/keep-regions.js";
import { CommandError, UsageError } from "../terminal/errors.js";
import { counted } from "../terminal/counted.js";
import { shownPath } from "../terminal/shown-path.js";
import { alignLine, linesOf, type Range } from "./align.js";
import type { Traced } from "./trace-job.js";

/** A line as the user sees it, and the rendered text that it came from. */
export interface Located {
  file: TracedFile;
  text: string;
  /** Undefined if the generator did not print it. */
  range: Range | undefined;
  /** The keep that it is in. */
  keep?: string;
}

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
  if (!file) return undefined;
  const bytes = readFileSync(file);
  try {
    return core.decodeText(bytes, shownPath(file));
  } catch {
    return bytes.toString("latin1");
  }
}

/** The embed that line `index` of a hand-written file is under, and the index of the embed's first line. */
function embedAt(
  lines: string[],
  index: number,
  path: string,
  { core, trace }: Traced,
): [TracedFile, number] | undefined {
  const isMarker = (line: string): boolean => /\b(pewter|cog):\s*(\}|[^\s{}]+\s*\{)/.test(line);
  const opening = lines.findLastIndex((line, i) => i <= index && isMarker(line));
  const [, hook] = /:\s*([^\s{}]+)\s*\{/.exec(lines[opening] ?? "") ?? [];
  const embeds = core.outputFiles(trace.output).filter((file) => file.path === path);
  const position = embeds.findIndex((file) => "embed" in file && file.embed?.hook === hook);
  const file = trace.files.filter((each) => each.path === path)[position];
  return file && opening < index ? [file, opening + 1] : undefined;
}

/** `place` is FILE:LINE. The line is that of the file on disk, if there is one. */
export function locate(place: string, traced: Traced): Located & { line: number } {
  const [, given, digits] = /^(.+?):(\d+)(?::\d+)?$/.exec(place) ?? [];
  const line = Number(digits);
  if (!(line > 0))
    throw new UsageError(`"${place}" is not a place in a file.\nWrite FILE:LINE, such as models/pet.ts:12.`);
  const path = outputPathFor(given, traced);
  const [whole] = traced.trace.files.filter((each) => each.path === path);
  const actual = readActual(path, given, traced);
  const contents = actual ?? whole.contents;
  const lines = linesOf(contents);
  if (line > lines.length) throw new CommandError(`${given} has only ${counted(lines.length, "line")}.`);
  const { text, start } = lines[line - 1];

  const isEmbed = traced.core
    .outputFiles(traced.trace.output)
    .some((each) => each.path === path && "embed" in each);
  const texts = lines.map((each) => each.text);
  const [file, first] =
    isEmbed && actual !== undefined ? (embedAt(texts, line - 1, path, traced) ?? []) : [whole, 0];
  if (!file || first === undefined) return { file: whole, line, text, range: undefined };

  const keep = keepRegions(contents).find(
    (region) => region.start < start && lines[line - 1].end <= region.end,
  );
  const started = keep && keepRegions(file.contents).find(({ id }) => id === keep.id);
  const isFilled =
    keep &&
    contents.slice(keep.start, keep.end).replace(/\s/g, "") !==
      (started && file.contents.slice(started.start, started.end).replace(/\s/g, ""));
  const range = isFilled
    ? undefined
    : alignLine(contents.slice(lines[first].start), line - 1 - first, file.contents);
  return { file, line, text, range, keep: keep?.id };
}
