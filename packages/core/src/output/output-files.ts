import type { OutputDirectory, OutputFile } from "./output-types.js";

/** Every file of an output, at any depth, in order. */
export function outputFiles(directory: OutputDirectory): OutputFile[] {
  const files: OutputFile[] = [];
  const add = (entry: OutputDirectory | OutputFile): unknown =>
    entry.kind === "directory" ? entry.contents.forEach(add) : files.push(entry);
  directory.contents.forEach(add);
  return files;
}

/** Called by `traverseOutput`. What it returns is awaited. */
export interface OutputVisitor {
  /** Called for a directory, before what it holds. */
  visitDirectory(directory: OutputDirectory): unknown;
  /** Called for a file. */
  visitFile(file: OutputFile): unknown;
}

/** Visits `directory` and everything in it, one after another. */
export async function traverseOutput(directory: OutputDirectory, visitor: OutputVisitor): Promise<void> {
  await visitor.visitDirectory(directory);
  for (const entry of directory.contents) {
    await (entry.kind === "directory" ? traverseOutput(entry, visitor) : visitor.visitFile(entry));
  }
}
