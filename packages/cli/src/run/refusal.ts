// Tells why a run did not write, and what to do.
import { join, resolve } from "node:path";
import { shownPath } from "../terminal/shown-path.js";
import { printError } from "../terminal/streams.js";
import { isIgnoredBeside } from "./commit.js";
import { editDiff } from "./diff.js";
import type { Outcome } from "./plan.js";

/** A refusal shows this many of its reasons. */
const SHOWN = 20;

const SYNTAX_ADVICE =
  "Mend the generator, or write the files as they are with --no-syntax-check.\n" +
  "JSX text loses its {} and its line breaks: write code that has those with the `code` tag.";

/** The outcome, with a short diff for each edit that a refusal shows. */
export function withEditDiffs(outcome: Outcome): Outcome {
  const changes = new Map(outcome.result?.changes.map((change) => [change.path, change]));
  const problems = outcome.problems.map((problem, i) => {
    // Several hooks of one file may be edited.
    const change = i < SHOWN && problem.kind === "edited" ? changes.get(problem.path) : undefined;
    changes.delete(problem.path);
    return change?.after ? { ...problem, diff: editDiff(change, outcome.core) } : problem;
  });
  return { ...outcome, problems };
}

/** Once the new text differs too, nobody can tell a formatter's work from a person's. */
async function formatterAdvice({ problems, source, job, out, output }: Outcome): Promise<string | undefined> {
  const edit = problems.find(({ kind }) => kind === "edited");
  if (!edit || !source) return undefined;
  const { ignoreFile } = (await source.formatting()).formatterOf(join(out, output.path, edit.path));
  const remedy = job.format ? "give it the settings that --format uses" : "run with --format from now on";
  return `If a formatter made the edit, ${remedy}, or list the output in ${ignoreFile}.`;
}

/** A pull brings a teammate's manifest, but not the files that it describes. */
function ignoredOutputAdvice({ problems, out, output }: Outcome): string | undefined {
  const edit = problems.find(({ kind }) => kind === "edited");
  const manifest = resolve(out, output.path, ".pewter-manifest.json");
  if (!edit || !isIgnoredBeside(resolve(out, output.path, edit.path), manifest)) return undefined;
  return (
    `Git ignores ${edit.path} but tracks the manifest, so after a pull the manifest describes someone else's files, and yours look edited.\n` +
    `Have git ignore the manifest too (git rm --cached ${shownPath(manifest)}), and run once with --force.`
  );
}

export async function printRefusal(refused: Outcome[], isPartial: boolean): Promise<void> {
  for (const outcome of refused) {
    const { title, out, output, problems } = outcome;
    const messages = problems
      .slice(0, SHOWN)
      .map(({ message, diff }) => (diff ? `${message}\n${diff}` : message));
    if (problems.length > SHOWN)
      messages.push(`There are ${problems.length - SHOWN} more. --json lists them all.`);
    const advice = ignoredOutputAdvice(outcome) ?? (await formatterAdvice(outcome));
    if (advice) messages.push(advice);
    printError(
      `${title} cannot write in ${shownPath(resolve(out, output.path))}:\n\n${messages.join("\n\n")}\n`,
    );
  }
  const all = refused.flatMap(({ problems }) => problems);
  const lines = [
    isPartial ? "The run stopped there." : "Nothing was written.",
    all.every(({ canForce }) => canForce) && "With --force the run goes ahead, and saves what it displaces.",
    all.some(({ kind }) => kind === "syntax") && SYNTAX_ADVICE,
  ];
  process.stderr.write(`${lines.filter(Boolean).join(" ")}\n`);
}
