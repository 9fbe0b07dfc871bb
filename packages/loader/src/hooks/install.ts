import Module from "node:module";
import type { Settings } from "../settings.js";
import { type Hooks, SETTINGS_SCHEME } from "./create-hooks.js";

const installed = new Set<string>();

/**
 * Puts hooks in force, unless they already are, and says whether it did. `url` is a module that exports them:
 * Node 20 has no `registerHooks`, and imports that on a thread of its own.
 */
export function installHooks<Data>(hooks: Hooks<Data>, url: URL, data: Data): boolean {
  if (installed.has(url.href)) return false;
  installed.add(url.href);
  if ("registerHooks" in Module && typeof Module.registerHooks === "function") {
    void hooks.initialize(data);
    Module.registerHooks({ resolve: hooks.resolve, load: hooks.load });
  } else Module.register(url, { data });
  return true;
}

/** Changes the settings of the hooks that are in force, for the modules that are imported from now on. */
export function changeSettings(settings: Settings): void {
  import.meta.resolve(SETTINGS_SCHEME + JSON.stringify(settings));
}
