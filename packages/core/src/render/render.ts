import { shownStack } from "../diagnostics/component-stack.js";
import { type Diagnostic, formatDiagnostic, isFatal, RenderError } from "../diagnostics/diagnostics.js";
import { isLenient } from "../running/alloy-mode.js";
import type { Children } from "../elements/children.js";
import type { LinkResult } from "../link/link.js";
import { printOutput } from "./print-output.js";
import { printAll } from "../print/print-text.js";
import type { PrintTreeOptions, RenderOutput } from "../output/output-types.js";
import { Session } from "./session.js";
import type { NameLock } from "../output/lock-types.js";

/** Options of a render. The format options among them override those in the tree. */
export interface RenderOptions extends PrintTreeOptions {
  /** `"throw"` (the default) throws a `RenderError` with every error. `"report"` leaves them in `diagnostics`. */
  errors?: "throw" | "report";
  /** Where the output will be written, for `UpdateFile` and `AppendFile` to read. Defaults to the working directory. */
  outputDirectory?: string;
  /** Keeps public names as they were, from `readLock`. The output then has the next lock, which `writeOutput` saves. */
  lock?: NameLock;
}

/** The errors of a session that has settled. */
export function errorsOf(session: Session): Diagnostic[] {
  const errors = [...session.diagnostics].filter(({ severity }) => severity === "error");
  for (const call of session.loading.values()) {
    const message = "A resource is still loading, and this render cannot wait for it.\nUse `renderAsync`.";
    errors.push({ message, severity: "error", componentStack: shownStack(call) });
  }
  return errors;
}

/** The session's diagnostics, once it has settled. Throws unless errors are to be reported. */
function checkedDiagnostics(session: Session, options: RenderOptions): Diagnostic[] {
  const errors = errorsOf(session);
  if (errors.length > 0 && options.errors !== "report") {
    const mayPass = isLenient() && options.errors === undefined && session.loading.size === 0;
    if (!mayPass || errors.some(isFatal)) throw new RenderError(errors);
    for (const text of new Set(errors.map(formatDiagnostic))) console.warn(`warning: ${text}`);
  }
  return [...new Set([...session.diagnostics, ...errors])];
}

export function startSession(children: Children, options: Session["options"]): Session {
  if (options.lock !== undefined && !Array.isArray(options.lock?.entries))
    throw new TypeError(
      `\`lock\` must be a lock, not ${String(options.lock)}.\nWrite \`lock: readLock(path)\`.`,
    );
  const session = new Session(options);
  session.mount(children);
  return session;
}

export function finishSession(session: Session, linked: LinkResult, options: RenderOptions): RenderOutput {
  session.close();
  return printOutput(linked, options, checkedDiagnostics(session, options));
}

/** Renders a tree to its files and directories. */
export function render(children: Children, options: RenderOptions = {}): RenderOutput {
  const session = startSession(children, options);
  return finishSession(session, session.settle(options), options);
}

/** `render`, for a tree with resources to wait for. */
export async function renderAsync(children: Children, options: RenderOptions = {}): Promise<RenderOutput> {
  const session = startSession(children, options);
  return finishSession(session, await session.settleAsync(options), options);
}

/** Renders a tree to one string. */
export function renderString(children: Children, options: RenderOptions = {}): string {
  const session = startSession(children, options);
  session.settle(options);
  session.close();
  checkedDiagnostics(session, options);
  return printAll(session.root, options);
}
