// `module.register("@pewter-js/loader/hooks", import.meta.url, { data: pluginOptions })`
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { createHooks } from "./hooks/create-hooks.js";
import type { Settings } from "./settings.js";

const hooks = createHooks();

/** Takes the plugin's options from the `data` given to `module.register`. */
export const initialize: InitializeHook<Settings | undefined> = hooks.initialize;

/** Finds the source of an import whose compiled file does not exist, and follows tsconfig's `paths`. */
export const resolve: ResolveHook = hooks.resolve;

/** Compiles TypeScript and JSX, with a source map, and makes a module of JSON. */
export const load: LoadHook = hooks.load;
