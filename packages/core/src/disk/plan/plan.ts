import type { OutputFile } from "../../output/output-types.js";
import { BACKUP, type OutputRoot } from "../files/output-root.js";
import type { History } from "../manifest/history.js";
import { type Entry, formatManifest, type Manifest } from "../manifest/manifest.js";
import { planSteps } from "./plan-steps.js";
import { entriesOf, type Plan, type PlanContext, type Step } from "./step.js";

/** What is left of another generator's entry once `taken` is ours. */
function without(entry: Entry, taken: Entry): Entry | undefined {
  if (!("embeds" in entry && "embeds" in taken)) return undefined;
  const left = Object.entries(entry.embeds).filter(([hook]) => !Object.hasOwn(taken.embeds, hook));
  return left.length > 0 ? { embeds: Object.fromEntries(left) } : undefined;
}

/** Whatever was forced has one owner again. */
function takeOver(manifest: Manifest, forced: Map<string, Entry>): Manifest {
  const rest = (files: Map<string, Entry>): [string, Entry][] =>
    [...files].flatMap(([path, entry]) => {
      const taken = forced.get(path);
      const left = taken ? without(entry, taken) : entry;
      return left ? [[path, left]] : [];
    });
  return new Map(
    [...manifest].map(([name, files]) => [name, forced.size > 0 ? new Map(rest(files)) : files]),
  );
}

/** An entry that only lacks `indents` or `for` is not worth a change, or `--check` would fail on a folder that is right. */
const essenceOf = (text: string): string =>
  text.replace(/,"indents":\{(?:"(?:[^"\\]|\\.)*"|[^"}])*\}|,"for":"(?:[^"\\]|\\.)*"/g, "");

/** The manifest's next text, or undefined if it stays as it is. */
function nextManifest({ manifest, generator, disputed }: History, steps: Step[]): string | undefined {
  const known = manifest.get(generator);
  const isAsKnown = ({ path, entry, problems }: Step): boolean =>
    entry !== undefined && entry === known?.get(path) && problems.length === 0;
  if (!disputed && known?.size === steps.length && steps.every(isAsKnown)) return undefined;
  const forced = entriesOf(steps.filter(({ problems }) => problems.length > 0));
  const text = formatManifest(takeOver(manifest, forced).set(generator, entriesOf(steps)));
  // What it says counts, not how a formatter or a checkout has laid it out.
  return !disputed && essenceOf(formatManifest(manifest)) === essenceOf(text) ? undefined : text;
}

/** Where each file that `force` displaces is saved: in a directory that no earlier run has used. */
function backupPaths(root: OutputRoot, steps: Step[]): Map<Step, string> {
  const displaced = steps.filter(
    ({ problems, existing, next }) => problems.length > 0 && existing?.bytes && next !== "leave",
  );
  let run = 1;
  while (displaced.length > 0 && root.read(`${BACKUP}/${run}`)) run++;
  return new Map(displaced.map((step) => [step, `${BACKUP}/${run}/${step.path}`]));
}

/** Decides everything that a run will do, and reads whatever that takes. It changes nothing. */
export function makePlan(context: PlanContext, files: OutputFile[], force: boolean): Plan {
  const steps = planSteps(context, files, force);
  const manifest = context.history && nextManifest(context.history, steps);
  return { context, steps, backups: backupPaths(context.root, steps), manifest };
}
