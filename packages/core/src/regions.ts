// The grammar of keep and embed markers, for the command.
export { commentSyntaxOf } from "./regions/comment-syntax.js";
export { findHooks, type Hook } from "./regions/embeds.js";
export {
  findKeeps,
  frameOf,
  joinKeeps,
  type KeepRegion,
  type KeptText,
  splitKeeps,
} from "./regions/keeps.js";
export type { Line } from "./regions/lines.js";
export { MarkerError } from "./regions/markers.js";
export { reindent } from "./regions/reindent.js";
