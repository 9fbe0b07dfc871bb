export type { DiagnosticStackEntry } from "../diagnostics/component-stack.js";
export {
  type Diagnostic,
  type DiagnosticHandle,
  type DiagnosticInput,
  type DiagnosticSeverity,
  emitDiagnostic,
  formatDiagnostic,
  formatDiagnostics,
  RenderError,
} from "../diagnostics/diagnostics.js";
export { refuse } from "../running/refusal.js";
