import type { CommandLine } from "../project/config.js";
import { realLocation } from "../project/folders.js";
import { checkersOf, type JobOptions, jobsFor, titleOf } from "../project/jobs.js";
import { openProject, type Project } from "../project/project.js";
import { UsageError } from "../terminal/errors.js";
import { showProgress } from "../terminal/progress.js";
import { printError, printJson, printWarning } from "../terminal/streams.js";
import { type Checker, commandChecker } from "../verify/checker.js";
import { messagesIn } from "../verify/messages.js";
import { Origins } from "../verify/origins.js";
import { type Checked, checkedAsJson, printChecked } from "../verify/report.js";
import { type Subject, subjectOf } from "../verify/subject.js";
import { TYPESCRIPT_FILE, typescriptCheckers } from "../verify/typescript.js";
import type { CommonOptions } from "./options.js";

/** The configured commands, each once, and TypeScript for the generators in `plain`, which have none. */
async function defaultCheckers(project: Project, subjects: Subject[], plain: Subject[]): Promise<Checker[]> {
  const commands = subjects.flatMap(({ job }) => checkersOf(project, job) ?? []);
  const distinct = new Map(commands.map((command) => [JSON.stringify(command), command]));
  const configured = Array.from(distinct.values(), (command) => commandChecker(command, project.root));
  if (plain.length === 0) return configured;
  const generators = [...new Set(plain.map(({ job }) => job.file))];
  const output = plain.flatMap(({ files }) => files.filter((file) => TYPESCRIPT_FILE.test(file)));
  return [...(await typescriptCheckers(generators, output, project.root)), ...configured];
}

async function runChecker(
  { title, cwd, run }: Checker,
  origins: Origins,
  subjects: Subject[],
): Promise<Checked> {
  showProgress(`Running ${title}`);
  const { status, stdout, stderr } = await run();
  const generators = subjects.map(({ job }) => realLocation(job.file));
  const areAllKnown = subjects.every(({ traced }) => traced);
  const messages = [stdout, stderr].flatMap(messagesIn).map((message) => {
    const origin = message.place && origins.of(message.place, cwd);
    // A message about the generator names its line already. Of one that does not render, the files are not known.
    const isTelling =
      origin && (origin.generator !== null || (areAllKnown && !generators.includes(origin.path)));
    return isTelling ? { ...message, origin } : message;
  });
  return { title, status, messages };
}

/** `pewter verify` */
export async function verify(
  given: string[],
  command: CommandLine | undefined,
  options: CommonOptions & JobOptions,
): Promise<void> {
  if (command && !command[0]) throw new UsageError("`--` needs a command, such as `-- tsc --noEmit`.");
  const project = await openProject(options.config);
  const subjects: Subject[] = [];
  for (const job of jobsFor(project, given, options)) subjects.push(await subjectOf(project, job));
  const plain = command ? [] : subjects.filter(({ job }) => !checkersOf(project, job));
  const checkers = command
    ? [commandChecker(command, process.cwd())]
    : await defaultCheckers(project, subjects, plain);

  const origins = new Origins(subjects.flatMap(({ traced }) => traced ?? []));
  const checks: Checked[] = [];
  for (const checker of checkers) {
    const checked = await runChecker(checker, origins, subjects);
    checks.push(checked);
    if (!options.json) printChecked(checked);
  }

  // A command of the user's decides alone. TypeScript cannot pass an output that it was not given.
  const errors = plain.flatMap(({ failure }) => failure ?? []);
  const warnings = subjects.flatMap((subject) => {
    const { job, files, failure, warning } = subject;
    if (!plain.includes(subject)) return failure ?? warning ?? [];
    if (failure || files.some((file) => TYPESCRIPT_FILE.test(file))) return warning ?? [];
    return `${titleOf(job)} writes no TypeScript, so its output is not checked.\nGive a checker: \`pewter verify -- COMMAND\`, or \`verify\` in pewter.config.ts.`;
  });
  const status = checks.find((checked) => checked.status !== 0)?.status ?? (errors.length > 0 ? 1 : 0);
  process.exitCode = status;
  if (options.json)
    return printJson({ ok: status === 0, checks: checks.map(checkedAsJson), warnings, errors });
  for (const warning of warnings) printWarning(warning);
  for (const error of errors) printError(error);
}
