import type { Trace, TracedComponent } from "@pewter-js/core/trace";
import { type Generator, loadGenerator } from "../load/generator.js";
import { type Core, tracerOf } from "../modules/modules.js";
import { type Job, jobFor, type JobOptions, onlyName, titleOf } from "../project/jobs.js";
import { openProject } from "../project/project.js";
import { showProgress } from "../terminal/progress.js";
import { lockOf } from "../project/lock.js";

export interface Traced {
  job: Job;
  core: Core;
  /** Its components are only those that the user wrote. */
  trace: Trace;
}

/**
 * Leaves out the components inside libraries, which have no source location: their text goes to
 * the user's component above. Where there is none, as without JSX, they are all there is to show.
 */
function withUsersComponents(trace: Trace): Trace {
  const components: TracedComponent[] = [];
  const indexes: number[] = [];
  const shown = (index: number | undefined): number | undefined =>
    index === undefined ? undefined : indexes[index];
  // A parent comes before its children.
  for (const component of trace.components) {
    const parent = shown(component.parent);
    const located = parent !== undefined && components[parent].source ? parent : undefined;
    if (!component.source && located !== undefined) indexes.push(located);
    else indexes.push(components.push({ ...component, parent: component.source ? located : parent }) - 1);
  }
  for (const holder of [trace.symbols, ...trace.files.map(({ spans }) => spans)].flat())
    holder.component = shown(holder.component);
  return { ...trace, components };
}

/** Renders a generator with its provenance. */
export async function traceGenerator(job: Job, { core, renderWith }: Generator): Promise<Traced> {
  showProgress(`Tracing ${titleOf(job)}`);
  const { renderTraced } = await tracerOf(job.file);
  const options = { outputDirectory: job.out, lock: lockOf(job, core) };
  const trace = await renderWith((tree) => renderTraced(tree, options));
  return { job, core, trace: withUsersComponents(trace) };
}

/** Traces the given generator, or else the project's only one, and writes nothing. */
export async function traceJob(
  given: string | undefined,
  options: JobOptions & { config?: string },
): Promise<Traced> {
  const project = await openProject(options.config);
  const job = jobFor(project, given ?? onlyName(project), options);
  return traceGenerator(job, await loadGenerator(project, job));
}
