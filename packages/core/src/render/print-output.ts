import type { Diagnostic } from "../diagnostics/diagnostics.js";
import type { FileLinks } from "../link/file-links.js";
import type { LinkResult } from "../link/link.js";
import type { UpdatedLock } from "../output/lock-types.js";
import type { SourceDirectoryContext } from "../symbols/files/file-contexts.js";
import type { FileNode } from "../references/linked-nodes.js";
import type {
  ContentOutputFile,
  OutputDirectory,
  PrintTreeOptions,
  RenderOutput,
} from "../output/output-types.js";
import { printFileText } from "../print/print-text.js";

export function printFile(
  node: FileNode,
  links: FileLinks | undefined,
  options: PrintTreeOptions,
): ContentOutputFile {
  const { path, filetype, givenName } = node.context;
  const file: ContentOutputFile = { kind: "file", path, filetype, contents: printFileText(node, options) };
  const dependencies = links?.dependencies ?? [];
  if (dependencies.length > 0) file.dependencies = dependencies;
  if (node.checkSyntax !== undefined) Object.defineProperty(file, "checkSyntax", { value: node.checkSyntax });
  if (givenName !== undefined) Object.defineProperty(file, "givenName", { value: givenName });
  return Object.assign(file, node.attributes);
}

/** What it adds is not enumerable, so that the root still compares and serializes as a plain directory. */
function asRenderOutput(root: OutputDirectory, diagnostics: Diagnostic[], lock?: UpdatedLock): RenderOutput;
function asRenderOutput(
  root: OutputDirectory,
  diagnostics: Diagnostic[],
  lock?: UpdatedLock,
): OutputDirectory {
  const { contents } = root;
  contents.forEach((entry, index) => Object.defineProperty(root, index, { value: entry }));
  return Object.defineProperties(root, {
    length: { value: contents.length },
    diagnostics: { value: diagnostics },
    lock: { value: lock },
    [Symbol.iterator]: { value: () => contents.values() },
  });
}

/** Prints each file of a linked tree, one at a time, and arranges them in their directories. */
export function printOutput(
  linked: LinkResult,
  options: PrintTreeOptions,
  diagnostics: Diagnostic[],
): RenderOutput {
  const top: OutputDirectory = { kind: "directory", path: "./", contents: [] };
  const directories = new Map<SourceDirectoryContext | undefined, OutputDirectory>();
  for (const node of linked.paths) {
    const { contents } = directories.get(node.parent) ?? top;
    const { path } = node.context;
    if (node.kind === "file") contents.push(printFile(node, linked.outside.fileOf(node.context), options));
    else if (node.kind === "copy") contents.push({ kind: "file", path, sourcePath: node.context.sourcePath });
    else {
      const directory: OutputDirectory = { kind: "directory", path, contents: [] };
      directories.set(node.context, directory);
      contents.push(directory);
    }
  }
  const [first] = top.contents;
  const isOneOutput = top.contents.length === 1 && first.kind === "directory" && !linked.paths[0].parent;
  return asRenderOutput(isOneOutput ? first : top, diagnostics, linked.lock);
}
