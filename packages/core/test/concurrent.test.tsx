// An editor, a virus scanner or another run is at the directory during a run.
import { Keep, render, writeOutput } from "@pewter-js/core";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CHANGING, intercepting } from "./cut-short.js";
import { File, project } from "./project.js";

const files = (version, ...paths) =>
  paths.map((path) => (
    <File path={path}>
      {version}
      <Keep id={path}>todo</Keep>
    </File>
  ));

it.each(["stays.c", "goes.c", "new.c"])(
  "a save of %s survives, at whatever point of the run it comes",
  async (path) => {
    let saves = 0;
    for (let count = 0, left = -1; left < 0; count++) {
      const p = project();
      await p.write(files(1, "stays.c", "goes.c"));
      let isSaved = false;
      function save() {
        if (left-- !== 0 || existsSync(p.at(path)) === (path === "new.c")) return;
        if (path === "new.c") writeFileSync(p.at(path), "mine");
        else p.edit(path, "todo", "mine");
        isSaved = true;
        saves++;
      }
      left = count;
      const error = await intercepting(CHANGING, save, () => p.write(files(2, "stays.c", "new.c"))).then(
        () => undefined,
        (thrown) => thrown,
      );
      if (isSaved) expect(p.read(path), `saved after ${count} operations`).toContain("mine");
      // A keep is simply carried over. The others are refused.
      expect(error?.name).toBe(isSaved && path !== "stays.c" ? "WriteError" : undefined);
      if (!error) expect(p.read("stays.c")).toMatch(/^2/);
    }
    expect(saves).toBeGreaterThan(5);
  },
);

it("tries a rename again while Windows says that the file is busy", async () => {
  const p = project();
  await p.write(files(1, "a.c"));
  const codes = ["EPERM", "EBUSY", "EACCES"];
  function fail() {
    if (codes.length > 0) throw Object.assign(new Error("busy"), { code: codes.pop() });
  }
  await intercepting(["renameSync"], fail, () => p.write(files(2, "a.c")));
  expect([codes, p.read("a.c")[0]]).toEqual([[], "2"]);
});

it("has written its files by the time that it returns its promise", async () => {
  const p = project();
  const runs = ["a.c", "b.c"].map((path) => p.write(files(1, path), { manifest: path }));
  expect(Object.keys(p.files()).sort()).toEqual(["a.c", "b.c"]);
  await Promise.all(runs);
});

/** Stops in the middle of its run, until it is killed. */
const RIVAL = `
  import { render, writeOutput } from "@pewter-js/core";
  import { SourceFile } from "@pewter-js/core/stc";
  import { writeSync } from "node:fs";
  await writeOutput(render(SourceFile({ path: "rival.c", filetype: "c" })), process.argv[1], {
    onProgress() { writeSync(1, "ready"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60000); },
  });`;

it("refuses while another run is alive, and not once it is killed, however long the path", async () => {
  const p = project();
  const deep = join(p.directory, "d".repeat(120));
  const write = () => writeOutput(render(files(1, "a.c")), deep);
  const rival = spawn(process.execPath, ["--input-type=module", "-e", RIVAL, deep], {
    cwd: import.meta.dirname,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    await once(rival.stdout, "data");
    await expect(write()).rejects.toThrow("Another run is writing to this directory");
  } finally {
    rival.kill("SIGKILL");
  }
  await once(rival, "exit");
  await write();
  expect(readdirSync(deep)).toEqual(["a.c"]);
});
