import { type Children, Output, render } from "@pewter-js/core";
import * as py from "@pewter-js/python";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, ruff, runPython } from "@pewter-js/tooling/python";
import { expect, type TestContext } from "vitest";

const isPythonMissing = !hasPython();

/** The files of a tree, under PEP 8's names unless `asGiven`. */
export function generate(tree: Children, asGiven = false): Record<string, string> {
  return filesOf(
    render(<Output namePolicy={asGiven ? undefined : py.createPythonNamePolicy()}>{tree}</Output>),
  );
}

/** Ruff must neither report nor change anything. */
export function expectClean(files: Record<string, string>): void {
  const { formatted, reports } = ruff(files);
  expect(files).toEqual(formatted);
  expect(reports).toEqual([]);
}

/** Runs `script` beside the files, and returns what it prints. */
export function run({ skip }: TestContext, files: Record<string, string>, script: string): string {
  skip(isPythonMissing, "python3 is not installed");
  return runPython(temporaryDirectory(files), script).trimEnd();
}
