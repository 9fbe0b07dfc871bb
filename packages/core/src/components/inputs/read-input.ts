import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { refuse } from "../../running/refusal.js";
import { createResource, type Resource } from "../../render/resource.js";
import { decodeText } from "../../disk/files/decode-text.js";

/** For a component: the text of a file, or null if there is none. Any other failure is a refusal. */
export function readIfPresent(path: string): string | null {
  try {
    return decodeText(readFileSync(path), path);
  } catch (error) {
    if (Object(error).code === "ENOENT") return null;
    return refuse(`Cannot read ${path}: ${Object(error).message}`);
  }
}

export function readRequired(path: string, prop: string): string {
  return (
    readIfPresent(path) ??
    refuse(`There is no file ${path}.\nCheck \`${prop}\`: it is taken from the working directory.`)
  );
}

/** A resource with the text of a file. `renderAsync` waits for it. */
export function createFileResource(path: string): Resource<string> {
  return createResource(async () => decodeText(await readFile(path), path));
}
