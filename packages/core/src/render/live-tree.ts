import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { Children } from "../elements/children.js";
import { printOutput } from "./print-output.js";
import { printAll } from "../print/print-text.js";
import type { PrintTreeOptions, RenderOutput } from "../output/output-types.js";
import { startSession } from "./render.js";
import type { Session } from "./session.js";

/** A rendered tree that still follows reactive state. */
export class RenderedTree {
  /** @internal */
  readonly session: Session;

  /** @internal */
  constructor(session: Session) {
    this.session = session;
  }

  /** Stops following reactive state, which then no longer keeps the tree in memory. */
  dispose(): void {
    this.session.close();
  }
}

/** Renders a tree and leaves it live, to be printed again after state has changed. Errors become diagnostics. */
export function renderTree(children: Children, options?: { noFlush?: boolean }): RenderedTree {
  const session = startSession(children, {});
  if (!options?.noFlush) session.settle();
  return new RenderedTree(session);
}

/** The text of a live tree as it now is, files and all, as one string. */
export function printTree(tree: RenderedTree, options: PrintTreeOptions = {}): string {
  tree.session.settle(options);
  return printAll(tree.session.root, options);
}

/** The files and directories of a live tree as it now is. */
export function sourceFilesForTree(tree: RenderedTree, options: PrintTreeOptions = {}): RenderOutput {
  return printOutput(tree.session.settle(options), options, [...tree.session.diagnostics]);
}

/** The diagnostics of a live tree as it now is. */
export function getDiagnosticsForTree(tree: RenderedTree): Diagnostic[] {
  tree.session.settle();
  return [...tree.session.diagnostics];
}
