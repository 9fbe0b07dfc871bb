// What the command hands to the page. The page's script shares only these types with the command, so that it is one file.

/** One run of a component: indexes of its tag and its place among the strings, and of its parent or -1. */
export type PageComponent = [tag: number, place: number, parent: number];

/** A run of text. An index is -1 where there is none. `alias` is a string. */
export type PageSpan = [
  start: number,
  end: number,
  component: number,
  symbol?: number,
  isReference?: 0 | 1,
  alias?: number,
];

export interface PageFile {
  path: string;
  /** The hook, if it is an embed. */
  hook?: string;
  /** The name of its grammar, if Prism has one. */
  language?: string;
  contents: string;
  spans: PageSpan[];
}

export interface PageSymbol {
  name: string;
  /** How it came by its name, in words. */
  changes?: string[];
  component: number;
}

export interface PageDiagnostic {
  severity: string;
  message: string;
  /** Indexes of strings, innermost first. */
  stack: [tag: number, place: number][];
}

export interface PageData {
  title: string;
  strings: string[];
  /** The line of the generator's source at each place. */
  sourceLines: Record<string, string>;
  components: PageComponent[];
  files: PageFile[];
  symbols: PageSymbol[];
  diagnostics: PageDiagnostic[];
}
