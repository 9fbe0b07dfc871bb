import { readFileSync, statSync } from "node:fs";
import { foldPath } from "../../link/check-paths.js";
import { groupBy } from "../../collections/group-by.js";
import { isLenient } from "../../running/alloy-mode.js";
import type { OutputFile } from "../../output/output-types.js";
import { moveKeeps } from "./move-keeps.js";
import { isWritablePath } from "../files/output-root.js";
import { type Draft, draftFile, finishDraft, type Wanted } from "./plan-file.js";
import { type EmbedFile, planEmbeds, planUpdate, planWriteOnce } from "./plan-shared.js";
import { checkObstacles } from "./obstacles.js";
import { PlainPlanner } from "./plan-plain.js";
import { addProblem, type PlanContext, type Step } from "./step.js";
import { refuseToWrite, WriteError, type WriteProblem } from "../files/write-error.js";

function isEmbed(file: OutputFile): file is EmbedFile {
  return "contents" in file && file.embed !== undefined;
}

function wantedOf(file: OutputFile): Wanted {
  if ("contents" in file)
    return {
      bytes: Buffer.from(file.contents),
      isCopy: false,
      comments: file.comments,
      executable: file.executable,
      givenName: file.givenName,
    };
  const stats = statSync(file.sourcePath, { throwIfNoEntry: false });
  if (!stats?.isFile())
    refuseToWrite(
      file.path,
      `${file.path} is a copy of ${file.sourcePath}, which is not a file.\nCheck its \`src\`.`,
    );
  return {
    bytes: readFileSync(file.sourcePath),
    isCopy: true,
    executable: (stats.mode & 0o100) !== 0 || undefined,
  };
}

class Planner {
  readonly steps: Step[] = [];
  readonly problems: WriteProblem[] = [];
  readonly #plain: PlainPlanner;
  readonly #drafts: Draft[] = [];
  /** What the generator wrote before and no longer does, by `#placeOf`. */
  readonly #stale: Map<string, string[]>;

  constructor(
    private readonly context: PlanContext,
    paths: Set<string>,
  ) {
    this.#plain = new PlainPlanner(context);
    const { history } = context;
    const stale = [...(history?.paths ?? [])].filter(
      (path) => !paths.has(path) && history?.versionsOf(path).length,
    );
    this.#stale = groupBy(stale, (path) => this.#placeOf(path));
  }

  /** The same for two paths that may be one file: by their case, or through a link to a directory. */
  #placeOf(path: string): string {
    try {
      return foldPath(this.context.root.entryOf(path));
    } catch {
      // Planning the path says what is wrong with it.
      return path;
    }
  }

  /** A path that cannot even be looked at does not stop the others from being checked. */
  attempt(plan: () => void): void {
    try {
      plan();
    } catch (error) {
      if (!(error instanceof WriteError)) throw error;
      this.problems.push(...error.problems);
    }
  }

  /** A file that has only got another path to it is still there, and must not be removed. */
  #takeSameFile(path: string): string | undefined {
    const candidates = (this.#stale.size > 0 && this.#stale.get(this.#placeOf(path))) || [];
    const inode = candidates.length > 0 && this.context.root.read(path)?.stats.ino;
    const index = candidates.findIndex((old) => inode && this.context.root.read(old)?.stats.ino === inode);
    return index < 0 ? undefined : candidates.splice(index, 1)[0];
  }

  /** The user may have moved a file themselves before they named the rename. */
  #movedByHand(path: string): string | undefined {
    const { root, history, renames } = this.context;
    const old = renames.oldPathOf(path);
    const isKnown = (each: string): boolean => Boolean(history?.versionsOf(each).length);
    return old && isKnown(old) && !isKnown(path) && !root.read(old) && root.read(path) ? old : undefined;
  }

  #addDraft(draft: Draft): Step {
    this.#drafts.push(draft);
    return draft.step;
  }

  #stepFor(path: string, files: OutputFile[]): Step {
    const { context } = this;
    // Alloy writes one over the other.
    const file = files[files.length - 1];
    if (files.every(isEmbed)) return planEmbeds(context, path, files);
    if (files.length > 1 && !isLenient())
      refuseToWrite(path, `Two files are written to ${path}.\nRename or remove one of them.`);
    if ("contents" in file && file.writeOnce) return planWriteOnce(context, path, file);
    if ("contents" in file && file.basedOn !== undefined) return planUpdate(context, path, file);
    // A stale file may stand in some relation to this one.
    const plain = "contents" in file && this.#stale.size === 0 && this.#plain.plan(path, file);
    if (plain) return plain;
    const oldPath = this.#takeSameFile(path) ?? this.#movedByHand(path);
    return Object.assign(this.#addDraft(draftFile(context, path, wantedOf(file), oldPath)), {
      renamedFrom: oldPath,
    });
  }

  add(path: string, files: OutputFile[]): void {
    if (!isWritablePath(path))
      refuseToWrite(
        path,
        `${path} is not a path that may be written: it is outside the output directory, or a tool's own.`,
      );
    const step = this.#stepFor(path, files);
    this.steps.push(step);
    for (const file of files) {
      const owner = this.context.history?.otherOwnerOf(path, isEmbed(file) ? file.embed.hook : undefined);
      if (owner === undefined || ("contents" in file && file.writeOnce)) continue;
      step.problems = step.problems.filter(({ canForce }) => !canForce);
      addProblem(
        step,
        `${path} is written by the generator "${owner}" as well.\nLet only one of them write it. If that is a former name of this one, force the run.`,
      );
    }
  }

  finish(): void {
    for (const path of [...this.#stale.values()].flat()) {
      this.attempt(() => {
        const draft = draftFile(this.context, path, undefined);
        if (draft.step.existing?.bytes) this.steps.push(this.#addDraft(draft));
      });
    }
    moveKeeps(this.context, this.steps, this.#drafts);
    for (const draft of this.#drafts) finishDraft(this.context, draft);
    this.#pairRenames();
    checkObstacles(this.context.root, this.steps);
  }

  /** A new file with the very text of a stale one is that file, renamed. */
  #pairRenames(): void {
    const taken = new Set(this.steps.map(({ renamedFrom }) => renamedFrom));
    const leaving = this.#drafts.filter(({ wanted, step }) => !wanted && !taken.has(step.path));
    const byHash = groupBy(leaving, ({ versions }) => versions[0].hash);
    for (const step of leaving.length > 0 ? this.steps : []) {
      if (step.existing || !step.entry || !("hash" in step.entry)) continue;
      step.renamedFrom ??= byHash.get(step.entry.hash)?.shift()?.step.path;
    }
  }
}

/** What is to happen at each path. Throws a `WriteError` with every reason to refuse. */
export function planSteps(context: PlanContext, files: OutputFile[], force: boolean): Step[] {
  const byPath = groupBy(files, ({ path }) => path);
  const planner = new Planner(context, new Set(byPath.keys()));
  for (const [path, atPath] of byPath) planner.attempt(() => planner.add(path, atPath));
  planner.finish();
  const all = [...planner.problems, ...planner.steps.flatMap(({ problems }) => problems)];
  const problems = [...new Map(all.map((problem) => [problem.message, problem])).values()];
  const blocking = problems.filter(({ canForce }) => !force || !canForce);
  if (blocking.length > 0) throw new WriteError(blocking);
  return planner.steps;
}
