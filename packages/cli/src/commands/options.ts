/** The options that every command takes. */
export interface CommonOptions {
  /** The configuration file, in place of the nearest. */
  config?: string;
  json?: boolean;
}
