import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { importDefault, setWhitespace } from "../modules/modules.js";
import { CommandError, UsageError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { noteInput } from "../watch/track-inputs.js";
import { modulesIn, templatesIn } from "./catalog.js";
import { checkedConfig } from "./check-config.js";
import type { Config } from "./config.js";
import { findPlugins, type Plugin } from "./plugins.js";

export const PROJECT = "project";
export const BUILT_IN = "built-in";

/** A file that is found by name. */
export interface Found {
  file: string;
  /** `PROJECT`, `BUILT_IN` or a plugin's name. */
  origin: string;
}

/** The template that is in force under a name. A built-in one has no file. */
export interface Template extends Partial<Found> {
  origin: string;
  /** The origins of the templates that it hides, nearest first. */
  overrides: string[];
}

/** A configuration, and all that is found through it. Without a file, that of the working directory. */
export interface Project {
  configFile: string | undefined;
  config: Config;
  root: string;
  /** Has the folders `generators`, `starters`, `templates` and `plugins`. */
  directory: string;
  plugins: Plugin[];
  /** A plugin's are named `PLUGIN/NAME`. */
  generators: Map<string, Found>;
  /** A plugin's are named `PLUGIN/NAME`. */
  starters: Map<string, Found>;
  templates: Map<string, Template>;
}

/** The configuration file in this very folder. */
export function configFileIn(directory: string): string | undefined {
  const candidates = ["ts", "mts", "js", "mjs"].map((extension) =>
    join(directory, `pewter.config.${extension}`),
  );
  candidates.forEach(noteInput);
  const [file, second] = candidates.filter(existsSync);
  if (second)
    throw new CommandError(
      `There are two configurations, ${shownPath(file)} and ${shownPath(second)}.\nMerge them into one.`,
    );
  return file;
}

function nearestConfigFile(directory: string): string | undefined {
  const parent = dirname(directory);
  return configFileIn(directory) ?? (parent === directory ? undefined : nearestConfigFile(parent));
}

function catalogOf(folder: string, directory: string, plugins: Plugin[]): Map<string, Found> {
  const found = new Map<string, Found>();
  for (const [name, file] of modulesIn(join(directory, folder))) found.set(name, { file, origin: PROJECT });
  for (const plugin of plugins) {
    for (const [name, file] of modulesIn(join(plugin.directory, folder)))
      found.set(`${plugin.name}/${name}`, { file, origin: plugin.name });
  }
  return found;
}

function templatesOf(sources: Plugin[]): Map<string, Template> {
  const templates = new Map<string, Template>([["notice", { origin: BUILT_IN, overrides: [] }]]);
  for (const { name: origin, directory } of sources) {
    for (const [name, file] of templatesIn(join(directory, "templates"))) {
      const hidden = templates.get(name);
      templates.set(name, { file, origin, overrides: hidden ? [hidden.origin, ...hidden.overrides] : [] });
    }
  }
  return templates;
}

/** Opens the project of the given configuration file, or of the nearest one above the working directory. */
export async function openProject(given: string | undefined): Promise<Project> {
  const configFile = given === undefined ? nearestConfigFile(process.cwd()) : resolve(given);
  if (configFile) noteInput(configFile);
  if (configFile && !existsSync(configFile)) throw new UsageError(`There is no configuration ${given}.`);
  const config = configFile
    ? checkedConfig(await importDefault(configFile, "defineConfig({ … })"), shownPath(configFile))
    : {};
  if (config.whitespace) setWhitespace(config.whitespace);
  const root = configFile ? dirname(configFile) : process.cwd();
  const directory = resolve(root, config.directory ?? "pewter");
  const plugins = findPlugins(config.plugins ?? [], root, join(directory, "plugins"));
  return {
    configFile,
    config,
    root,
    directory,
    plugins,
    generators: catalogOf("generators", directory, plugins),
    starters: catalogOf("starters", directory, plugins),
    templates: templatesOf([...plugins, { name: PROJECT, directory }]),
  };
}
