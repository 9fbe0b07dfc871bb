// Carries filled keeps that have left their files over to others, where that takes no guess.
import { groupBy } from "../../collections/group-by.js";
import { partsOf } from "../manifest/history.js";
import type { Entry } from "../manifest/manifest.js";
import { droppedKeeps, type Filling } from "./owned-text.js";
import type { Draft } from "./plan-file.js";
import { addObstacle, addProblem, type PlanContext, type Step } from "./step.js";

function idsOf(entry: Entry | undefined): string[] {
  return entry ? partsOf(entry).flatMap(({ keeps = {} }) => Object.keys(keeps)) : [];
}

/** The ids that more than one keep has, before the run or after it. */
function sharedIds({ history }: PlanContext, steps: Step[]): Set<string> {
  const outputs = [
    ...(history?.records ?? []).map((files) => [...files.values()].flatMap(idsOf)),
    steps.flatMap(({ keepsOnDisk = [] }) => keepsOnDisk),
    steps.flatMap(({ entry }) => idsOf(entry)),
  ];
  const repeated = outputs.flatMap((ids) =>
    [...groupBy(ids, (id) => id)].filter(([, all]) => all.length > 1),
  );
  return new Set(repeated.map(([id]) => id));
}

const withoutLayout = (body: string | undefined): string | undefined => body?.replace(/^[ \t]+|\r/gm, "");

/** Whether a run that was cut short has copied the keep to `receiver`, and not yet taken it from `giver`. */
function hasArrived({ history }: PlanContext, id: string, giver: Draft, receiver: Draft): boolean {
  const isRecorded = ({ step }: Draft): boolean => idsOf(history?.records[0].get(step.path)).includes(id);
  return (
    (!history || (history.journals.length > 0 && !(isRecorded(giver) && isRecorded(receiver)))) &&
    withoutLayout(receiver.filled.get(id)?.body) === withoutLayout(giver.filled.get(id)?.body)
  );
}

function refuseOrphan({ step }: Draft, id: string, vacancies: Draft[]): void {
  const paths = vacancies.map((draft) => draft.step.path);
  // The advice must not make the guess either.
  const first = paths.length > 1 ? "NEW" : paths[0];
  const rename = first
    ? `\nIf the file was renamed, say so, as in --rename ${step.path}=${first} (the option \`renames\`).`
    : "";
  addProblem(
    step,
    `${step.path} has hand-written code in the keep "${id}", which is no longer generated there.${rename}\n` +
      `${first ? "If not, generate" : "Generate"} the keep again, or move the code to a file of your own and empty the keep.`,
    "keep",
  );
}

function carry(id: string, filling: Filling, giver: Draft, { step, filled }: Draft): void {
  filled.set(id, filling);
  (step.movedKeeps ??= []).push({ id, from: giver.step.path, to: step.path });
  giver.step.givesKeep = true;
  if (!giver.wanted && !step.existing) step.renamedFrom ??= giver.step.path;
}

/** A keep leaves only a file that no longer has it, so a rename that swaps or shifts files would do nothing. */
function checkRenames({ renames }: PlanContext, drafts: Draft[]): void {
  let byPath: Map<string, Draft> | undefined;
  for (const { step, filled, next } of drafts) {
    const from = step.renamedFrom ?? step.path;
    const to = filled.size > 0 ? renames.newPathOf(from) : undefined;
    if (to === undefined || to === step.path) continue;
    const target = (byPath ??= new Map(drafts.map((draft) => [draft.step.path, draft]))).get(to);
    const isInBoth = (id: string): boolean =>
      [next, target?.next].every((text) => text?.keeps.some((keep) => keep.id === id));
    if ([...filled.keys()].every(isInBoth))
      addObstacle(
        step,
        `${from} is renamed to ${to}, but is still generated, so its hand-written code would stay in it.\nRename it in a run that does not generate it, or leave the rename out.`,
      );
  }
}

/**
 * A keep follows a rename that the user has named, or an id that no other keep has. A file may give
 * or receive but not both, so that there is an order in which a run that is cut short loses nothing.
 * Any other filled keep that has left its file is a problem.
 */
export function moveKeeps(context: PlanContext, steps: Step[], drafts: Draft[]): void {
  checkRenames(context, drafts);
  const orphans = drafts.flatMap((giver) =>
    droppedKeeps(giver.filled, giver.next).map(([id, filling]) => ({ giver, id, filling })),
  );
  if (orphans.length === 0) return;
  const givers = new Set(orphans.map(({ giver }) => giver));
  const shared = sharedIds(context, steps);
  const places = drafts.flatMap((draft) => (draft.next?.keeps ?? []).map(({ id }) => ({ draft, id })));
  const placesById = groupBy(places, ({ id }) => id);

  for (const { giver, id, filling } of orphans) {
    const holders = (placesById.get(id) ?? []).map(({ draft }) => draft);
    if (
      holders.some(
        (holder) => hasArrived(context, id, giver, holder) && (context.history || holders.length === 1),
      )
    )
      continue;
    const vacancies = holders.filter(({ step }) => !step.keepsOnDisk?.includes(id));
    const named = context.renames.newPathOf(giver.step.path);
    const receiver =
      named === undefined
        ? vacancies.find(() => !shared.has(id))
        : holders.find(({ step, filled }) => step.path === named && !filled.has(id));
    if (receiver && !givers.has(receiver)) carry(id, filling, giver, receiver);
    else refuseOrphan(giver, id, receiver || named !== undefined ? [] : vacancies);
  }
}
