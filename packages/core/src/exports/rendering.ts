export {
  getDiagnosticsForTree,
  printTree,
  type RenderedTree,
  renderTree,
  sourceFilesForTree,
} from "../render/live-tree.js";
export { render, renderAsync, type RenderOptions, renderString } from "../render/render.js";
export * from "../render/resource.js";
export { afterLink, type Capture, capture, transformText } from "../link/after-link.js";
export * from "../link/dependencies.js";
export * from "../output/output-files.js";
export * from "../output/check-syntax.js";
export * from "../values/walk-value.js";
export type * from "../output/syntax.js";
