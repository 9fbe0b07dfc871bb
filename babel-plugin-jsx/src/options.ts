/** Options of the Babel plugin. */
export interface PluginOptions {
  /**
   * `"standard"` (the default) follows JSX: line breaks and the indentation around them are dropped.
   * `"preserve"` keeps lines and their relative indentation, as the `code` template does.
   */
  whitespace?: "standard" | "preserve";
  /** The package whose `/jsx-runtime` the compiled code imports. A `@jsxImportSource` comment overrides it. */
  importSource?: string;
  /** Whether components carry their file and line, for error messages. Defaults to true. */
  sourceLocations?: boolean;
  /** Gets each warning, such as of code that is typed as JSX text. By default they go to standard error. */
  onWarning?: (message: string) => void;
}

/** The options for one file, once its leading comments have had their say. */
export function optionsForFile(options: PluginOptions, leadingComments: string): Required<PluginOptions> {
  const { whitespace = "standard", importSource = "@pewter-js/core", sourceLocations = true } = options;
  if (whitespace !== "standard" && whitespace !== "preserve") {
    throw new Error(
      `The option whitespace must be "standard" or "preserve", not ${JSON.stringify(whitespace)}.`,
    );
  }
  return {
    whitespace: /@pewter\s+preserve-whitespace\b/.test(leadingComments) ? "preserve" : whitespace,
    importSource: /@jsxImportSource\s+([^\s*]+)/.exec(leadingComments)?.[1] ?? importSource,
    sourceLocations,
    onWarning: options.onWarning ?? ((message) => console.warn(`warning: ${message}`)),
  };
}
