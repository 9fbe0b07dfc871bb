import { groupBy } from "../symbols/distinct-names.js";
import { withLineEnding } from "./lines.js";
import { droppedKeeps } from "./owned-text.js";
import type { Draft } from "./plan-file.js";
import { addProblem } from "./step.js";

/**
 * Carries each filled keep that has left its file over to the file that has just gained its id, if
 * just one has. A file may give or receive but not both, so that there is an order in which a run
 * that is cut short loses nothing. Any other filled keep that has left its file is a problem.
 */
export function moveKeeps(drafts: Draft[]): void {
  const orphans = drafts.flatMap((giver) =>
    droppedKeeps(giver.bodies, giver.next).map(([id, body]) => ({ giver, id, body })),
  );
  if (orphans.length === 0) return;
  const givers = new Set(orphans.map(({ giver }) => giver));
  const places = drafts.flatMap((draft) => (draft.next?.keeps ?? []).map(({ id }) => ({ draft, id })));
  const placesById = groupBy(places, ({ id }) => id);

  for (const [id, rivals] of groupBy(orphans, (orphan) => orphan.id)) {
    const holders = (placesById.get(id) ?? []).map(({ draft }) => draft);
    const vacancies = holders.filter((draft) => !draft.idsOnDisk.has(id));
    for (const { giver, body } of rivals) {
      // A run that was cut short may have carried it over already.
      const hasArrived = (draft: Draft): boolean =>
        draft.isUnconfirmed &&
        withLineEnding(draft.bodies.get(id) ?? "", "\n") === withLineEnding(body, "\n");
      if (holders.some(hasArrived)) continue;
      const [receiver] = vacancies;
      if (rivals.length > 1 || vacancies.length !== 1 || givers.has(receiver)) {
        const { path } = giver.step;
        addProblem(
          giver.step,
          `${path} has hand-written code in the keep "${id}", which is no longer generated there.\nGenerate the keep again, or move the code and empty the keep.`,
        );
        continue;
      }
      receiver.bodies.set(id, body);
      receiver.step.receivesKeep = giver.step.givesKeep = true;
      if (!giver.wanted && !receiver.step.existing) receiver.step.renamedFrom ??= giver.step.path;
    }
  }
}
