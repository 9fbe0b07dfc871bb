import type { WriteResult } from "@pewter-js/core";
import { join, resolve } from "node:path";
import { counted } from "../terminal/counted.js";
import { shownPath } from "../terminal/shown-path.js";
import { colors, print, printError, printJson, printWarning } from "../terminal/streams.js";
import { diffOf } from "./diff.js";
import { changedFiles, type Outcome } from "./outcomes.js";

export type Mode = "write" | "dry-run" | "check";

/** All that a run has to tell. */
export interface Report {
  ok: boolean;
  mode: Mode;
  outcomes: Outcome[];
  /** The hashes of the commits that it made. */
  commits?: string[];
}

/** A real run lists this many files. A dry run lists them all. */
const LISTED = 20;

function fileLines(result: WriteResult): string[] {
  const shown = (path: string): string => shownPath(join(result.directory, path));
  return [
    ...result.created.map((path) => `  ${colors.green("created")} ${shown(path)}`),
    ...result.updated.map((path) => `  ${colors.yellow("updated")} ${shown(path)}`),
    ...result.renamed.map(({ from, to }) => `  ${colors.cyan("renamed")} ${shown(from)} -> ${shown(to)}`),
    ...result.removed.map((path) => `  ${colors.red("removed")} ${shown(path)}`),
  ];
}

function printSummary(title: string, result: WriteResult, mode: Mode): void {
  const lines = fileLines(result);
  const listed = mode === "write" && lines.length > LISTED + 1 ? lines.slice(0, LISTED) : lines;
  if (listed.length > 0) print(listed.join("\n"));
  if (listed.length < lines.length) print(colors.dim(`  and ${lines.length - listed.length} more`));
  for (const path of mode === "check" ? [] : result.saved)
    print(`  ${colors.magenta("saved")}   ${shownPath(join(result.directory, path))}`);

  const verbs = (["created", "updated", "renamed", "removed"] as const).filter(
    (verb) => result[verb].length > 0,
  );
  const counts = verbs.map((verb) => `${result[verb].length} ${mode === "write" ? "" : "to be "}${verb}`);
  if (counts.length === 0 && result.manifest)
    counts.push(`manifest ${mode === "write" ? "" : "to be "}updated`);
  const unchanged = result.left.length > 0 ? [`${result.left.length} unchanged`] : [];
  const summary =
    counts.length > 0
      ? [...counts, ...unchanged].join(", ")
      : `${counted(result.left.length, "file")} up to date`;
  print(`${colors.bold(title)}: ${summary}`);
}

function colorDiffLine(line: string): string {
  if (/^(---|\+\+\+) /.test(line)) return colors.bold(line);
  const color = { "+": colors.green, "-": colors.red, "@": colors.cyan }[line[0]];
  return color ? color(line) : line;
}

function printRefusal(outcomes: Outcome[], mode: Mode): void {
  for (const { title, out, output, problems } of outcomes.filter(({ problems }) => problems.length > 0)) {
    const messages = problems.slice(0, LISTED).map(({ message }) => message);
    if (problems.length > LISTED)
      messages.push(`There are ${problems.length - LISTED} more. --json lists them all.`);
    printError(
      `${title} cannot write in ${shownPath(resolve(out, output.path))}:\n\n${messages.join("\n\n")}\n`,
    );
  }
  const canForce = outcomes.every(({ problems }) => problems.every(({ canForce }) => canForce));
  // Another process may have changed the files between the plans and the writes.
  const isPartial = mode === "write" && outcomes.some(({ result }) => changedFiles(result).length > 0);
  const advice = canForce ? " With --force the run goes ahead, and saves what it displaces." : "";
  process.stderr.write(`${isPartial ? "The run stopped there." : "Nothing was written."}${advice}\n`);
}

export function printReport({ ok, mode, outcomes, commits }: Report): void {
  for (const outcome of outcomes) {
    const { title, result, diagnostics, problems } = outcome;
    for (const { severity, message } of diagnostics) printWarning(message, severity);
    const diff = mode === "check" ? diffOf(outcome) : [];
    if (diff.length > 0) print(`${diff.map(colorDiffLine).join("\n")}\n`);
    if (result && problems.length === 0) printSummary(title, result, mode);
  }
  if (outcomes.some(({ problems }) => problems.length > 0)) printRefusal(outcomes, mode);
  else if (!ok) printError("The generated files are out of date. Run again without --check to update them.");
  else if (mode === "dry-run") print("This was a dry run: nothing was written.");
  if (commits)
    print(
      commits.length > 0
        ? `Committed ${commits.map((hash) => hash.slice(0, 7)).join(", ")}.`
        : "Nothing to commit.",
    );
}

/** docs/command.md describes this format. */
export function printJsonReport({ ok, mode, outcomes, commits = [] }: Report): void {
  const generators = outcomes.map((outcome) => {
    const { job, out, output, result, problems, diagnostics } = outcome;
    const {
      created = [],
      updated = [],
      renamed = [],
      removed = [],
      left = [],
      saved = [],
      manifest = null,
    } = result ?? {};
    const directory = result?.directory ?? resolve(out, output.path);
    const diff =
      mode === "check"
        ? diffOf(outcome)
            .map((line) => `${line}\n`)
            .join("")
        : undefined;
    return {
      name: job.name,
      directory,
      created,
      updated,
      renamed,
      removed,
      left,
      saved,
      manifest,
      problems,
      diagnostics,
      diff,
    };
  });
  printJson({ ok, mode, generators, commits });
}
