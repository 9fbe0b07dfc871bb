// The loader's module hooks, with what the command adds. load/modules.ts installs them.
// On Node 20 this file is also loaded on the hook thread, so it must import nothing that starts the command.
import {
  createHooks,
  type Hooks,
  isLocation,
  isNotFound,
  isRequire,
  type Resolution,
  type Resolver,
  SOURCE_FILE,
  tsconfigs,
} from "@pewter-js/loader/internal/command";
import { readFileSync } from "node:fs";
import type { LoadHook } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { CORE, CORE_OF, OWN_SCOPE } from "./modules/specifiers.js";
import { InputLog } from "./watch/input-log.js";

/** Core, under any name that it may be installed by. */
const ANY_CORE = /^(?:@?pewter-js|@alloy-js)\/core(?=\/|$)/;

let log: InputLog | undefined;
const importsOf = new Map<string, Set<string>>();
/** The name by which each module imported core. */
const coreNames = new Map<string, string>();
/** For each module of a package that the command has lent: the user's module that asked for it. */
const borrowers = new Map<string, string>();

/** One of Pewter's own packages: the project's copy if it has one, and else the command's. */
function* resolveOwn(specifier: string, parentURL: string, next: Resolver): Resolution {
  const borrower = borrowers.get(parentURL) ?? parentURL;
  try {
    return yield* next(specifier, borrower);
  } catch (error) {
    if (!isNotFound(error)) throw error;
    try {
      const lent = yield* next(specifier, borrowers.has(parentURL) ? parentURL : import.meta.url);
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
  log?.note(
    isLocation(specifier)
      ? dirname(fileURLToPath(new URL(specifier, parentURL)))
      : join(process.cwd(), "node_modules"),
  );
}

function noteFound(url: string): void {
  if (!log || !url.startsWith("file:")) return;
  const path = fileURLToPath(url);
  log.note(path, true);
  for (const file of SOURCE_FILE.test(path) ? tsconfigs.of(path).files : []) log.note(file);
}

/** Lends Pewter's packages to a project that lacks them, and remembers who imports what. */
function* resolveForCommand(specifier: string, parentURL: string, next: Resolver): Resolution {
  if (specifier.startsWith(CORE_OF)) {
    const request = new URLSearchParams(specifier.slice(CORE_OF.length));
    const importer = importerOfCore(request.get("module") ?? "");
    return yield* resolveOwn((coreNames.get(importer) ?? CORE) + request.get("subpath"), importer, next);
  }
  try {
    const isOwn = specifier.startsWith(OWN_SCOPE);
    const found = yield* isOwn ? resolveOwn(specifier, parentURL, next) : next(specifier, parentURL);
    const borrower = borrowers.get(parentURL);
    if (borrower && specifier.startsWith(".")) borrowers.set(found.url, borrower);
    const [coreName] = ANY_CORE.exec(specifier) ?? [];
    if (coreName) coreNames.set(parentURL, coreName);
    importsOf.set(parentURL, (importsOf.get(parentURL) ?? new Set()).add(found.url));
    noteFound(found.url);
    return found;
  } catch (error) {
    noteMissing(specifier, parentURL);
    throw error;
  }
}

const loader = createHooks((next) => (specifier, parentURL) => resolveForCommand(specifier, parentURL, next));

/** Takes the path of the log that a watching parent reads. */
export const initialize: Hooks<string | undefined>["initialize"] = (path) => {
  if (path) log = new InputLog(path);
  return loader.initialize({ lender: import.meta.url });
};

/** The loader's, which asks `resolveForCommand`. */
export const { resolve } = loader;

/** A user's `.js` file with `export default` is a module, whatever `type` their package.json has. */
export const load: LoadHook = (url, context, next) => {
  const isUsers = url.startsWith("file:") && url.endsWith(".js") && !url.includes("/node_modules/");
  if (!isUsers || context.format === "module" || isRequire(context)) return loader.load(url, context, next);
  const source = readFileSync(new URL(url), "utf8");
  const isModule =
    /^\s*export\s+(default|const|function|async|class|\{|\*)/m.test(source) &&
    !/\bmodule\.exports\b/.test(source);
  return next(url, isModule ? { ...context, format: "module" } : context);
};
