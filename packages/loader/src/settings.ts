import type { PluginOptions } from "@pewter-js/babel-plugin-jsx";

/** What the hooks do. It is plain data, since they may run on another thread. */
export interface Settings extends Omit<PluginOptions, "onWarning"> {
  /** False leaves TypeScript and JSX to Node, or to another loader. */
  compiles?: boolean;
  /** The URL of a directory whose Pewter stands in for Alloy, whoever imports it. */
  alloyProject?: string;
  /** The URL of a module that lends Pewter's packages to a `.cts` file whose project lacks them. */
  lender?: string;
}
