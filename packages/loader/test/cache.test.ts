import {
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { load, nodeWith, project, REGISTER } from "./project.js";

const SOURCE = "console.log(String(<>first {}</>));";
const WARNED = expect.stringMatching(/^warning: gen\.tsx:1 has \{\} in JSX text.*\n.*\n$/);
const FIRST = { status: 0, stdout: "first \n", stderr: WARNED };

function cachedProject(files = {}) {
  const directory = project({ "gen.tsx": SOURCE, ...files });
  const cache = join(directory, "cache");
  return { directory, cache, entries: () => readdirSync(cache).map((name) => join(cache, name)) };
}

it("compiles a file again only when it has changed or its entry is damaged, and warns each time", () => {
  const { directory, cache, entries } = cachedProject();
  expect(load(directory, "gen.tsx")).toEqual(FIRST);
  const [entry] = entries();
  const written = statSync(entry);
  expect([statSync(cache).mode & 0o777, written.mode & 0o777]).toEqual([0o700, 0o600]);

  expect(load(directory, "gen.tsx")).toEqual(FIRST);
  expect(statSync(entry).ino).toBe(written.ino);

  writeFileSync(entry, readFileSync(entry, "utf8").replace("first", "wrong"));
  expect(load(directory, "gen.tsx")).toEqual(FIRST);

  writeFileSync(join(directory, "gen.tsx"), SOURCE.replace("first", "other"));
  expect(load(directory, "gen.tsx").stdout).toBe("other \n");
  expect(entries()).toEqual([entry]);
});

it("compiles again when an option in tsconfig.json changes", () => {
  const { directory } = cachedProject({ "gen.tsx": "@((...args) => console.log(args.length)) class A {}" });
  expect(load(directory, "gen.tsx").stdout).toBe("2\n");
  writeFileSync(
    join(directory, "tsconfig.json"),
    '{ "compilerOptions": { "experimentalDecorators": true } }',
  );
  expect(load(directory, "gen.tsx").stdout).toBe("1\n");
});

it("does without a directory that cannot be made, or that others can write to", () => {
  const { directory, cache, entries } = cachedProject({ "cache/other": "" });
  expect(nodeWith({ PEWTER_CACHE: "gen.tsx/below" }, directory, ...REGISTER, "gen.tsx")).toEqual(FIRST);
  chmodSync(cache, 0o777);
  expect(load(directory, "gen.tsx")).toEqual(FIRST);
  expect(entries()).toEqual([join(cache, "other")]);
});

it("removes its oldest entries when it is too large, and no other file", () => {
  const old = `${"0".repeat(64)}.pewter`;
  const { directory, cache, entries } = cachedProject({ [`cache/${old}`]: "", "cache/notes.txt": "" });
  chmodSync(cache, 0o700);
  truncateSync(join(cache, old), 60_000_000);
  for (const path of entries()) utimesSync(path, 1, 1);
  load(directory, "gen.tsx");
  expect(readdirSync(cache).sort()).toEqual([expect.stringMatching(/^(?!0{64})\w+\.pewter$/), "notes.txt"]);
});
