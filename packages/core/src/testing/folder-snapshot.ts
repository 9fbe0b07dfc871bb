// A snapshot of a whole output, as one of Vitest's file snapshots for each file.
import { join } from "pathe";
import { expect } from "vitest";
import type { OutputFile } from "../output/output-types.js";

/** Vitest does not notice a file snapshot that nothing asks for, so the list of files is one too. */
const LISTING = ".snapshot-files";

/** Fails as a file snapshot does, unless `folder` has `files` and no others of an earlier snapshot. */
export async function matchFolder(files: readonly OutputFile[], folder: string): Promise<void> {
  const listing = join(folder, LISTING);
  // The other matchers work in a browser.
  const { readListing, removeFiles } = await import("../disk/snapshot-folder.js");
  const known = readListing(listing);
  const paths = files.map(({ path }) => path).sort();
  await expect(paths.map((path) => `${path}\n`).join(""), "the list of files").toMatchFileSnapshot(listing);
  for (const file of files) {
    // A copy need not be text, and is not the generator's work.
    if ("contents" in file)
      await expect(file.contents, file.path).toMatchFileSnapshot(join(folder, file.path));
  }
  if (!isUpdating()) return;
  const current = new Set(paths);
  removeFiles(
    folder,
    known.filter((path) => !current.has(path)),
  );
}

/** Whether Vitest was run with `-u`. Before version 4.1 it has only a private field for that. */
function isUpdating(): boolean {
  const { snapshotState } = Object(expect.getState());
  return (snapshotState?.snapshotUpdateState ?? snapshotState?._updateSnapshot) === "all";
}
