import type { types as t } from "@babel/core";
import type { PluginOptions } from "./options.js";

/** The functions of `jsx-runtime` that compiled code calls. */
export type RuntimeFunction =
  "createComponent" | "createIntrinsic" | "dynamic" | "fragment" | "memo" | "mergeProps" | "code";

/** What the transform knows about the file it is compiling. */
export interface FileState {
  types: typeof t;
  options: Required<PluginOptions>;
  /** The file's path from the working directory. */
  fileName: string;
  /** A call to the runtime, which is imported on first use. */
  call(name: RuntimeFunction, args: t.Expression[]): t.CallExpression;
  /** An error that shows `node` in its source. */
  errorAt(node: t.Node, message: string): Error;
  /** Reports a likely mistake. `problem` goes on from the file's name and the line. */
  warn(line: number, problem: string): void;
}
