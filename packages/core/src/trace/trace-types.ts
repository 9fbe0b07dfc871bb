import type { DiagnosticStackEntry } from "../diagnostics/component-stack.js";
import type { RenderOutput } from "../output/output-types.js";

/** One run of one component. Those without a `source` are a library's own. */
export interface TracedComponent extends DiagnosticStackEntry {
  /** The index of the component that rendered it. */
  parent: number | undefined;
}

/** A step that changed a name. A `keyword` change also covers characters that a name cannot have. */
export interface NameChange {
  reason: "policy" | "keyword" | "clash" | "capture" | "lock";
  from: string;
  to: string;
}

/** A symbol that the output declares or refers to. */
export interface TracedSymbol {
  /** Its final name. */
  name: string;
  /** How it came by that name. Empty if it is the given one. */
  changes: NameChange[];
  /** The index of the component that declared it. */
  component: number | undefined;
  /** Where its name is first printed. A library's symbols have no such place. */
  declaration: { path: string; start: number } | undefined;
}

/** A run of text on one line. Offsets are in UTF-16 code units. */
export interface TracedSpan {
  start: number;
  end: number;
  /** The index of the component that printed it. */
  component: number | undefined;
  /** For a declared name or a reference: the index of the symbol. */
  symbol?: number;
  /** It is a reference, and not a declared name. */
  isReference?: true;
  /** For a reference through an import that needed an alias: how the alias came about. */
  alias?: NameChange;
}

/** A file with the origin of its text. */
export interface TracedFile {
  path: string;
  contents: string;
  /** In order. White space between them belongs to none. */
  spans: TracedSpan[];
  /** What it exports from other files under another name: the index of each symbol, and how that name came about. */
  renamedExports: { symbol: number; change: NameChange }[];
}

/** A render with its provenance. All but `output` is plain data. */
export interface Trace {
  /** What `render` would return under `errors: "report"`. */
  output: RenderOutput;
  files: TracedFile[];
  components: TracedComponent[];
  symbols: TracedSymbol[];
}
