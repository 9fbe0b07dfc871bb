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
export { LockError, type LockOptions, parseLock } from "../lock/lock-text.js";
export type { ApiChanges, NameLock, PublicName, UpdatedLock } from "../output/lock-types.js";
export * from "../output/output-files.js";
export * from "../output/check-syntax.js";
export * from "../values/walk-value.js";
export type * from "../output/syntax.js";
