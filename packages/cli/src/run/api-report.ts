// Tells how a run changes the public API.
import type { ApiChanges, PublicName } from "@pewter-js/core";
import { join } from "node:path";
import { shownPath } from "../terminal/shown-path.js";
import { colors } from "../terminal/streams.js";
import type { Outcome } from "./plan.js";

/** A run lists this many removed names. `--json` has them all. */
const LISTED = 50;

/** Undefined without a lock. */
export function apiChangesOf({ output: { lock } }: Outcome): ApiChanges | undefined {
  return lock && { added: lock.added, removed: lock.removed, moved: lock.moved };
}

/** `Public API: 12 added, 1 removed`, and a line for each name that is removed. */
export function apiLines(outcome: Outcome): string[] {
  const changes = apiChangesOf(outcome);
  const counts = Object.entries(changes ?? {}).flatMap(([verb, names]) =>
    names.length > 0 ? `${names.length} ${verb}` : [],
  );
  if (!changes || counts.length === 0) return [];
  const describe = ({ path, name }: PublicName): string => {
    const place = shownPath(join(outcome.out, path));
    return name === "*" ? place : `${name} in ${place}`;
  };
  const { removed } = changes;
  return [
    `${colors.bold("Public API")}: ${counts.join(", ")}`,
    ...removed.slice(0, LISTED).map((each) => `  ${colors.red("removed")} ${describe(each)}`),
    ...(removed.length > LISTED
      ? [colors.dim(`  and ${removed.length - LISTED} more, which --json lists`)]
      : []),
  ];
}
