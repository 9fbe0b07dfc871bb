import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import type { Settings } from "../settings.js";
import { loadSource } from "./load-source.js";
import { withAlloySwapped } from "./resolve-alloy.js";
import { resolveSource } from "./resolve-sources.js";
import { withOneVue } from "./resolve-vue.js";
import { askNode, type Resolver, settle } from "./resolver.js";

/** Starts a specifier that carries new settings, as JSON, to the thread that the hooks are on. */
export const SETTINGS_SCHEME = "pewter-settings:";

/** Module hooks that serve both `module.register` and `module.registerHooks`. */
export interface Hooks<Data> {
  initialize: InitializeHook<Data>;
  resolve: ResolveHook;
  load: LoadHook;
}

/** Only `registerHooks` sees calls of `require`. They are left alone, so that every Node does the same. */
export function isRequire({ conditions }: { conditions?: Iterable<string> }): boolean {
  return Array.from(conditions ?? []).includes("require");
}

/** The loader's hooks. `extend` puts a resolver of the caller's around the search for sources. */
export function createHooks(extend = (next: Resolver): Resolver => next): Hooks<Settings | undefined> {
  const settings: Settings = { compiles: true };
  const resolver = withAlloySwapped(
    withOneVue(
      extend((specifier, parentURL) => (settings.compiles ? resolveSource : askNode)(specifier, parentURL)),
    ),
    settings,
  );
  return {
    initialize: (data) => void Object.assign(settings, data),
    resolve(specifier, context, next) {
      if (specifier.startsWith(SETTINGS_SCHEME)) {
        Object.assign(settings, JSON.parse(specifier.slice(SETTINGS_SCHEME.length)));
        return { url: SETTINGS_SCHEME, shortCircuit: true };
      }
      const { parentURL } = context;
      if (!parentURL || isRequire(context)) return next(specifier, context);
      return settle(resolver(specifier, parentURL), (asked, from) =>
        next(asked, { ...context, parentURL: from }),
      );
    },
    load(url, context, next) {
      const loaded = settings.compiles && !isRequire(context) && loadSource(url, context, settings);
      return loaded ? { ...loaded, shortCircuit: true } : next(url, context);
    },
  };
}
