import type { TreeNode } from "../tree/nodes.js";
import type { PrintTreeOptions } from "../output/output-types.js";
import { flatten, type FlattenOptions } from "./flatten.js";
import { layOut } from "./lay-out.js";
import type { Piece } from "./pieces.js";

const DEFAULT_WIDTH = 80;

export function printPieces(pieces: Piece[], options: PrintTreeOptions): string {
  const { printWidth = DEFAULT_WIDTH, tabWidth = 2, useTabs = false, endOfLine = "lf" } = options;
  const newline = endOfLine === "crlf" ? "\r\n" : "\n";
  const text = layOut(pieces, { printWidth, tabWidth, useTabs, endOfLine });
  return options.insertFinalNewLine && !text.endsWith("\n") ? text + newline : text;
}

/** The page that `options` describe, as a language needs to know it. */
export function pageOf({ printWidth = DEFAULT_WIDTH, tabWidth = 2, useTabs }: PrintTreeOptions): {
  printWidth: number;
  indent: string;
} {
  return { printWidth, indent: useTabs ? "\t" : " ".repeat(tabWidth) };
}

/** `options` for printing a whole tree as one text, where no file's own options count. */
export function asOneText(options: PrintTreeOptions): PrintTreeOptions {
  return overrideOptions({ printWidth: DEFAULT_WIDTH, tabWidth: 2, useTabs: false }, options);
}

/** Lays out linked nodes as text. */
export function printNodes(
  nodes: TreeNode[],
  options: PrintTreeOptions,
  flattening?: FlattenOptions,
): string {
  return printPieces(flatten(nodes, flattening), options);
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
