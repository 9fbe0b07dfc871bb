import {
  AppendFile,
  AppendRegion,
  CopyFile,
  NoticeContext,
  Output,
  render,
  SourceDirectory,
  TemplateFile,
  TemplateVariable,
  UpdateFile,
  writeOutput,
} from "@pewter-js/core";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { describe, expect, it } from "vitest";
import { File, project } from "./project.js";

const files = (contents) => Object.entries(contents).map(([path, text]) => <File path={path}>{text}</File>);

it("creates, updates, renames and removes, and touches nothing else", async () => {
  const p = project({ "mine.txt": "mine" });
  await p.write(files({ same: "s", changed: "1", "old/moved": "m", "old/stale": "x" }));
  const { ino, mtimeMs } = statSync(p.at("same"));
  const result = await p.write(files({ same: "s", changed: "2", moved: "m", added: "a" }));
  expect(result).toMatchObject({
    created: ["added"],
    updated: ["changed"],
    renamed: [{ from: "old/moved", to: "moved" }],
    removed: ["old/stale"],
    left: ["same"],
  });
  expect(readdirSync(p.directory).sort()).toEqual([
    ".pewter-manifest.json",
    "added",
    "changed",
    "mine.txt",
    "moved",
    "same",
  ]);
  expect(statSync(p.at("same"))).toMatchObject({ ino, mtimeMs });
});

it("by itself overwrites, removes nothing and keeps no manifest", async () => {
  const p = project({ "base/a": "old", "base/b": "stale" });
  await writeOutput(
    render(
      <Output basePath="base">
        <File path="a">new</File>
        <SourceDirectory path="empty" />
      </Output>,
    ),
    p.directory,
  );
  expect([p.all(), existsSync(p.at("base/empty"))]).toEqual([{ "base/a": "new\n", "base/b": "stale" }, true]);
});

it("changes nothing in a dry run, and gives the bytes for a diff", async () => {
  const p = project();
  const { changes, manifest } = await p.write(files({ a: "1" }), { dryRun: true });
  expect([changes, manifest, p.all()]).toEqual([
    [{ path: "a", before: undefined, after: Buffer.from("1\n") }],
    ".pewter-manifest.json",
    {},
  ]);
});

describe("the manifest", () => {
  // Every later version must open this text.
  const VERSION_1 = `{
  "version": 1,
  "generators": {
    "default": {
      "10": {"hash":"0263829989b6fd954f72baaf2fc64bc2"},
      "9": {"hash":"87428fc522803d31065e7bce3cf03fe4"}
    }
  }
}
`;

  it("is sorted and versioned, and is read back", async () => {
    const p = project();
    await p.write(files({ 9: "a", 10: "b" }));
    expect(p.read(".pewter-manifest.json")).toBe(VERSION_1);
    const checkout = project({ ".pewter-manifest.json": VERSION_1, 9: "a\n", 10: "b\n" });
    expect((await checkout.write([])).removed).toEqual(["9", "10"]);
  });

  it("lets each generator remove only its own files, and not share one", async () => {
    const p = project();
    await p.write(files({ a: "a" }), { manifest: "one" });
    await p.write(files({ b: "b" }), { manifest: "two" });
    await p.refuses(files({ a: "a" }), 'written by the generator "one" as well', { manifest: "two" });
    await p.write([], { manifest: "two" });
    expect(p.files()).toEqual({ a: "a\n" });
  });

  it("does not take a CRLF checkout for an edit, and keeps its endings", async () => {
    const p = project();
    await p.write(files({ a: "1\n2", b: "x" }));
    for (const path of ["a", "b", ".pewter-manifest.json"]) p.edit(path, /\n/g, "\r\n");
    expect(await p.write(files({ a: "1\n2", b: "x" }))).toMatchObject({
      left: ["a", "b"],
      manifest: undefined,
    });
    await p.write(files({ a: "1\n3" }));
    expect(p.files()).toEqual({ a: "1\r\n3\r\n" });
  });

  it("is left alone when a formatter has laid it out anew", async () => {
    const p = project();
    await p.write(files({ a: "1" }));
    p.edit(".pewter-manifest.json", /^[^]*$/, (text) => JSON.stringify(JSON.parse(text), undefined, "\t"));
    expect((await p.write(files({ a: "1" }))).manifest).toBeUndefined();
  });

  it("follows the generator when that changes the line ending", async () => {
    const p = project();
    for (const [endOfLine, text] of [
      ["lf", "a\n"],
      ["crlf", "a\r\n"],
      ["lf", "a\n"],
    ]) {
      await p.write(
        <File path="a" endOfLine={endOfLine}>
          a
        </File>,
      );
      expect(p.read("a")).toBe(text);
    }
  });

  it.each([
    ["<<<<<<< HEAD\n", "is not JSON"],
    ["[]", "is not a manifest"],
    ['{"version":2}', "Upgrade Pewter"],
    ...["../x", "/x", "a/../../x", "..\\x", ".git/config"].map((path) => [
      JSON.stringify({ version: 1, generators: { default: { [path]: { hash: "" } } } }),
      "no path within the output",
    ]),
  ])("is refused, even by force, if it reads %s", (text, message) =>
    project({ ".pewter-manifest.json": text }).refuses([], message, { force: true }),
  );
});

describe("refuses, and writes nothing at all,", () => {
  it("to overwrite or remove an edited file, or overwrite a foreign one", async () => {
    const p = project({ foreign: "theirs", equal: "e\n" });
    await p.write(files({ a: "a", b: "b", equal: "e" }));
    p.edit("a", "a", "edited");
    p.edit("b", "b", "edited");
    const next = files({ a: "a2", foreign: "f", fresh: "n" });
    await p.refuses(
      next,
      /a was edited outside its keeps, and would be overwritten[^]*foreign exists, and this generator did not[^]*b was edited .* removed/,
    );

    expect((await p.write(next, { force: true })).saved).toEqual([
      ".pewter-backup/1/a",
      ".pewter-backup/1/foreign",
      ".pewter-backup/1/b",
    ]);
    expect(p.files()).toEqual({
      a: "a2\n",
      foreign: "f\n",
      fresh: "n\n",
      ".pewter-backup/1/a": "edited\n",
      ".pewter-backup/1/b": "edited\n",
      ".pewter-backup/1/foreign": "theirs",
    });
    p.edit("a", "a", "again");
    expect((await p.write(next, { force: true })).saved).toEqual([".pewter-backup/2/a"]);
  });

  it.each([
    ["link/a", "link", ""],
    ["a", "a", "/a"],
    ["a", "a", "/missing"],
    ["a", ".pewter-pending", ""],
    ["a", ".pewter-manifest.json", "/a"],
  ])("to write %s when %s is a link out of the directory", async (path, link, target) => {
    const [p, outside] = [project(), project({ a: "outside" })];
    symlinkSync(outside.directory + target, p.at(link));
    await p.refuses(files({ [path]: "x" }), /is a link that leads/, { force: true });
    expect(outside.all()).toEqual({ a: "outside" });
  });

  it("to remove through a link", async () => {
    const [p, outside] = [project(), project({ a: "a\n" })];
    await p.write(files({ "sub/a": "a" }));
    rmSync(p.at("sub"), { recursive: true });
    symlinkSync(outside.directory, p.at("sub"));
    await p.refuses([], "leads out of the output directory");
    expect(outside.all()).toEqual({ a: "a\n" });
  });

  it("to put a file where the user has a directory, or the other way round", async () => {
    const p = project({ "a/mine": "m", b: "m" });
    await p.refuses(files({ a: "x", "b/c": "x" }), /a is not a file[^]*b is a file/, { force: true });
  });
});

it("turns its own file into a directory and back", async () => {
  const p = project();
  for (const contents of [{ a: "1\n" }, { "a/b/c": "2\n" }, { a: "3\n" }]) {
    await p.write(files(contents));
    expect(p.files()).toEqual(contents);
  }
});

it("writes a write-once file once, and never removes it", async () => {
  const p = project();
  await p.write(
    <File path="a" writeOnce>
      1
    </File>,
  );
  expect(
    (
      await p.write(
        <File path="a" writeOnce>
          2
        </File>,
      )
    ).left,
  ).toEqual(["a"]);
  await p.write([]);
  expect(p.files()).toEqual({ a: "1\n" });
});

it("sets and clears the executable bits, and keeps the rest of the mode", async () => {
  const p = project();
  const modeAfter = async (tree) => (await p.write(tree), statSync(p.at("a")).mode & 0o777);
  expect(
    (await modeAfter(
      <File path="a" executable>
        1
      </File>,
    )) & 0o100,
  ).toBe(0o100);
  chmodSync(p.at("a"), 0o640);
  expect(
    await modeAfter(
      <File path="a" executable>
        1
      </File>,
    ),
  ).toBe(0o750);
  expect(await modeAfter(<File path="a">2</File>)).toBe(0o640);
});

it("writes the notice in each file's comments, in the project's words", async () => {
  const p = project();
  await p.write(
    <>
      <File path="a.sh" header="#!/bin/sh" notice>
        x
      </File>
      <NoticeContext.Provider value={"Made\nby us"}>
        <File path="a.css" notice>
          y
        </File>
      </NoticeContext.Provider>
    </>,
  );
  expect(p.files()).toEqual({
    "a.sh": "#!/bin/sh\n# Code generated by Pewter. DO NOT EDIT.\n\nx\n",
    "a.css": "/* Made\n   by us */\n\ny\n",
  });
});

it("copies bytes, and fills templates", async () => {
  const source = temporaryDirectory({
    logo: Buffer.from([0, 13, 10, 255]),
    template: "\ufeffHi {{ name }}  \r\n{{name}}",
  });
  const p = project();
  const tree = (
    <>
      <CopyFile path="logo" src={`${source}/logo`} />
      <TemplateFile path="hi" src={`${source}/template`}>
        <TemplateVariable name="name" value="you" />
      </TemplateFile>
    </>
  );
  await p.write(tree);
  expect(p.files()).toEqual({ logo: "\0\r\n\xff", hi: "Hi you  \nyou\n" });
  writeFileSync(`${source}/logo`, Buffer.from([0, 10, 255]));
  expect((await p.write(tree)).updated).toEqual(["logo"]);
  await p.refuses(<CopyFile path="x" src={`${source}/missing`} />, "which is not a file");
});

it("updates and appends to the user's files in their own encoding, and never removes them", async () => {
  const p = project({ list: Buffer.from("\ufeffé\r\n", "utf16le"), page: "a  \n  # pewter-links-end\nz\n" });
  mkdirSync(p.at("sub"));
  await p.write(
    <>
      <UpdateFile path="list">{(current) => `${current}ü`}</UpdateFile>
      <UpdateFile path="sub/new" defaultContent="start">
        {(current) => `${current}!`}
      </UpdateFile>
      <AppendFile path="page" regions={["links", "foot"]}>
        <AppendRegion id="links">{"1\n2"}</AppendRegion>
        <AppendRegion id="foot" content="end" />
      </AppendFile>
    </>,
  );
  await p.write([]);
  expect([p.read("list", "utf16le"), p.read("sub/new"), p.read("page")]).toEqual([
    "\ufeffé\r\nü\r\n",
    "start!\n",
    "a  \n  1\n  2\n  # pewter-links-end\nz\nend\n",
  ]);
  const stale = render(
    <Output>
      <UpdateFile path="page">{() => "x"}</UpdateFile>
    </Output>,
    { outputDirectory: temporaryDirectory() },
  );
  await expect(writeOutput(stale, p.directory)).rejects.toThrow("not the file that its update was made from");
});

describe("a file that the manifest has as the generator gives it", () => {
  const tree = files({ plain: "é", lost: "\uFFFD" });

  it("is written again if it is gone", async () => {
    const p = project();
    await p.write(tree);
    rmSync(p.at("plain"));
    expect(await p.write(tree)).toMatchObject({ created: ["plain"], left: ["lost"] });
  });

  it.each([
    ["plain", "è\n"],
    ["lost", Buffer.from([0xff, 10])],
  ])("is still seen to be edited: %s", async (path, bytes) => {
    const p = project();
    await p.write(tree);
    writeFileSync(p.at(path), bytes);
    const attempt = await p.write(tree).catch((error) => error);
    expect(attempt.left ?? []).not.toContain(path);
    expect(attempt.message).toContain(path);
  });
});

describe("a new file", () => {
  it.each(["é", "\u{1F600}", "\ud800", "\uFEFFa", "a\0b\0", "a\rb", "keep: no marker"])(
    "is known for the generator's own afterwards: %j",
    async (text) => {
      const p = project();
      await p.write(files({ "new/a": text }));
      expect(await p.write(files({ "new/a": text }))).toMatchObject({ left: ["new/a"] });
      expect(await p.write(files({ "new/a": "other" }))).toMatchObject({ updated: ["new/a"] });
    },
  );

  it("is not written through a link that appears after the plan", async () => {
    const p = project({ "mine.txt": "mine" });
    const onPlan = () => {
      mkdirSync(p.at("new"));
      symlinkSync(p.at("mine.txt"), p.at("new/a"));
    };
    await expect(p.write(files({ "new/a": "a" }), { onPlan })).rejects.toThrow("would be overwritten");
    expect(p.read("mine.txt")).toBe("mine");
  });
});

it.each(["", "new/", "new/deeper/"])(
  "refuses a name that is too long for the disk, in ./%s",
  async (directory) => {
    const p = project();
    await p.write(files({ a: "1", b: "1" }));
    await p.refuses(files({ a: "2", [directory + "n".repeat(256)]: "" }), "is too long a path for this disk");
    expect(readdirSync(p.directory).sort()).toEqual([".pewter-manifest.json", "a", "b"]);
    const longest = directory + "n".repeat(255);
    expect(await p.write(files({ [longest]: "" }))).toMatchObject({ created: [longest] });
  },
);

it.runIf(process.platform === "linux")("counts a name's bytes where the disk does", async () => {
  await project().refuses(files({ [`new/${"名".repeat(90)}`]: "" }), "is too long a path for this disk");
});

describe("a link to a directory of the output", () => {
  async function linked() {
    const p = project();
    mkdirSync(p.at("real"));
    symlinkSync(p.at("real"), p.at("link"), "junction");
    await p.write(files({ "link/a": "1" }));
    return p;
  }

  it("does not get a file removed that is now generated by its other path", async () => {
    const p = await linked();
    expect(await p.write(files({ "real/a": "1" }))).toMatchObject({ removed: [] });
    expect(p.read("real/a")).toBe("1\n");
    await p.write(files({ "link/a": "2" }));
    expect(p.read("real/a")).toBe("2\n");
  });

  it("still leads somewhere when its last file has gone", async () => {
    const p = await linked();
    await p.write(files({ b: "" }));
    expect(readdirSync(p.at("link"))).toEqual([]);
  });

  it("is refused if it makes two files one", async () => {
    const p = await linked();
    await p.refuses(files({ "link/b": "1", "real/b": "2" }), "link/b and real/b are one file");
  });
});
