import type { Children, Component, OutputDirectory } from "@pewter-js/core";
import { types } from "node:util";
import type { Job } from "../project/jobs.js";
import type { Project } from "../project/project.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { readData } from "./data.js";
import { type Core, coreOf, importDefault } from "../modules/modules.js";
import type { GeneratorProps } from "./props.js";
import { loadTemplates } from "./templates.js";

/** A generator that is ready to run. */
export interface Generator {
  core: Core;
  /** Hands the generator's tree to a render. */
  renderWith<Result>(render: (tree: Children) => Promise<Result>): Promise<Result>;
}

function isOutput(value: unknown): value is OutputDirectory {
  return Object(value).kind === "directory";
}

/** Imports a generator, with its data and the project's templates. `extra` is added to its props. */
export async function loadGenerator(project: Project, job: Job, extra?: object): Promise<Generator> {
  const exported = await importDefault(job.file, "a tree, a component or an async function");
  const core = await coreOf(job.file);
  const template = await loadTemplates(project, core);
  const props: GeneratorProps = { data: readData(job.data, core), template, ...extra };
  const isComponent = (value: unknown): value is Component<GeneratorProps> =>
    typeof value === "function" && !core.isComponentCreator(value);

  function asTree(value: unknown): Children {
    const file = shownPath(job.file);
    // Taken for an empty output, a forgotten `return` would remove every file.
    if (value === undefined)
      throw new CommandError(`${file} returns nothing.\nReturn a tree, such as <Output>…</Output>.`);
    if (isOutput(value))
      throw new CommandError(
        `${file} renders its own tree.\nExport the tree, and leave rendering to the command.`,
      );
    return value as Children; // The render checks it.
  }

  async function renderValue<Result>(
    value: unknown,
    render: (tree: Children) => Promise<Result>,
  ): Promise<Result> {
    if (isComponent(value) && types.isAsyncFunction(value)) return renderValue(await value(props), render);
    // Only a call tells a component from a plain function that returns a promise.
    let promised: Promise<unknown> | undefined;
    const result = await render(() => {
      core.provideContext(
        core.NoticeContext,
        core.createComponent(template("notice"), { generator: job.name }),
      );
      const returned = isComponent(value) ? core.untrack(() => value(props)) : value;
      if (!types.isPromise(returned)) return asTree(returned);
      promised = returned;
    });
    return promised ? renderValue(await promised, render) : result;
  }

  return { core, renderWith: (render) => renderValue(exported, render) };
}
