import { refkey, SourceFile } from "@pewter-js/core";
import "@pewter-js/core/testing";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { root } from "@pewter-js/tooling/workspace";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";

const files = [<SourceFile path="a.txt">a</SourceFile>, <SourceFile path="b.txt">b</SourceFile>];

it("toContainFiles compares the files that it is given, in a tree with no error", () => {
  expect(files).toContainFiles({ "b.txt": "b" });
  expect(files).not.toContainFiles({ "b.txt": "a" });
  expect(() => expect(files).toContainFiles({ "c.txt": "" })).toThrow("no c.txt. Its files are:\n- a.txt");
  expect([files, <SourceFile path="c.txt">{refkey()}</SourceFile>]).not.toContainFiles({ "b.txt": "b" });
});

it("toMatchFolderSnapshot writes a folder, fails on any difference, and updates it", () => {
  const cwd = temporaryDirectory({
    "package.json": '{ "type": "module" }',
    "test/a.test.js": `import { createComponent, SourceFile } from "@pewter-js/core";
      import "@pewter-js/core/testing";
      import { expect, it } from "vitest";
      const files = Object.entries(JSON.parse(process.env.FILES));
      const tree = files.map(([path, children]) => createComponent(SourceFile, { path, children }));
      it("matches", () => expect(tree).toMatchFolderSnapshot("snap"));`,
    "node_modules/@pewter-js/.keep": "",
  });
  symlinkSync(join(root, "node_modules/vitest"), join(cwd, "node_modules/vitest"), "junction");
  symlinkSync(join(root, "packages/core"), join(cwd, "node_modules/@pewter-js/core"), "junction");
  function passes(files, ...flags) {
    const env = { PATH: process.env.PATH, FILES: JSON.stringify(files) };
    return (
      spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", "run", ...flags], { cwd, env })
        .status === 0
    );
  }
  const listed = () => readdirSync(join(cwd, "test/snap"), { recursive: true }).sort();

  expect(passes({ "a.txt": "a", "d/b.txt": "b" })).toBe(true);
  expect(readFileSync(join(cwd, "test/snap/d/b.txt"), "utf8")).toBe("b\n");
  expect(passes({ "a.txt": "a", "d/b.txt": " b" })).toBe(false);
  expect(passes({ "d/b.txt": "b" })).toBe(false);
  expect(listed()).toContain("a.txt");
  expect(passes({ "d/b.txt": "c" }, "-u")).toBe(true);
  expect(listed()).toEqual([".snapshot-files", "d", join("d", "b.txt")]);
  expect(readFileSync(join(cwd, "test/snap/d/b.txt"), "utf8")).toBe("c\n");
});
