import { changeSettings, installHooks, type Settings } from "@pewter-js/loader/internal/command";
import { pathToFileURL } from "node:url";
import { initialize, load, resolve } from "../hooks.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { inputLogPath } from "../watch/track-inputs.js";
import { CORE, CORE_OF } from "./specifiers.js";

export type Core = typeof import("@pewter-js/core");
export type Tracer = typeof import("@pewter-js/core/trace");

function registerHooks(): void {
  // Neither has Node's module hooks, which compile JSX and find the generator's own copy of core.
  const runtime = process.versions.bun ? "Bun" : process.versions.deno ? "Deno" : undefined;
  if (runtime) {
    throw new CommandError(
      `The pewter command cannot load generators under ${runtime}.\n` +
        `Run it with Node 20.19 or later: npx pewter …\n` +
        `To stay on ${runtime}, call \`await writeOutput(render(tree), "generated")\` in a script of your own, ` +
        `with "jsx": "react-jsx" and "jsxImportSource": "${CORE}".`,
    );
  }
  process.setSourceMapsEnabled(true);
  installHooks({ initialize, resolve, load }, new URL("hooks.js", import.meta.url), inputLogPath);
}

/** Sets how JSX is compiled in the modules that are imported from now on. */
export function setWhitespace(whitespace: Settings["whitespace"]): void {
  registerHooks();
  changeSettings({ whitespace });
}

/** Imports a file of the user's, compiled if need be, and returns its default export. */
export async function importDefault(path: string, expected: string): Promise<unknown> {
  registerHooks();
  let { default: exported }: { default?: unknown } = await import(pathToFileURL(path).href);
  // To Node, the default export of CommonJS is all of its exports, also where they were compiled from `export`.
  if (Object(exported).__esModule) exported = Object(exported).default;
  if (exported === undefined)
    throw new CommandError(`${shownPath(path)} has no default export.\nExport ${expected} as its default.`);
  return exported;
}

function coreSpecifier(path: string, subpath: string): string {
  return CORE_OF + new URLSearchParams({ module: pathToFileURL(path).href, subpath });
}

/** The copy of core that an imported file uses. Any other would know nothing of its contexts and refkeys. */
export async function coreOf(path: string): Promise<Core> {
  const core: Core = await import(coreSpecifier(path, ""));
  if (!core.WriteError)
    throw new CommandError(`${shownPath(path)} is not written for Pewter.\nImport from ${CORE}.`);
  return core;
}

/** The tracer that belongs to `coreOf(path)`. */
export function tracerOf(path: string): Promise<Tracer> {
  return import(coreSpecifier(path, "/trace"));
}
