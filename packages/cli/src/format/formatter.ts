/** A text, and the absolute path whose settings apply to it. The file need not exist. */
export interface Source {
  path: string;
  text: string;
}

/** The formatted text, or null if the formatter's ignore file lists the path, or why it failed. */
export type Formatted = string | null | Error;

/** One of the project's formatters. */
export interface Formatter {
  name: string;
  /** Where paths are listed that it is to leave alone. */
  ignoreFile: string;
  /** A text that changes whenever the formatter or its settings for this path do. */
  settingsFor(path: string): Promise<string>;
  /** One result for each source. A kind of file that it does not know comes back as it is. */
  format(sources: Source[]): Promise<Formatted[]>;
}
