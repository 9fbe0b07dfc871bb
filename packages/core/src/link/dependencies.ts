import { refuse } from "../running/refusal.js";
import { outputFiles } from "../output/output-files.js";
import type { OutputDirectory, SymbolDependency } from "../output/output-types.js";

/** Chooses the version for two needs of one package that no version meets. It may throw. */
export type DependencyMerger = (first: SymbolDependency, second: SymbolDependency) => string;

/** Versions by kind and then by package, as in `{ dependencies: { zod: "^3.0.0" } }`. */
export type GatheredDependencies = Record<string, Record<string, string>>;

/* eslint-disable @typescript-eslint/no-require-imports -- the bundler inlines these too, but runs them only when called */
const loadSemver = (): Pick<typeof import("semver"), "intersects" | "subset" | "validRange"> => ({
  intersects: require("semver/ranges/intersects.js"),
  subset: require("semver/ranges/subset.js"),
  validRange: require("semver/ranges/valid.js"),
});
/* eslint-enable @typescript-eslint/no-require-imports */

/** The range that allows just the versions which both do, if there are any. */
function commonRange(a: string, b: string): string | undefined {
  if (a === b) return a;
  const { intersects, subset, validRange } = loadSemver();
  if (!validRange(a) || !validRange(b) || !intersects(a, b)) return undefined;
  if (subset(a, b)) return a;
  if (subset(b, a)) return b;
  // A hyphen range cannot be followed by more comparators, so it is spelled out.
  const alternatives = (range: string): string[] =>
    range.split("||").map((part) => (part.includes(" - ") ? (validRange(part) ?? part) : part.trim()));
  const pairs = alternatives(a).flatMap((x) => alternatives(b).map((y) => [x, y]));
  const shared = pairs.filter(([x, y]) => intersects(x, y));
  return shared.map(([x, y]) => (subset(x, y) ? x : subset(y, x) ? y : `${x} ${y}`)).join(" || ");
}

function reject(first: SymbolDependency, second: SymbolDependency): never {
  return refuse(
    `The package ${first.name} is needed at both ${first.version} and ${second.version}, and no version is both.\n` +
      "Use one range, or give a function that merges the two.",
  );
}

/**
 * The packages that an output's references need, or that a list holds, in the order of first use.
 * Compatible ranges of one package merge. Others go to `merge`, and are an error without it.
 */
export function gatherDependencies(
  source: OutputDirectory | readonly SymbolDependency[],
  merge: DependencyMerger = reject,
): GatheredDependencies {
  const needs =
    "kind" in source
      ? outputFiles(source).flatMap((file) => ("contents" in file ? (file.dependencies ?? []) : []))
      : source;
  const byKind = new Map<string, Map<string, string>>();
  for (const need of needs) {
    const { kind = "dependencies", name, version } = need;
    const versions = byKind.get(kind) ?? new Map<string, string>();
    byKind.set(kind, versions);
    const known = versions.get(name) ?? version;
    versions.set(
      name,
      commonRange(known, version) ?? merge({ kind, name, version: known }, { ...need, kind }),
    );
  }
  return Object.fromEntries([...byKind].map(([kind, versions]) => [kind, Object.fromEntries(versions)]));
}
