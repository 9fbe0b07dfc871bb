// `module.register("@pewter-js/loader/hooks", import.meta.url, { data: pluginOptions })`
import { createHooks } from "./hooks/create-hooks.js";

/** Node's module hooks. `initialize` takes the plugin's options from the `data` given to `module.register`. */
export const { initialize, resolve, load } = createHooks();
