import { readFileSync } from "node:fs";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { loadGenerator } from "../load/generator.js";
import { MODULE_FILE } from "../project/catalog.js";
import { type Found, openProject, PROJECT, type Project } from "../project/project.js";
import { createFiles } from "../scaffold/create-files.js";
import { generatorText, pluginFiles, templateText } from "../scaffold/first-files.js";
import { CommandError, UsageError } from "../terminal/errors.js";
import { print } from "../terminal/streams.js";
import type { CommonOptions } from "./options.js";

export interface NewOptions extends CommonOptions {
  plugin?: string;
  starter?: string;
}

const NAME = /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u;

/** A plugin's only starter, or its `default`, needs no name. */
function chooseStarter({ starters }: Project, { plugin, starter }: NewOptions): Found {
  const name = [plugin, starter ?? "default"].filter((part) => part !== undefined).join("/");
  const ofPlugin = [...starters.values()].filter(({ origin }) => origin === plugin);
  const found =
    starters.get(name) ?? (starter === undefined && ofPlugin.length === 1 ? ofPlugin[0] : undefined);
  if (found) return found;
  const fix =
    starters.size > 0
      ? `Give --starter one of: ${[...starters.keys()].join(", ")}.`
      : "No plugin brings any.";
  throw new UsageError(`There is no starter "${name}".\n${fix}`);
}

async function starterFiles(
  project: Project,
  starter: Found,
  name: string,
): Promise<Record<string, string | Buffer>> {
  const job = { ...starter, name, out: undefined, data: [], format: false, syntaxCheck: false };
  const { core, renderWith } = await loadGenerator(project, job, { name });
  const files = core.outputFiles(await renderWith(core.renderAsync));
  return Object.fromEntries(
    files.map((file) => [file.path, "contents" in file ? file.contents : readFileSync(file.sourcePath)]),
  );
}

async function newGenerator(project: Project, name: string, options: NewOptions): Promise<void> {
  if (project.generators.has(name) || project.config.generators?.[name]?.source)
    throw new CommandError(`The generator "${name}" exists already.\nNothing was written.`);
  const files =
    (options.plugin ?? options.starter) === undefined
      ? { [`${name}.tsx`]: generatorText(name) }
      : await starterFiles(project, chooseStarter(project, options), name);
  createFiles(join(project.directory, "generators"), files);
  print(`Run it with \`pewter run ${name}${project.config.out ? "" : " --out DIR"}\`.`);
}

/** A module's text for another folder: its relative imports still lead to the same files. */
function movedModule(file: string, folder: string): string {
  return readFileSync(file, "utf8").replace(
    /(?<=\b(?:from|import)\s*\(?["'])\.\.?\/[^"'\n]*/g,
    (specifier) => {
      const path = relative(folder, resolve(dirname(file), specifier)).replaceAll(sep, "/");
      return path.startsWith("../") ? path : `./${path}`;
    },
  );
}

/** An override starts as a copy of what it overrides. */
async function newTemplate(project: Project, name: string): Promise<void> {
  const folder = join(project.directory, "templates");
  const { file, origin } = project.templates.get(name) ?? {};
  if (origin === PROJECT)
    throw new CommandError(`The project has the template "${name}" already.\nNothing was written.`);
  if (file) {
    const contents = MODULE_FILE.test(file)
      ? movedModule(file, dirname(join(folder, name)))
      : readFileSync(file);
    createFiles(folder, { [name + extname(file)]: contents });
  } else {
    const { NoticeContext } = await import("@pewter-js/core");
    createFiles(folder, { [`${name}.tsx`]: templateText(origin ? String(NoticeContext.default) : name) });
  }
}

function newPlugin(project: Project, name: string): void {
  if (project.plugins.some((plugin) => plugin.name === name))
    throw new CommandError(`The plugin "${name}" exists already.\nNothing was written.`);
  createFiles(join(project.directory, "plugins", name), pluginFiles(name));
}

const KINDS = new Map([
  ["generator", newGenerator],
  ["template", newTemplate],
  ["plugin", async (project: Project, name: string) => newPlugin(project, name)],
]);

/** `pewter new` */
export async function create(words: string[], options: NewOptions): Promise<void> {
  const [kind, name, extra] = words.length === 1 && !KINDS.has(words[0]) ? ["generator", ...words] : words;
  const make = KINDS.get(kind);
  if (!make || name === undefined || extra !== undefined)
    throw new UsageError("Write `pewter new NAME`, `pewter new template NAME` or `pewter new plugin NAME`.");
  if (kind !== "generator" && (options.plugin ?? options.starter) !== undefined)
    throw new UsageError("--plugin and --starter are for a new generator.");
  const project = await openProject(options.config);
  const isOverride = kind === "template" && project.templates.has(name);
  const parts = kind === "template" ? name.split("/") : [name];
  if (!isOverride && (!parts.every((part) => NAME.test(part)) || MODULE_FILE.test(name)))
    throw new UsageError(
      `"${name}" cannot be the name of a ${kind}.\nUse letters, digits, "-" and "_", with no extension.`,
    );
  await make(project, name, options);
}
