import type { LinkedFile } from "@pewter-js/core";
import { checkAliases, checkLateFields } from "./alias-capture.js";
import { checkHiding } from "./hidden-modules.js";
import { checkCycles, checkOrder } from "./load-order.js";
import { graphOf } from "./module-graph.js";
import { checkAssignments } from "./outer-variables.js";

/** Runs the checks that need every name and import to be final. */
export function checkFiles(files: readonly LinkedFile[]): void {
  const graph = graphOf(files[0]);
  graph.modules.forEach(checkOrder);
  graph.modules.forEach(checkAssignments);
  checkCycles(graph);
  checkHiding(graph.modules);
  graph.modules.forEach(checkAliases);
  graph.modules.forEach(checkLateFields);
}
