/** A program and its arguments, one word each, such as `["tsc", "--noEmit"]`. No shell reads it. */
export type CommandLine = readonly string[];

/** The settings that a project gives to all its generators, and that each may replace. */
export interface OutputConfig {
  /** The output directory. */
  out?: string;
  /** JSON, YAML, TOML or CSV files, or folders of them. They are merged in order into the `data` prop. */
  data?: string | readonly string[];
  /** The file that keeps the output's public names as they are, such as `names.lock`. Generators can share one. `false` is none. */
  lock?: string | false;
  /** Format the output with the project's formatter. Defaults to false. */
  format?: boolean;
  /** The checker that `pewter verify` runs, or several. Defaults to the project's TypeScript. */
  verify?: CommandLine | readonly CommandLine[];
}

/** The settings of one generator. */
export interface GeneratorConfig extends OutputConfig {
  /** Its file, or the name of another generator. Defaults to the generator that is found by this name. */
  source?: string;
}

/** What `pewter.config.ts` exports. Paths are taken from the folder that it is in. */
export interface Config extends OutputConfig {
  /** The folder with the project's `generators`, `templates`, `starters` and `plugins`. Defaults to `pewter`. */
  directory?: string;
  /** Generators by name. The manifest records their files under that name. */
  generators?: Readonly<Record<string, GeneratorConfig>>;
  /**
   * The formatter for each extension, such as `{ ".go": ["gofmt"] }`. It reads standard input and
   * prints the result. `{path}` in an argument stands for the file's path.
   */
  formatters?: Readonly<Record<string, CommandLine>>;
  /** Package names, or folders that start with `.`. A later plugin's template overrides an earlier one's. */
  plugins?: readonly string[];
  /** How line breaks in JSX are read: dropped as is `"standard"` (the default), or kept. */
  whitespace?: "standard" | "preserve";
}

/** Gives a configuration its type. */
export function defineConfig(config: Config): Config {
  return config;
}
