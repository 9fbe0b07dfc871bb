import { outputFiles, render, writeOutput } from "@pewter-js/core";
import { lstatSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { CreateError, type Plan } from "./plan.js";
import { Project } from "./project/project.js";

/** The folder's name, as npm allows it. */
export function packageNameOf(directory: string): string {
  const plain = basename(resolve(directory)).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/[^a-z0-9._-]+/g, "-").replace(/^[._-]+|-+$/g, "") || "generator";
}

/** Writes the project. If any of its files exists, it writes none. */
export async function writeProject(directory: string, plan: Plan): Promise<void> {
  const output = render(<Project plan={plan} />);
  // The plan refuses what is in the way of a folder.
  await writeOutput(output, directory, { dryRun: true });
  const taken = outputFiles(output)
    .map(({ path }) => path)
    .filter((path) => lstatSync(join(directory, path), { throwIfNoEntry: false }));
  if (taken.length > 0)
    throw new CreateError(
      `${directory} already has ${taken.join(", ")}.\nNothing was written. Choose another folder.`,
    );
  await writeOutput(output, directory);
}
