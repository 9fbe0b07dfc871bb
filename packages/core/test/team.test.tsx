// What happens to generated files in a team: merges, formatters, renames, and folders of an earlier release.
import { Block, Embed, Indent, Keep, Output, render, UpdateFile } from "@pewter-js/core";
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { File, project } from "./project.js";

const animals = (...paths) =>
  paths.map((path) => (
    <File path={path}>
      {path} <Block children={<Keep id="body">todo</Keep>} />
    </File>
  ));

describe("a keep whose id others have too", () => {
  async function withCat(cat = "cat.c") {
    const p = project();
    await p.write(animals(cat, "elk.c"));
    p.edit(cat, "todo", "meow");
    return p;
  }

  it("does not move on a guess", async () => {
    const p = await withCat();
    await p.refuses(animals("elk.c", "fox.c"), "--rename cat.c=fox.c");
    await p.refuses(animals("fox.c"), 'cat.c has hand-written code in the keep "body"');
  });

  it.each([
    ["cat.c", "fox.c", { "cat.c": "fox.c" }],
    ["old/cat.c", "new/cat.c", { "./old/": "new" }],
  ])("follows a rename from %s to %s", async (from, to, renames) => {
    const p = await withCat(from);
    const { movedKeeps } = await p.write(animals("elk.c", to), { renames });
    expect(movedKeeps).toEqual([{ id: "body", from, to }]);
    expect(p.files()).toEqual({
      "elk.c": expect.stringContaining("todo"),
      [to]: `${to} {\n  // keep: body {\n  meow\n  // keep: }\n}\n`,
    });
  });

  it("is not left behind by a rename of a file that is still generated", async () => {
    const p = await withCat();
    const renames = { "cat.c": "elk.c", "elk.c": "cat.c" };
    await p.refuses(animals("cat.c", "elk.c"), "cat.c is renamed to elk.c, but is still generated", {
      renames,
    });
  });

  it("is swapped in two runs, by way of spare names", async () => {
    const p = await withCat();
    p.edit("elk.c", "todo", "bugle");
    await p.write(animals("t.c", "u.c"), { renames: { "cat.c": "t.c", "elk.c": "u.c" } });
    await p.write(animals("cat.c", "elk.c"), { renames: { "t.c": "elk.c", "u.c": "cat.c" } });
    expect(p.files()).toEqual({
      "cat.c": expect.stringContaining("bugle"),
      "elk.c": expect.stringContaining("meow"),
    });
  });

  it("is not left behind in a file that is still generated through a link", async () => {
    const p = await withCat("real/cat.c");
    symlinkSync(p.at("real"), p.at("link"), "junction");
    const renames = { "real/cat.c": "fox.c" };
    await p.refuses(animals("link/cat.c", "fox.c"), "but is still generated", { renames, force: true });
  });

  it("follows a file that the user has moved already", async () => {
    const p = await withCat();
    renameSync(p.at("cat.c"), p.at("fox.c"));
    await p.write(animals("elk.c", "fox.c"), { renames: { "cat.c": "fox.c" } });
    expect(p.read("fox.c")).toMatch(/^fox\.c[^]*meow/);
  });

  it("does not pass to another name that is given its file's number", async () => {
    const p = project();
    const files = (...names) =>
      names.map((name) => <File safeName path={`${name}.c`} children={<Keep id="body">todo</Keep>} />);
    await p.write(files("a:b", "a*b"));
    p.edit("a_b.c", "todo", "mine");
    await p.refuses(
      files("a*b", "a:b"),
      'a_b.c has hand-written code for "a:b.c", but is now the file of "a*b.c"',
    );
  });

  it("never replaces the code in another", async () => {
    const p = await withCat();
    p.edit("elk.c", "todo", "bugle");
    await p.refuses(animals("elk.c"), "cat.c has hand-written code", { renames: { "cat.c": "elk.c" } });
  });
});

describe("indentation", () => {
  const nested = (path, depth, top = "top") => {
    const wrap = (levels) =>
      levels === 0 ? <Keep id="k">todo</Keep> : <Indent nobreak children={wrap(levels - 1)} />;
    return (
      <File path={path}>
        {top}
        {wrap(depth)}
      </File>
    );
  };

  it("of a marker is no edit, and is left alone until the file changes", async () => {
    const p = project();
    await p.write(nested("a.py", 2));
    p.edit("a.py", "todo", "mine()");
    p.edit("a.py", / +# keep/g, "# keep");
    expect(await p.write(nested("a.py", 2))).toMatchObject({ left: ["a.py"], manifest: undefined });
    await p.write(nested("a.py", 1, "new"));
    expect(p.read("a.py")).toBe("new\n  # keep: k {\n  mine()\n  # keep: }\n");
  });

  it.each([
    ["a.py", 'if a:\n    b("""\n  x""")\n\n# end', '  if a:\n      b("""\n  x""")\n\n  # end'],
    ["a.yaml", "a: |\n    it's\n  b: 1", "  a: |\n      it's\n    b: 1"],
    ["a.ts", "if (a)\n    b();", "  if (a)\n      b();"],
    ["a.ts", "b(`\n  x`);", "b(`\n  x`);"],
    ["a.sh", "cat <<END\n  x\nEND", "cat <<END\n  x\nEND"],
  ])("of a keep in %s follows its nesting, but no string changes: %j", async (path, body, deeper) => {
    const p = project();
    await p.write(nested(path, 1));
    p.edit(path, "todo", body);
    const before = p.read(path);
    await p.write(nested(path, 2));
    expect(p.read(path).split("\n").slice(2, -2).join("\n")).toBe(`  ${deeper}`);
    await p.write(nested(path, 1));
    expect(p.read(path)).toBe(before);
  });

  it("of a line left of its keep moves as far, or is refused", async () => {
    const p = project();
    await p.write(nested("a.yaml", 1));
    p.edit("a.yaml", "todo", "port: 80\ndb:\n  port: 5432");
    await p.refuses(nested("a.yaml", 0), 'a line in the keep "k" that stands too far left');
    await p.write(nested("a.yaml", 2));
    expect(p.read("a.yaml")).toContain("\n    port: 80\n  db:\n    port: 5432\n");
  });

  it("of a hook with all that is under it is no edit", async () => {
    const p = project({ "a.c": "// pewter: list\n" });
    await p.write(<Embed path="a.c" hook="list" children={"a\n  b"} />);
    p.edit("a.c", /^(?=.)/gm, "    ");
    await p.write(<Embed path="a.c" hook="list" children="c" />);
    expect(p.read("a.c")).toBe("    // pewter: list {\n    c\n    // pewter: }\n");
  });
});

describe("a hand-written file", () => {
  const embed = (hook = "list") => <Embed path="app.pro" hook={hook} children="generated" />;

  it("keeps text under a hook that no manifest knows", async () => {
    const p = project({ "app.pro": "# pewter: list {\nmine\n# pewter: }\n" });
    await p.refuses(embed(), "this generator did not write");
    await p.write(embed(), { force: true });
    expect(p.read(".pewter-backup/1/app.pro")).toContain("mine");
  });

  it("is not replaced if it is read-only", async () => {
    const p = project({ "app.pro": "# pewter: list\n" });
    chmodSync(p.at("app.pro"), 0o444);
    await p.refuses(embed(), "app.pro is read-only");
    await p.refuses(<UpdateFile path="app.pro">{() => "new"}</UpdateFile>, "app.pro is read-only");
  });

  it("passes from a generator's old name to its new one by force", async () => {
    const p = project({ "app.pro": "# pewter: list\n# pewter: other\n" });
    await p.write([embed(), embed("other")], { manifest: "old" });
    await p.refuses(embed(), 'the generator "old"');
    await p.write(embed(), { force: true });
    expect((await p.write(embed())).left).toEqual(["app.pro"]);
    await p.refuses(embed("other"), 'the generator "old"', { manifest: "third" });
  });
});

it.each(["merge", "diff3"])("resolves git's conflicts in the %s style from both sides", async (style) => {
  const p = project();
  const settings = ["user.name=Test", "user.email=test@example.com", `merge.conflictStyle=${style}`];
  const args = settings.flatMap((setting) => ["-c", setting]);
  const git = (...words) => execFileSync("git", [...args, ...words], { cwd: p.directory, stdio: "pipe" });
  const files = (version, ...extra) => [
    <File path="a.c">
      {version}
      <Keep id="a">todo</Keep>
    </File>,
    extra.map((path) => <File path={path} children={path} />),
  ];
  const other = (version) => p.write(<File path="other.c" children={version} />, { manifest: "other" });
  const commit = async (tree, version) => {
    await p.write(tree);
    await other(version);
    git("add", "-A");
    git("commit", "-m", version);
  };
  git("init", "-b", "main");
  await p.write(files("base"));
  p.edit("a.c", "todo", "mine");
  await commit(files("base"), "base");
  git("checkout", "-b", "theirs");
  await commit(files("theirs", "y.c"), "theirs");
  git("checkout", "main");
  await commit(files("ours", "x.c"), "ours");
  expect(spawnSync("git", [...args, "merge", "theirs"], { cwd: p.directory }).status).toBe(1);
  expect(p.read(".pewter-manifest.json")).toContain("<<<<<<<");

  const { removed, warnings } = await p.write(files("both"));
  expect([removed.sort(), warnings]).toEqual([["x.c", "y.c"], [expect.stringContaining("merge conflict")]]);
  await other("both");
  expect([p.read("a.c"), p.read("other.c")]).toEqual(["both\n// keep: a {\nmine\n// keep: }\n", "both\n"]);
  expect(Object.keys(JSON.parse(p.read(".pewter-manifest.json")).generators)).toEqual(["default", "other"]);
  expect(existsSync(p.at(".pewter-pending"))).toBe(false);
});

describe("a folder that commit 54b274c wrote", () => {
  const folder = {
    ".pewter-manifest.json": `{
  "version": 1,
  "generators": {
    "default": {
      "app.pro": {"embeds":{"sources":{"hash":"f2d0f3ee54c5f237a5a980ad452e5dd1"}}},
      "motor.c": {"hash":"409a48b4c948181c1b2bcee3b5451a4d","keeps":{"start":"21d90d31e1ea077f55a4439edc91cba6","stop":"21d90d31e1ea077f55a4439edc91cba6"}}
    }
  }
}
`,
    "app.pro": "TARGET = app\n  # pewter: sources {\n  SOURCES += motor.c\n  # pewter: }\nLIBS += -lm\n",
    "motor.c": `// Code generated by Pewter. DO NOT EDIT.

void start(void) {
  // keep: start {
  spin();
  // keep: }
  // keep: stop {
  /* todo */
  // keep: }
}
`,
  };
  const tree = (name = "start", todo = "/* todo */") => [
    <File path="motor.c" notice>
      void {name}(void){" "}
      <Block
        children={["start", "stop"].map((id) => (
          <Keep id={id} children={todo} />
        ))}
      />
    </File>,
    <Embed path="app.pro" hook="sources" children={name === "start" ? "SOURCES += motor.c" : name} />,
  ];

  it("is up to date", async () => {
    const p = project(folder);
    await p.write(tree());
    expect(p.all()).toEqual(folder);
  });

  it("opens whole, also with a moved marker and what a killed run left", async () => {
    const p = project(folder);
    p.edit("motor.c", "  // keep: stop", "// keep: stop");
    mkdirSync(p.at(".pewter-pending"));
    for (const name of [`lock-${process.pid}`, "0.tmp"]) writeFileSync(p.at(`.pewter-pending/${name}`), "");
    await p.write(tree("go", "/* later */"));
    expect(p.files()).toEqual({
      "app.pro": folder["app.pro"].replace("SOURCES += motor.c", "go"),
      "motor.c": folder["motor.c"].replace("void start", "void go").replace("todo", "later"),
    });
  });
});

it.each([
  ["a:b.c", 'it has ":"'],
  ["aux.h", '"aux.h" is the name of a device'],
  ["COM1/a.c", '"COM1" is the name of a device'],
  ["v1./a.c", '"v1." ends with a dot or a space'],
  ["auxiliary/config.c", undefined],
])("warns if Windows cannot hold %s", (path, reason) => {
  const { diagnostics } = render(<Output children={<File path={path} />} />);
  expect(diagnostics).toMatchObject(
    reason ? [{ severity: "warning", message: expect.stringContaining(reason) }] : [],
  );
});
