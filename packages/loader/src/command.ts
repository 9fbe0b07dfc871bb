// What the pewter command builds its own hooks from. It is no public API.
export { addAdvice } from "./advice.js";
export { cacheDirectory } from "./compile/cache.js";
export { createHooks, type Hooks, isRequire } from "./hooks/create-hooks.js";
export { changeSettings, installHooks } from "./hooks/install.js";
export { isNotFound, type Resolution, type Resolver } from "./hooks/resolver.js";
export { isLocation, SOURCE_FILE } from "./resolve/source-paths.js";
export type { Settings } from "./settings.js";
export { tsconfigs } from "./tsconfig.js";
