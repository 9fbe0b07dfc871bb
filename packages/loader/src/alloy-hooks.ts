import type { InitializeHook, ResolveHook } from "node:module";

let project: string;

/** Takes the URL of the directory that has Pewter installed. */
export const initialize: InitializeHook<string> = (directory) => {
  project = directory;
};

/** Resolves each of Alloy's packages to the project's one copy of Pewter's. */
export const resolve: ResolveHook = (specifier, context, next) =>
  specifier.startsWith("@alloy-js/")
    ? next(specifier.replace("@alloy-js/", "@pewter-js/"), { ...context, parentURL: project })
    : next(specifier, context);
