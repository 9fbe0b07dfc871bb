// A generator whose written output is to be checked.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { loadGenerator } from "../load/generator.js";
import type { Job } from "../project/jobs.js";
import type { Project } from "../project/project.js";
import { type Traced, traceGenerator } from "../provenance/trace-job.js";
import { planAll } from "../run/outcomes.js";
import { destinationOf, readyToWrite } from "../run/render-job.js";
import { describeError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";

export interface Subject {
  job: Job;
  /** Undefined if it does not render. */
  traced?: Traced;
  /** The absolute paths of its files that are on disk. */
  files: string[];
  /** Why there is no output to check, if there is none. */
  failure?: string;
  /** Why the files may not be those that it would write now. */
  warning?: string;
}

/** A generator that fails is still checked, since the checker may well say why. */
export async function subjectOf(project: Project, job: Job): Promise<Subject> {
  const { title, out } = destinationOf(job);
  const subject: Subject = { job, files: [] };
  try {
    const generator = await loadGenerator(project, job);
    const { core, trace } = (subject.traced = await traceGenerator(job, generator));
    const paths = new Set(core.outputFiles(trace.output).map(({ path }) => resolve(out, path)));
    subject.files = [...paths].filter(existsSync);
    const error = trace.output.diagnostics.find(({ severity }) => severity === "error");
    if (error) return { ...subject, failure: `${title} does not render: ${core.formatDiagnostic(error)}` };
    if (subject.files.length === 0 && paths.size > 0)
      return {
        ...subject,
        failure: `${shownPath(out)} has no file of ${title}.\nWrite them with \`pewter run\`.`,
      };
    const rendered = await readyToWrite(project, { ...job, syntaxCheck: false }, generator, trace.output);
    const [{ result }] = await planAll([rendered], false);
    if (result?.changes.length === 0) return subject;
    const warning = `The files in ${shownPath(out)} are not what ${title} would write now.\nThey are checked as they are. \`pewter run --check\` shows the difference.`;
    return { ...subject, warning };
  } catch (error) {
    const reason = describeError(error, false);
    return {
      ...subject,
      ...(subject.traced ? { warning: reason } : { failure: `${title} does not render: ${reason}` }),
    };
  }
}
