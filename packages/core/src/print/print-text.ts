import { printer } from "prettier/doc";
import type { TreeNode } from "../tree/nodes.js";
import type { PrintTreeOptions } from "../tree/output-types.js";
import { buildDoc, type BuildOptions } from "./build-doc.js";

export const DEFAULT_WIDTH = 80;

/** Lays out linked nodes as text. */
export function printNodes(nodes: TreeNode[], options: PrintTreeOptions, build: BuildOptions = {}): string {
  const {
    printWidth = DEFAULT_WIDTH,
    tabWidth = 2,
    useTabs = false,
    endOfLine = "lf",
    insertFinalNewLine,
  } = options;
  const doc = buildDoc(nodes, build);
  const layout = { printWidth, tabWidth, useTabs, endOfLine };
  const [first = ""] = doc;
  const text =
    doc.length <= 1 && typeof first === "string" ? first : printer.printDocToString(doc, layout).formatted;
  if (!insertFinalNewLine || text.endsWith("\n")) return text;
  return text + (endOfLine === "crlf" ? "\r\n" : "\n");
}

/** `options`, with those of `overrides` that are set. */
export function overrideOptions(options: PrintTreeOptions, overrides: PrintTreeOptions): PrintTreeOptions {
  return {
    printWidth: overrides.printWidth ?? options.printWidth,
    tabWidth: overrides.tabWidth ?? options.tabWidth,
    useTabs: overrides.useTabs ?? options.useTabs,
    endOfLine: overrides.endOfLine ?? options.endOfLine,
    insertFinalNewLine: overrides.insertFinalNewLine ?? options.insertFinalNewLine,
  };
}
