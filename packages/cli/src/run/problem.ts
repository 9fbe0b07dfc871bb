import type { DiagnosticStackEntry, WriteProblem } from "@pewter-js/core";

/** A reason to refuse. docs/command.md describes this format. */
export interface Problem extends Omit<WriteProblem, "kind"> {
  kind?: WriteProblem["kind"] | "syntax";
  /** For an edit: the first lines of a diff from what the generator would write to what is on disk. */
  diff?: string;
  /** For a syntax fault: its place in the text as it was rendered. */
  line?: number;
  column?: number;
  /** For a syntax fault: the components behind it, innermost first. */
  components?: DiagnosticStackEntry[];
}
