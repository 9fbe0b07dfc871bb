import type { Children, Component } from "@pewter-js/core";
import { readFileSync } from "node:fs";
import { MODULE_FILE } from "../project/catalog.js";
import type { Project } from "../project/project.js";
import { shownPath } from "../terminal/shown-path.js";
import { type Core, importDefault } from "../modules/modules.js";

async function loadTemplate(file: string, core: Core): Promise<Component> {
  if (!MODULE_FILE.test(file))
    return () =>
      core.decodeText(readFileSync(file), shownPath(file)).replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const exported = await importDefault(file, "a component, a tree or a string");
  const isComponent = typeof exported === "function" && !core.isComponentCreator(exported);
  // The render checks what a template gives.
  return isComponent ? (exported as Component) : () => exported as Children;
}

/** Loads the templates that are in force, and returns a generator's `template` prop. */
export async function loadTemplates(project: Project, core: Core): Promise<(name: string) => Component> {
  const templates = new Map<string, Component>();
  for (const [name, { file }] of project.templates)
    templates.set(name, file ? await loadTemplate(file, core) : () => core.NoticeContext.default);
  return (name) =>
    templates.get(name) ??
    core.refuse(`There is no template "${name}".\nThere are: ${[...templates.keys()].join(", ")}.`);
}
