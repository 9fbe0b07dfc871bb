import { isAbsolute, join, normalize } from "pathe";
import { refuse } from "../../running/refusal.js";
import { holdsStringified, NAME_FROM_STRING } from "../../diagnostics/stringified.js";
import { useContext } from "../../running/context.js";
import { SourceDirectoryContext } from "../../symbols/files/file-contexts.js";

const PLAIN_NAME = /^[\w-][\w.-]*$/;

/** The path from the root of the output, for a path from the current directory. */
export function outputPath(path: string): string {
  if (typeof path !== "string") refuse(`A \`path\` must be a string, but this one is ${String(path)}.`);
  if (holdsStringified(path)) refuse(NAME_FROM_STRING);
  const directory = useContext(SourceDirectoryContext)?.path ?? ".";
  if (!PLAIN_NAME.test(path)) return isAbsolute(path) ? normalize(path) : join(directory, path);
  if (directory === "." || directory === "./") return path;
  return directory.endsWith("/") ? directory + path : `${directory}/${path}`;
}
