import { addAdvice } from "@pewter-js/loader/internal/command";
import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { shownPath } from "./shown-path.js";

/** A failure whose message says all there is to say. */
export class CommandError extends Error {
  override name = "CommandError";
}

/** The command line itself is wrong. */
export class UsageError extends CommandError {}

/** Core's errors are told by name, since they may come from any copy of it. */
const SELF_EXPLANATORY = new Set(["CommandError", "LockError", "RenderError", "WriteError"]);

const packageFolder = (specifier: string): string =>
  fileURLToPath(new URL("..", import.meta.resolve(specifier)));
const OWN_FOLDERS = [
  packageFolder("@pewter-js/cli"),
  packageFolder("@pewter-js/core"),
  packageFolder("@pewter-js/loader/hooks"),
];

/** A frame of a stack, or the place that Node puts before the stack of an import that fails to link. */
const PLACE = /^(?: +at (?:.*? \(|async )?)?((?:file:|\/|[A-Z]:\\).*?):(\d+)(?::\d+\)?)?$/gm;

/** The innermost place in the stack that is the user's own code. */
function placeOf({ stack = "" }: Error): string | undefined {
  for (const [, location, line] of stack.matchAll(PLACE)) {
    const path = location.startsWith("file:") ? fileURLToPath(location) : location;
    if (!path.includes(`${sep}node_modules${sep}`) && !OWN_FOLDERS.some((folder) => path.startsWith(folder)))
      return `${shownPath(path)}:${line}`;
  }
  return undefined;
}

/** An error in a few lines: what went wrong, where in the user's code, and in which components. */
export function describeError(error: unknown, withStack: boolean): string {
  if (!(error instanceof Error)) return `A generator threw ${inspect(error)}.`;
  addAdvice(error);
  if (withStack) return inspect(error);
  const message = error.message.replaceAll(process.cwd() === sep ? "\0" : process.cwd() + sep, "");
  if (SELF_EXPLANATORY.has(error.name)) return message;
  const place = placeOf(error);
  const { componentStack } = Object(error);
  const headline = error.name === "Error" ? message : `${error.name}: ${message}`;
  return [headline, place && `  at ${place}`, componentStack].filter(Boolean).join("\n");
}
