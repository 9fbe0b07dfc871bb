import type { Frame, FrameElement, SourceLocation } from "../reactive/frame.js";
import { untrack } from "../reactive/untrack.js";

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

function labelOf({ props }: FrameElement): string | undefined {
  for (const key of ["name", "path"]) {
    try {
      const value: unknown = untrack(() => Reflect.get(Object(props), key));
      if (typeof value === "string") return `${key}=${JSON.stringify(value)}`;
    } catch {
      // This getter may be what failed in the first place.
    }
  }
  return undefined;
}

export function describeElement(element: FrameElement): DiagnosticStackEntry {
  return { name: element.component.name || "Anonymous", label: labelOf(element), source: element.source };
}

/** The components above `frame`, innermost first. If any has a location, those without are a library's own. */
export function componentStack(frame: Frame, most = Infinity): DiagnosticStackEntry[] {
  const all: FrameElement[] = [];
  for (let at: Frame | undefined = frame; at; at = at.caller) if (at.element) all.push(at.element);
  const located = all.filter((element) => element.source);
  return (located.length > 0 ? located : all).slice(0, most).map(describeElement);
}

export function formatStack(stack: readonly DiagnosticStackEntry[]): string {
  const lines = stack.slice(0, SHOWN).map(({ name, label, source }) => {
    const place = source ? ` (${source.fileName}:${source.lineNumber})` : "";
    return `\n  at <${name}${label ? ` ${label}` : ""}>${place}`;
  });
  return lines.join("") + (stack.length > SHOWN ? "\n  …" : "");
}

/** The part of the stack that a message shows, and one more entry to tell that it goes on. */
export function shownStack(frame: Frame): DiagnosticStackEntry[] {
  return componentStack(frame, SHOWN + 1);
}

/** Adds the component path to an exception, once. Its type, message and own stack stay. */
export function withComponentStack(error: unknown, frame: Frame): unknown {
  if (!(error instanceof Error) || "componentStack" in error || !Object.isExtensible(error)) return error;
  const stack = shownStack(frame);
  if (stack.length === 0) return error;
  const path = formatStack(stack);
  Object.defineProperty(error, "componentStack", { value: path.slice(1), configurable: true });
  Reflect.set(error, "stack", `${error.stack ?? error.message}\nWhile rendering:${path}`);
  return error;
}
