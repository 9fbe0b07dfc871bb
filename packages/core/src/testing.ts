// Importing this module adds Pewter's matchers to Vitest.
import "./testing/matchers.js";
import type { Children } from "./elements/children.js";
import { renderString } from "./render/render.js";
import type { PrintTreeOptions } from "./output/output-types.js";

export { flushJobs } from "./running/scheduler.js";
export { getDiagnosticsForTree, printTree, renderTree } from "./render/live-tree.js";
export * from "./testing/dedent.js";
export type {
  ExpectedDiagnostic,
  ExpectedFiles,
  ExpectedOutput,
  PewterMatchers,
} from "./testing/matchers.js";
export * from "./testing/test-wrapper.js";

/** `renderString`, except that an error in the tree does not make it throw. */
export function renderToString(children: Children, options?: PrintTreeOptions): string {
  return renderString(children, { ...options, errors: "report" });
}
