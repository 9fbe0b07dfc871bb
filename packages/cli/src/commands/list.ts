import { allNames, defaultNames, jobFor } from "../project/jobs.js";
import { openProject } from "../project/project.js";
import { shownPath } from "../terminal/shown-path.js";
import { colors, print, printJson } from "../terminal/streams.js";
import type { CommonOptions } from "./options.js";

function printSection(title: string, rows: string[][]): void {
  if (rows.length === 0) return;
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  print(colors.bold(title));
  for (const row of rows)
    print(
      `  ${row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd()}`,
    );
}

/** `pewter list` */
export async function list(options: CommonOptions): Promise<void> {
  const project = await openProject(options.config);
  const defaults = defaultNames(project);
  const generators = allNames(project).map((name) => ({
    ...jobFor(project, name, {}),
    runsByDefault: defaults.includes(name),
  }));
  const starters = Array.from(project.starters, ([name, starter]) => ({ name, ...starter }));
  const templates = Array.from(project.templates, ([name, template]) => ({ name, ...template }));
  const { plugins } = project;
  if (options.json) return printJson({ ok: true, generators, starters, templates, plugins });

  if (generators.length === 0) print("There are no generators. Start one with `pewter new NAME`.");
  printSection(
    "Generators",
    generators.map(({ name, origin, file, out, runsByDefault }) => [
      name,
      origin,
      shownPath(file),
      [out && `-> ${shownPath(out)}`, !runsByDefault && "(runs only by name)"].filter(Boolean).join(" "),
    ]),
  );
  printSection(
    "Starters",
    starters.map(({ name, origin, file }) => [name, origin, shownPath(file)]),
  );
  printSection(
    "Templates",
    templates.map(({ name, origin, file, overrides }) => [
      name,
      origin,
      file ? shownPath(file) : "",
      overrides.length > 0 ? `(overrides ${overrides.join(", ")})` : "",
    ]),
  );
  printSection(
    "Plugins",
    plugins.map(({ name, directory }) => [name, shownPath(directory)]),
  );
}
