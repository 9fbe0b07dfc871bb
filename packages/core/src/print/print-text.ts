import type { TreeNode } from "../tree/nodes.js";
import type { PrintTreeOptions } from "../output/output-types.js";
import { flatten, type FlattenOptions } from "./flatten.js";
import { layOut } from "./lay-out.js";
import type { Piece } from "./pieces.js";
import type { FileNode } from "../references/linked-nodes.js";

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

/** Lays out linked nodes as text. A language's file among them has its own options, less any `overrides`, and no final line break. */
export function printNodes(
  nodes: TreeNode[],
  options: PrintTreeOptions,
  flattening?: FlattenOptions,
  overrides: PrintTreeOptions = {},
): string {
  const textOf = (file: FileNode): string =>
    printFileText(file, { ...overrides, endOfLine: "lf", insertFinalNewLine: false });
  return printPieces(flatten(nodes, { ...flattening, textOf }), options);
}

/** A whole tree as one text. */
export const printAll = (root: TreeNode[], options: PrintTreeOptions): string =>
  printNodes(root, options, undefined, options);

/** The options that a file is printed with. */
export function optionsOf(node: FileNode, overrides: PrintTreeOptions): PrintTreeOptions {
  const options = overrideOptions(node.options, overrides);
  options.insertFinalNewLine ??= true;
  return options;
}

/** `text`, as the file's language lays it out. */
export function formatted(text: string, { context }: FileNode, options: PrintTreeOptions): string {
  const { language, path } = context;
  if (!language?.format) return text;
  const { printWidth, indent } = pageOf(options);
  const isCrlf = options.endOfLine === "crlf";
  let result = language.format(isCrlf ? text.replaceAll("\r\n", "\n") : text, { path, printWidth, indent });
  // The options decide on the final line break, in every language.
  if (!options.insertFinalNewLine && !text.endsWith("\n")) result = result.replace(/\n$/, "");
  return isCrlf ? result.replaceAll("\n", "\r\n") : result;
}

export function printFileText(node: FileNode, overrides: PrintTreeOptions): string {
  const options = optionsOf(node, overrides);
  return formatted(printNodes(node.children, options), node, options);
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
