// Module hooks that run before the loader's, on Node's hook thread. load/modules.ts registers them.
import { readFileSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CORE, CORE_OF, OWN_SCOPE } from "./load/specifiers.js";
import { InputLog } from "./watch/input-log.js";

/** Core, under any name that it may be installed by. */
const ANY_CORE = /^(?:@?pewter-js|@alloy-js)\/core(?=\/|$)/;

let log: InputLog | undefined;
const importsOf = new Map<string, Set<string>>();
/** The name by which each module imported core. */
const coreNames = new Map<string, string>();
/** For each module of a package that the command has lent: the user's module that asked for it. */
const borrowers = new Map<string, string>();

/** Takes the path of the log that a watching parent reads. */
export const initialize: InitializeHook<string | undefined> = (path) => {
  if (path) log = new InputLog(path);
};

type Next = Parameters<ResolveHook>[2];
const isNotFound = (error: unknown): boolean => Object(error).code === "ERR_MODULE_NOT_FOUND";

/** One of Pewter's own packages: the project's copy if it has one, and else the command's. */
async function resolveOwn(specifier: string, parentURL: string, next: Next): Promise<ResolveFnOutput> {
  const borrower = borrowers.get(parentURL) ?? parentURL;
  try {
    return await next(specifier, { parentURL: borrower });
  } catch (error) {
    if (!isNotFound(error)) throw error;
    try {
      const lent = await next(specifier, {
        parentURL: borrowers.has(parentURL) ? parentURL : import.meta.url,
      });
      borrowers.set(lent.url, borrower);
      return lent;
    } catch (second) {
      throw isNotFound(second) ? error : second;
    }
  }
}

/** The nearest module that imports core, among a generator and what it imports. */
function importerOfCore(generator: string): string {
  const reached = new Set([generator]);
  for (const url of reached) {
    if (coreNames.has(url)) return url;
    for (const imported of importsOf.get(url) ?? []) reached.add(imported);
  }
  return generator;
}

function noteMissing(specifier: string, parentURL: string): void {
  if (!parentURL.startsWith("file:")) return;
  const isPath = /^(\.|\/|file:)/.test(specifier);
  log?.note(
    isPath ? dirname(fileURLToPath(new URL(specifier, parentURL))) : join(process.cwd(), "node_modules"),
  );
}

/** Lends Pewter's packages to a project that lacks them, and remembers who imports what. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL = import.meta.url } = context;
  if (specifier.startsWith(CORE_OF)) {
    const request = new URLSearchParams(specifier.slice(CORE_OF.length));
    const importer = importerOfCore(request.get("module") ?? "");
    return resolveOwn((coreNames.get(importer) ?? CORE) + request.get("subpath"), importer, next);
  }
  try {
    const isOwn = specifier.startsWith(OWN_SCOPE);
    const found = await (isOwn ? resolveOwn(specifier, parentURL, next) : next(specifier, context));
    const borrower = borrowers.get(parentURL);
    if (borrower && specifier.startsWith(".")) borrowers.set(found.url, borrower);
    const [coreName] = ANY_CORE.exec(specifier) ?? [];
    if (coreName) coreNames.set(parentURL, coreName);
    importsOf.set(parentURL, (importsOf.get(parentURL) ?? new Set()).add(found.url));
    if (found.url.startsWith("file:")) log?.note(fileURLToPath(found.url), true);
    return found;
  } catch (error) {
    noteMissing(specifier, parentURL);
    throw error;
  }
};

/** A user's `.js` file with `export default` is a module, whatever `type` their package.json has. */
export const load: LoadHook = (url, context, next) => {
  const isUsers = url.startsWith("file:") && url.endsWith(".js") && !url.includes("/node_modules/");
  if (!isUsers || context.format === "module") return next(url, context);
  const source = readFileSync(new URL(url), "utf8");
  const isModule =
    /^\s*export\s+(default|const|function|async|class|\{|\*)/m.test(source) &&
    !/\bmodule\.exports\b/.test(source);
  return next(url, isModule ? { ...context, format: "module" } : context);
};
