import { type ContextKey, useContext } from "../running/context.js";
import { type Call, running, type SourceLocation } from "../running/frame.js";
import { onCleanup } from "../running/owner.js";
import { type DiagnosticStackEntry, formatStack, shownStack } from "./component-stack.js";
import { isRefusal, Refusal } from "../running/refusal.js";
import { mergeByCause } from "./causes.js";

/** How grave a diagnostic is. An error makes `render` throw. */
export type DiagnosticSeverity = "info" | "warning" | "error";

/** Something to tell the person who runs the generator. */
export interface DiagnosticInput {
  /** What is wrong, where, and how to mend it. */
  message: string;
  /** Defaults to `"warning"`. */
  severity?: DiagnosticSeverity;
  /** Defaults to where the running component was written. */
  source?: SourceLocation;
  /** Defaults to the running components. */
  componentStack?: DiagnosticStackEntry[];
}

/** A diagnostic that a render has collected. */
export interface Diagnostic extends DiagnosticInput {
  severity: DiagnosticSeverity;
  componentStack: DiagnosticStackEntry[];
}

/** Lets a diagnostic be taken back. */
export interface DiagnosticHandle {
  /** Removes the diagnostic. */
  dismiss(): void;
}

export const DiagnosticsContext: ContextKey<Set<Diagnostic>> = { default: undefined };

/** Errors that stop even a lenient render: Alloy throws for them too, or writing would do harm. */
const fatal = new WeakSet<Diagnostic>();

export function isFatal(diagnostic: Diagnostic): boolean {
  return fatal.has(diagnostic);
}

function emitAt(call: Call | undefined, input: DiagnosticInput, isFatal = false): DiagnosticHandle {
  const collected = useContext(DiagnosticsContext);
  if (!collected) throw new Refusal(input.message);
  const { message, severity = "warning", componentStack = shownStack(call) } = input;
  const diagnostic = { message, severity, source: input.source ?? componentStack[0]?.source, componentStack };
  collected.add(diagnostic);
  if (isFatal) fatal.add(diagnostic);
  const dismiss = (): void => void collected.delete(diagnostic);
  onCleanup(dismiss);
  return { dismiss };
}

/** Adds a diagnostic to the render. It goes away with the component that emitted it. */
export function emitDiagnostic(input: DiagnosticInput): DiagnosticHandle {
  return emitAt(running.call, input);
}

export function reportError(message: string, call = running.call): void {
  emitAt(call, { message, severity: "error" });
}

export function reportFatal(message: string, call = running.call): void {
  emitAt(call, { message, severity: "error" }, true);
}

export function reportWarning(message: string, call = running.call): void {
  emitAt(call, { message, severity: "warning" });
}

/** For a `catch`: a refusal becomes an error of the render, and anything else is thrown on. */
export function reportRefusal(error: unknown): void {
  if (!isRefusal(error)) throw error;
  reportFatal(error.message);
}

/** A diagnostic as people read it: the message, then the component path. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  return diagnostic.message + formatStack(diagnostic.componentStack);
}

/** The diagnostics as people read them, with one message and a count for all that have one cause. */
export function formatDiagnostics(
  diagnostics: readonly Diagnostic[],
): { severity: DiagnosticSeverity; message: string }[] {
  return mergeByCause(diagnostics).map((each) => ({
    severity: each.severity,
    message: formatDiagnostic(each),
  }));
}

const SHOWN_ERRORS = 100;

/** What `render` throws when the output would be wrong. */
export class RenderError extends Error {
  override name = "RenderError";
  /** Every error of the render. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(errors: readonly Diagnostic[]) {
    const texts = mergeByCause(errors).map(formatDiagnostic);
    const paragraphs = texts.slice(0, SHOWN_ERRORS);
    const causes = texts.length < errors.length ? `, with ${texts.length} causes` : "";
    if (texts.length > 1) paragraphs.unshift(`The render has ${errors.length} errors${causes}.`);
    if (texts.length > SHOWN_ERRORS)
      paragraphs.push(`Mend these to see the other ${texts.length - SHOWN_ERRORS}.`);
    super(paragraphs.join("\n\n"));
    this.diagnostics = errors;
    // The message has the component paths already.
    Object.defineProperty(this, "componentStack", { value: undefined });
    Object.defineProperty(this, "diagnostics", { enumerable: false });
  }
}
