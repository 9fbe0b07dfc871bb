import { Declaration, Name, Output, readLock, render, SourceFile, writeOutput } from "@pewter-js/core";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CHANGING, cutShort } from "./cut-short.js";

const language = { name: "Plain", legalName: (name) => name.replace(/\W/g, "_") };

/** A project whose one file has a line for each name: what it is called, and what it was given. */
function project(lock = join(temporaryDirectory(), "names.lock")) {
  const out = temporaryDirectory();
  const renderNames = (names, options?) =>
    render(
      <Output>
        <SourceFile path="names.txt" language={language}>
          {names.map((name) => (
            <Declaration name={name}>
              <Name />={name}
              <hbr />
            </Declaration>
          ))}
        </SourceFile>
      </Output>,
      { lock: readLock(lock, options) },
    );
  const write = (names, options?) => writeOutput(renderNames(names), out, { manifest: true, ...options });
  const read = () => ({
    names: readFileSync(join(out, "names.txt"), "utf8"),
    lock: readFileSync(lock, "utf8"),
  });
  return { out, lock, renderNames, write, read };
}

it("saves the lock with the output, and not in a dry run or a refused one", async () => {
  const p = project();
  expect((await p.write(["a-b"], { dryRun: true })).lock.path).toBe(p.lock);
  expect(existsSync(p.lock)).toBe(false);
  await p.write(["a-b"]);
  expect((await p.write(["a-b"])).lock).toBeUndefined();
  const { lock } = p.read();
  writeFileSync(join(p.out, "names.txt"), "edited");
  await expect(p.write(["a+b", "a-b"])).rejects.toThrow("edited");
  expect(p.read().lock).toBe(lock);
  await p.write(["a+b", "a-b"], { force: true });
  expect(p.read().names).toBe("a_b_2=a+b\na_b=a-b\n");
});

it("never has a name in the output that the lock lacks, wherever a run is killed", async () => {
  let count = 0;
  for (let wasCut = true; wasCut; count++) {
    const p = project();
    await p.write(["a-b"]);
    wasCut = await cutShort(count, CHANGING, () => p.write(["a+b", "a-b"]));
    const wasPublished = p.read().names.includes("a+b");
    await p.write(["a*b", "a+b", "a-b"]);
    expect(p.read().names).toContain("a_b=a-b");
    if (wasPublished) expect(p.read().names, `cut after ${count} operations`).toContain("a_b_2=a+b");
    expect(readdirSync(join(p.lock, ".."))).toEqual(["names.lock"]);
  }
  expect(count).toBeGreaterThan(8);
});

it("keeps what another generator has saved meanwhile, and refuses if its own names have changed", async () => {
  const p = project();
  const [one, two, stale] = [["a"], ["b"], ["c"]].map((names, i) =>
    p.renderNames(names, { generator: `g${i % 2}` }),
  );
  await writeOutput(one, temporaryDirectory());
  await writeOutput(two, temporaryDirectory());
  expect(readLock(p.lock).generators).toEqual(["g0", "g1"]);
  await expect(writeOutput(stale, p.out)).rejects.toThrow("has changed since the names were chosen");
  expect(readdirSync(p.out)).toEqual([]);
});

it("does not overwrite a lock that is damaged after it was read", async () => {
  const p = project();
  const output = p.renderNames(["a"]);
  writeFileSync(p.lock, "version 7\n");
  await expect(writeOutput(output, p.out, { force: true })).rejects.toThrow("has version 7");
  expect(readFileSync(p.lock, "utf8")).toBe("version 7\n");
});

it("writes through a link, keeps CRLF, and reads a byte-order mark", async () => {
  const real = project();
  await real.write(["a"]);
  writeFileSync(real.lock, `\ufeff${real.read().lock.replaceAll("\n", "\r\n")}`);
  const p = project();
  symlinkSync(real.lock, p.lock);
  await p.write(["a", "b"]);
  expect([lstatSync(p.lock).isSymbolicLink(), real.read().lock]).toEqual([
    true,
    expect.stringMatching(/names.txt b .*\r\n/),
  ]);
});

it("refuses a folder, and a file of the output", async () => {
  expect(() => readLock(temporaryDirectory())).toThrow("is not a file");
  const out = temporaryDirectory();
  await expect(writeOutput(project(join(out, "names.txt")).renderNames(["a"]), out)).rejects.toThrow(
    "is both the lock and a file of the output",
  );
});

const OTHER_DISK = "/dev/shm";
it.skipIf(!existsSync(OTHER_DISK) || statSync(OTHER_DISK).dev === statSync(temporaryDirectory()).dev)(
  "saves a lock that is on another file system",
  async ({ onTestFinished }) => {
    const folder = mkdtempSync(join(OTHER_DISK, "pewter-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const p = project(join(folder, "names.lock"));
    await p.write(["a"]);
    await p.write(["a", "b"]);
    expect([readdirSync(folder), p.read().lock]).toEqual([
      ["names.lock"],
      expect.stringContaining("names.txt b"),
    ]);
  },
);
