import type { Call, SourceLocation } from "../running/frame.js";
import { untrack } from "../running/untrack.js";

/** One component on the way to a place in the tree. */
export interface DiagnosticStackEntry {
  /** The component's name. */
  name: string;
  /** Its `name` or `path` prop, as in `name="Pet"`. */
  label?: string;
  /** Where the element was written. */
  source?: SourceLocation;
}

const SHOWN = 12;

function labelOf({ label }: Call): string | undefined {
  if (typeof label === "string") return `name=${JSON.stringify(label)}`;
  for (const key of ["name", "path"]) {
    try {
      const value: unknown = untrack(() => Reflect.get(Object(label), key));
      if (typeof value === "string") return `${key}=${JSON.stringify(value)}`;
    } catch {
      // This getter may be what failed in the first place.
    }
  }
  return undefined;
}

export function describeCall(call: Call): DiagnosticStackEntry {
  return { name: call.component.name || "Anonymous", label: labelOf(call), source: call.source };
}

/**
 * The components that a message shows, innermost first, and one more to tell that they go on. If
 * any has a location, those without are a library's own and are left out.
 */
export function shownStack(innermost: Call | undefined): DiagnosticStackEntry[] {
  const all: Call[] = [];
  for (let call = innermost; call; call = call.caller) all.push(call);
  const located = all.filter((call) => call.source);
  return (located.length > 0 ? located : all).slice(0, SHOWN + 1).map(describeCall);
}

export function formatStack(stack: readonly DiagnosticStackEntry[]): string {
  const lines = stack.slice(0, SHOWN).map(({ name, label, source }) => {
    const place = source ? ` (${source.fileName}:${source.lineNumber})` : "";
    return `\n  at <${name}${label ? ` ${label}` : ""}>${place}`;
  });
  return lines.join("") + (stack.length > SHOWN ? "\n  …" : "");
}

/** Adds the component path to an exception, once. Its type, message and own stack stay. */
export function withComponentStack(error: unknown, call: Call | undefined): unknown {
  if (!(error instanceof Error) || "componentStack" in error || !Object.isExtensible(error)) return error;
  const stack = shownStack(call);
  if (stack.length === 0) return error;
  const path = formatStack(stack);
  Object.defineProperty(error, "componentStack", { value: path.slice(1), configurable: true });
  Reflect.set(error, "stack", `${error.stack ?? error.message}\nWhile rendering:${path}`);
  return error;
}
