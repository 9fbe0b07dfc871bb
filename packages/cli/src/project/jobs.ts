// Turns what was typed and what is configured into the generators to run.
import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { CommandError, UsageError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { noteInput } from "../watch/track-inputs.js";
import { isDirectory, MODULE_FILE } from "./catalog.js";
import { isCommandLine } from "./check-config.js";
import type { CommandLine, GeneratorConfig } from "./config.js";
import { type Found, PROJECT, type Project } from "./project.js";

/** A generator with its settings. Paths are absolute. */
export interface Job extends Found {
  /** What the manifest knows it by. */
  name: string;
  out: string | undefined;
  data: string[];
  lock?: string;
  resetNames?: boolean;
  format: boolean;
  syntaxCheck: boolean;
}

/** The options that replace configured settings. Paths are from the working directory. */
export interface JobOptions {
  out?: string;
  data?: string[];
  lock?: string | false;
  resetNames?: boolean;
  format?: boolean;
  syntaxCheck?: boolean;
  name?: string;
}

function isModuleFile(path: string): boolean {
  noteInput(path);
  return MODULE_FILE.test(path) && existsSync(path) && !isDirectory(path);
}

function settingsOf({ config }: Project, name: string): GeneratorConfig {
  return config.generators && Object.hasOwn(config.generators, name) ? config.generators[name] : {};
}

function sourceOf(project: Project, name: string): Found {
  const { source = name } = settingsOf(project, name);
  const found = project.generators.get(source);
  if (found) return found;
  const file = resolve(project.root, source);
  if (isModuleFile(file)) return { file, origin: PROJECT };
  throw new CommandError(
    `The generator "${name}" is configured, but "${source}" is neither a generator's file nor its name.\nSet its \`source\`, or take it out of \`generators\`.`,
  );
}

function jobOf(
  project: Project,
  name: string,
  source: Found,
  own: GeneratorConfig,
  options: JobOptions,
): Job {
  const { config, root } = project;
  const out = own.out ?? config.out;
  const data = [own.data ?? config.data ?? []].flat();
  if (options.lock === "") throw new UsageError("--lock needs a file.");
  const configured = own.lock ?? config.lock;
  const lock = options.lock ?? (configured && resolve(root, configured));
  if (options.resetNames && !lock)
    throw new UsageError(
      "--reset-names is for a lock, and there is none.\nGive --lock FILE, or set `lock` in pewter.config.ts.",
    );
  return {
    ...source,
    name: options.name ?? name,
    out: options.out === undefined ? out && resolve(root, out) : resolve(options.out),
    data: options.data?.map((path) => resolve(path)) ?? data.map((path) => resolve(root, path)),
    lock: lock ? resolve(lock) : undefined,
    resetNames: options.resetNames,
    format: options.format ?? own.format ?? config.format ?? false,
    syntaxCheck: options.syntaxCheck ?? true,
  };
}

/** The names that run when none is given: the configured ones, then the project's own that none of those stands for. */
export function defaultNames(project: Project): string[] {
  const configured = Object.keys(project.config.generators ?? {});
  const used = new Set(configured.map((name) => sourceOf(project, name).file));
  const own = [...project.generators].filter(([, { origin, file }]) => origin === PROJECT && !used.has(file));
  return [...new Set([...configured, ...own.map(([name]) => name)])];
}

/** Every name that can be run. */
export function allNames(project: Project): string[] {
  const ofPlugins = [...project.generators].filter(([, { origin }]) => origin !== PROJECT);
  return [...new Set([...defaultNames(project), ...ofPlugins.map(([name]) => name)])];
}

/** The generator that is meant where none is named. */
export function onlyName(project: Project): string {
  const names = defaultNames(project);
  if (names.length === 1) return names[0];
  throw new UsageError(
    names.length > 1
      ? `The project has several generators.\nName one: ${names.join(", ")}.`
      : "No generator is configured.\nGive the path of one as the first argument.",
  );
}

/** What the user calls a job. */
export function titleOf({ name, file }: Job): string {
  return name.startsWith(".") ? shownPath(file) : name;
}

/** The commands that `verify` runs for a job when it is given none. Undefined if none are configured. */
export function checkersOf(project: Project, { name }: Job): CommandLine[] | undefined {
  const setting = settingsOf(project, name).verify ?? project.config.verify;
  return setting && (isCommandLine(setting) ? [setting] : [...setting]);
}

/** The path from the output directory is the same on every checkout, and wherever the command is typed. */
function nameOfFile({ file, out }: Job): string {
  const path = relative(out ?? ".", file.replace(MODULE_FILE, "")).replaceAll(sep, "/");
  return path.startsWith("../") ? path : `./${path}`;
}

/** The job for a generator's name or file. A file that has a name runs under that name. */
export function jobFor(project: Project, given: string, options: JobOptions): Job {
  const names = allNames(project);
  if (names.includes(given))
    return jobOf(project, given, sourceOf(project, given), settingsOf(project, given), options);
  const file = resolve(given);
  if (!isModuleFile(file)) {
    const fix =
      names.length > 0 ? `There are: ${names.join(", ")}.` : "Give the path of a .tsx, .ts or .js file.";
    throw new UsageError(`There is no generator "${given}".\n${fix}`);
  }
  const users = names.filter((name) => sourceOf(project, name).file === file);
  if (users.length > 1)
    throw new UsageError(`${given} is the source of several generators.\nName one: ${users.join(", ")}.`);
  if (users.length === 1) return jobFor(project, users[0], options);
  const job = jobOf(project, given, { file, origin: PROJECT }, {}, options);
  return { ...job, name: options.name ?? nameOfFile(job) };
}

/** As `jobFor`, for a generator that may be gone, and be known only to the manifest. */
export function formerJobFor(project: Project, given: string, options: JobOptions): Job {
  const file = resolve(given);
  if (allNames(project).includes(given) || isModuleFile(file)) return jobFor(project, given, options);
  const job = jobOf(project, given, { file, origin: PROJECT }, {}, options);
  return MODULE_FILE.test(given) ? { ...job, name: nameOfFile(job) } : job;
}

/** The jobs for the given names and files, or for all that are configured. */
export function jobsFor(project: Project, given: string[], options: JobOptions): Job[] {
  const swallowed = options.data?.find((path) => MODULE_FILE.test(path));
  if (swallowed)
    throw new UsageError(
      `${swallowed} is not a data file.\nPut generators before --data, which takes all that follows.`,
    );
  const wanted = given.length > 0 ? given : defaultNames(project);
  if (wanted.length === 0)
    throw new UsageError(
      "There is no generator to run.\nGive the path of one, or start one with `pewter new NAME`.",
    );
  if (options.name !== undefined && (wanted.length > 1 || options.name === ""))
    throw new UsageError("--name takes one name, for one generator.");
  const jobs = new Map<string, Job>();
  for (const job of wanted.map((each) => jobFor(project, each, options))) {
    if ((jobs.get(job.name) ?? job).file !== job.file)
      throw new UsageError(`Two generators have the name "${job.name}".\nRename one of their files.`);
    jobs.set(job.name, job);
  }
  return [...jobs.values()];
}
