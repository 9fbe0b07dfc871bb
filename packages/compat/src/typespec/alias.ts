// A module hook that does what a package alias does: `@alloy-js/x` is `@pewter-js/x`.
import type { ResolveHook } from "node:module";

/** Resolves Alloy's packages to the workspace's. */
export const resolve: ResolveHook = (specifier, context, next) =>
  specifier.startsWith("@alloy-js/")
    ? next(specifier.replace("@alloy-js/", "@pewter-js/"), { ...context, parentURL: import.meta.url })
    : next(specifier, context);
