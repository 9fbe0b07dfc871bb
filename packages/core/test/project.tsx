// An output directory for tests of `writeOutput`.
import { Output, render, SourceFile, writeOutput } from "@pewter-js/core";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "vitest";

export const File = (props) => <SourceFile filetype="text" {...props} />;

export function project(initial = {}) {
  const directory = temporaryDirectory(initial);
  const at = (path) => join(directory, path);
  const read = (path, encoding = "utf8") => readFileSync(at(path), encoding);
  const all = () =>
    Object.fromEntries(
      readdirSync(directory, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(directory, join(entry.parentPath, entry.name)))
        .map((path) => [path, read(path, "latin1")]),
    );
  const write = (tree, options?) =>
    writeOutput(render(<Output>{tree}</Output>, { outputDirectory: directory }), directory, {
      manifest: true,
      ...options,
    });
  return {
    directory,
    at,
    read,
    write,
    all,
    /** Everything but the manifest. */
    files: () =>
      Object.fromEntries(Object.entries(all()).filter(([path]) => path !== ".pewter-manifest.json")),
    edit: (path, from, to) => writeFileSync(at(path), read(path, "latin1").replace(from, to), "latin1"),
    /** Fails the test unless the write is refused with this message, and changes nothing. */
    async refuses(tree, message, options?) {
      const before = all();
      await expect(write(tree, options)).rejects.toThrow(message);
      expect(all()).toEqual(before);
    },
  };
}
