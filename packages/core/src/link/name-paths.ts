// Chooses the names of files and directories that have `safeName`, once all of them are known.
import { groupBy } from "../collections/group-by.js";
import { baseNameOf } from "../lock/lock-line.js";
import type { LockedPaths } from "../lock/locked-paths.js";
import { type Claim, rankOf } from "../symbols/naming/claim.js";
import { Numbering, resolveClashes } from "../symbols/naming/resolve-clashes.js";
import { foldPath } from "./check-paths.js";
import type { SafeName } from "./safe-name.js";
import type { PathNode } from "./survey.js";

/** The paths that the generator has spelled out itself, folded. */
function fixedPaths(nodes: readonly PathNode[], names: readonly SafeName[]): Set<string> {
  const unclaimed = groupBy(nodes, ({ kind, context: { path } }) =>
    kind === "directory" && !path.endsWith("/") ? `${path}/` : path,
  );
  for (const { path } of names) unclaimed.get(path)?.pop();
  return new Set([...unclaimed].flatMap(([path, left]) => (left.length > 0 ? foldPath(path) : [])));
}

/** What is in the way of names in any directory. */
interface Obstacles {
  fixed: ReadonlySet<string>;
  retired: ReadonlySet<string>;
  lockedNameOf(name: SafeName): string | undefined;
}

/** Names those that share a directory and an extension. Tells whether any name has changed. */
function nameSiblings(siblings: SafeName[], { fixed, retired, lockedNameOf }: Obstacles): boolean {
  const taken = new Set<string>();
  let hasChanged = false;
  function claimOf(subject: SafeName): Claim {
    const { spelling, wanted, prefix, isIdiomatic } = subject;
    const locked = lockedNameOf(subject);
    return {
      wanted,
      given: spelling.given,
      locked,
      qualifiers: [],
      rank: rankOf({ isInvented: false, isExact: isIdiomatic && spelling.given === wanted }),
      spaces: [taken],
      recase: spelling.recase,
      legalize: spelling.legalize,
      tieBreak: () => subject.fingerprint(),
      isFree(name) {
        const path = foldPath(prefix + name + spelling.extension);
        return (
          !taken.has(foldPath(name)) &&
          !(isIdiomatic && fixed.has(path)) &&
          (name === locked || !retired.has(path))
        );
      },
      take(name, outcome) {
        taken.add(foldPath(name));
        subject.isNumbered = outcome === "numbered";
        hasChanged = subject.rename(name) || hasChanged;
      },
    };
  }
  const claims = siblings.map(claimOf);
  if (siblings[0].isIdiomatic) resolveClashes(claims, true, foldPath);
  else {
    // Each takes a name in its turn, as when they are rendered.
    const isLocked = ({ locked }: Claim): boolean => locked !== undefined;
    resolveClashes(claims.filter(isLocked), false, foldPath);
    const numbering = new Numbering();
    for (const claim of claims.filter((each) => !isLocked(each))) {
      if (claim.isFree(claim.wanted)) claim.take(claim.wanted, "wanted");
      else claim.take(numbering.next(undefined, claim.wanted, claim.isFree), "numbered");
    }
  }
  return hasChanged;
}

/** Tells whether any name has changed, in which case the tree has to settle again. */
export function namePaths(
  names: readonly SafeName[],
  nodes: readonly PathNode[],
  locked: LockedPaths | undefined,
): boolean {
  const obstacles: Obstacles = {
    fixed: fixedPaths(nodes, names),
    retired: new Set(locked?.retired.map(foldPath)),
    lockedNameOf(subject) {
      const entry = locked?.entryOf(subject);
      if (!entry) return undefined;
      const { extension, legalize } = subject.spelling;
      const whole = baseNameOf(entry.scope);
      const name = extension === "/" ? whole : whole.slice(0, whole.length - extension.length);
      // A number is added to a name that is legal already.
      const base = name.replace(/_\d+$/, "");
      return name === subject.wanted ||
        legalize(name) === name ||
        legalize(base) === base ||
        base === subject.wanted
        ? name
        : undefined;
    },
  };
  const groups = [...groupBy(names, ({ space }) => space).values()].flatMap((inSpace) => [
    ...groupBy(inSpace, ({ spelling }) => spelling.extension.toLowerCase()).values(),
  ]);
  return groups.filter((siblings) => nameSiblings(siblings, obstacles)).length > 0;
}
