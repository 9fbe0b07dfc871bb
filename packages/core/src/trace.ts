// Provenance. Nothing here is loaded or paid for by an ordinary render.
export { renderTraced } from "./trace/render-traced.js";
export type * from "./trace/trace-types.js";
