import type { WriteResult } from "@pewter-js/core";
import { join, resolve } from "node:path";
import { counted } from "../terminal/counted.js";
import { shownPath } from "../terminal/shown-path.js";
import { colors, print, printError, printJson, printWarning } from "../terminal/streams.js";
import { diffOf } from "./diff.js";
import { changedFiles } from "./outcomes.js";
import type { Outcome } from "./plan.js";
import { printRefusal, withEditDiffs } from "./refusal.js";
import { apiChangesOf, apiLines } from "./api-report.js";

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

/** What a run does to files: the word for a plan, the word for a deed, and its colour. */
const VERBS = {
  created: ["create", colors.green],
  updated: ["update", colors.yellow],
  renamed: ["rename", colors.cyan],
  removed: ["remove", colors.red],
  moved: ["move", colors.cyan],
  saved: ["save", colors.magenta],
} as const;

function printSummary({ title, isManifestBehind }: Outcome, result: WriteResult, mode: Mode): void {
  const shown = (path: string): string => shownPath(join(result.directory, path));
  const arrow = ({ from, to }: { from: string; to: string }): string => `${shown(from)} -> ${shown(to)}`;
  function line(verb: keyof typeof VERBS, text: string): string {
    const [planned, color] = VERBS[verb];
    return `  ${color(mode === "write" ? verb.padEnd(7) : `would ${planned.padEnd(6)}`)} ${text}`;
  }
  const verbs = (["created", "updated", "renamed", "removed"] as const).filter(
    (verb) => result[verb].length > 0,
  );
  const files = verbs.flatMap((verb) => result[verb].map((entry) => ({ verb, entry })));
  const listed = mode === "write" && files.length > LISTED + 1 ? files.slice(0, LISTED) : files;
  const lines = [
    ...listed.map(({ verb, entry }) => line(verb, typeof entry === "string" ? shown(entry) : arrow(entry))),
    ...(listed.length < files.length ? [colors.dim(`  and ${files.length - listed.length} more`)] : []),
    // An older core does not tell of keeps.
    ...(result.movedKeeps ?? []).map((keep) => line("moved", `the keep "${keep.id}": ${arrow(keep)}`)),
    ...(mode === "check" ? [] : result.saved).map((path) => line("saved", shown(path))),
  ];
  if (lines.length > 0) print(lines.join("\n"));

  const counts = verbs.map((verb) =>
    mode === "write" ? `${result[verb].length} ${verb}` : `would ${VERBS[verb][0]} ${result[verb].length}`,
  );
  if (counts.length === 0 && result.manifest && !(mode === "check" && isManifestBehind))
    counts.push(mode === "write" ? "manifest updated" : "would update the manifest");
  if (result.lock) counts.push(mode === "write" ? "lock updated" : "would update the lock");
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

/** The render's warnings, and the plan's. */
function warningsOf({ diagnostics, result }: Outcome): Outcome["diagnostics"] {
  const planned = (result?.warnings ?? []).map((message) => ({ severity: "warning" as const, message }));
  return [...diagnostics.map(({ severity, message }) => ({ severity, message })), ...planned];
}

export async function printReport({ ok, mode, outcomes, commits }: Report): Promise<void> {
  for (const outcome of outcomes) {
    const { result, problems, isUnwritten } = outcome;
    for (const { severity, message } of warningsOf(outcome)) printWarning(message, severity);
    const diff = mode === "check" ? diffOf(outcome) : [];
    if (diff.length > 0) print(`${diff.map(colorDiffLine).join("\n")}\n`);
    if (result && !isUnwritten && problems.length === 0) {
      printSummary(outcome, result, mode);
      apiLines(outcome).forEach((line) => print(line));
    }
  }
  const refused = outcomes.filter(({ problems }) => problems.length > 0);
  // Another process may have changed the files between the plans and the writes.
  const hasWritten = ({ result, isUnwritten, isPartial }: Outcome): boolean =>
    isPartial || (mode === "write" && !isUnwritten && changedFiles(result).length > 0);
  if (refused.length > 0)
    await printRefusal(mode === "check" ? refused : refused.map(withEditDiffs), outcomes.some(hasWritten));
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
    const { job, out, output } = outcome;
    const result = outcome.isUnwritten ? undefined : outcome.result;
    const {
      created = [],
      updated = [],
      renamed = [],
      removed = [],
      left = [],
      saved = [],
      movedKeeps = [],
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
      movedKeeps,
      manifest,
      lock: result?.lock?.path ?? null,
      api: apiChangesOf(outcome) ?? null,
      problems: outcome.problems.length > 0 ? withEditDiffs(outcome).problems : [],
      diagnostics: warningsOf(outcome),
      diff,
    };
  });
  printJson({ ok, mode, generators, commits });
}
