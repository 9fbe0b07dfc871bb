import { register } from "node:module";
import { pathToFileURL } from "node:url";
import type { Config } from "../project/config.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { inputLogPath } from "../watch/track-inputs.js";
import { CORE, CORE_OF } from "./specifiers.js";

export type Core = typeof import("@pewter-js/core");
export type Tracer = typeof import("@pewter-js/core/trace");

const LOADER = import.meta.resolve("@pewter-js/loader/hooks");
let isRegistered = false;

function registerHooks(): void {
  if (isRegistered) return;
  isRegistered = true;
  process.setSourceMapsEnabled(true);
  register(LOADER);
  register("./hooks.js", import.meta.url, { data: inputLogPath });
}

/** Sets how JSX is compiled in the modules that are imported from now on. */
export function setWhitespace(whitespace: Config["whitespace"]): void {
  registerHooks();
  register(LOADER, { data: { whitespace } });
}

/** Imports a file of the user's, compiled if need be, and returns its default export. */
export async function importDefault(path: string, expected: string): Promise<unknown> {
  registerHooks();
  const { default: exported }: { default?: unknown } = await import(pathToFileURL(path).href);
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
