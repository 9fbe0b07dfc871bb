import type { OutputFile, WriteProblem } from "@pewter-js/core";
import { dirname, join, resolve, sep } from "node:path";
import { realLocation } from "../project/folders.js";
import { shownPath } from "../terminal/shown-path.js";
import type { Rendered } from "./rendered.js";

function canShare(a: OutputFile, b: OutputFile): boolean {
  if (!("contents" in a && "contents" in b)) return false;
  return a.embed && b.embed ? a.embed.hook !== b.embed.hook : Boolean(a.writeOnce && b.writeOnce);
}

/** The paths that two generators of one run both want. Neither's plan shows those, since neither has written yet. */
export function overlapsAmong(all: Rendered[]): Map<Rendered, WriteProblem[]> {
  const problems = new Map<Rendered, WriteProblem[]>(all.map((rendered) => [rendered, []]));
  // Two generators may reach one directory by different links.
  const places = all.map((by) => ({ by, top: join(realLocation(resolve(by.out, by.output.path)), sep) }));
  const sharing = places.filter((a) =>
    places.some((b) => a !== b && (a.top.startsWith(b.top) || b.top.startsWith(a.top))),
  );
  const claims = sharing.flatMap(({ by }) => {
    const out = realLocation(by.out);
    return by.core.outputFiles(by.output).map((file) => ({ by, file, location: resolve(out, file.path) }));
  });
  const byLocation = new Map<string, typeof claims>();
  for (const claim of claims)
    byLocation.set(claim.location, [...(byLocation.get(claim.location) ?? []), claim]);

  for (const { by, file, location } of claims) {
    const add = (message: string): unknown =>
      problems.get(by)?.push({ path: file.path, message, canForce: false });
    const rivals = byLocation.get(location) ?? [];
    const earlier = rivals.slice(
      0,
      rivals.findIndex((claim) => claim.by === by),
    );
    const rival = earlier.find((claim) => !canShare(claim.file, file));
    if (rival)
      add(
        `${shownPath(location)} is written by both ${rival.by.title} and ${by.title}.\nLet only one of them write it.`,
      );
    for (let above = dirname(location); above !== dirname(above); above = dirname(above)) {
      const blocker = byLocation.get(above)?.find((claim) => claim.by !== by);
      if (blocker)
        add(
          `${shownPath(above)} is a file of ${blocker.by.title}, and a directory of ${by.title}.\nRename one of them.`,
        );
    }
  }
  return problems;
}
