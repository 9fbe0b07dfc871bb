import { writeOutput, type WriteResult } from "@pewter-js/core";
import { root } from "@pewter-js/tooling/workspace";
import { join } from "node:path";
import { type PackageApi, readApi } from "./read-api.js";
import { renderReference } from "./reference.js";

export { readApi };

/** Brings docs/api up to date, or under `dryRun` tells what that would change. */
export function writeReference(api: PackageApi[], dryRun: boolean): Promise<WriteResult> {
  return writeOutput(renderReference(api), join(root, "docs/api"), { manifest: "reference", dryRun });
}
export { PROPS_TABLE, propsTable } from "./component-props.js";
