import { expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const GENERATOR = `import { For, Output } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";

export default ({ data }) => (
  <Output idiomatic>
    <For each={data}>
      {(name) => (
        <ts.SourceFile path={name + ".ts"}>
          <ts.FunctionDeclaration export name="remove">return "{name}";</ts.FunctionDeclaration>
        </ts.SourceFile>
      )}
    </For>
    <ts.BarrelFile />
  </Output>
);`;

function project() {
  const p = sandbox({ "gen.tsx": GENERATOR, ".gitignore": "out\n" });
  const run = (names: string, flags = "") => {
    p.write("data.yaml", `[${names}]`);
    return p.pewter(`run gen.tsx --out out --lock names.lock --data data.yaml ${flags}`.trim());
  };
  return { ...p, run };
}

it.concurrent(
  "tells how the API changes, fails --check for the lock alone, and explains a locked name",
  async () => {
    const p = project();
    expect((await p.run("drafts")).stdout).toContain(
      "gen.tsx: 2 created, lock updated\nPublic API: 2 added\n",
    );
    await p.run("accounts, drafts");
    const line =
      p
        .read("out/index.ts")
        .split("\n")
        .findIndex((each) => each.includes("accountsRemove")) + 1;
    const explained = await p.pewter(
      `explain gen.tsx out/index.ts:${line} --lock names.lock --data data.yaml`,
    );
    expect(explained.stdout).toContain(
      'lock: "remove" became "accountsRemove", since the lock keeps each public name',
    );

    const [{ api, lock }] = JSON.parse((await p.run("accounts", "--json --dry-run")).stdout).generators;
    const removed = [
      { path: "drafts.ts", name: "remove" },
      { path: "index.ts", name: "remove" },
    ];
    expect({ api, lock }).toEqual({ api: { added: [], removed, moved: [] }, lock: p.path("names.lock") });
    expect((await p.run("accounts")).stdout).toContain(
      "Public API: 2 removed\n  removed remove in out/drafts.ts\n  removed remove in out/index.ts\n",
    );

    p.replace("names.lock", /^accounts\.ts.*\n/m, "$&accounts.ts gone\n");
    const checked = await p.run("accounts", "--check");
    expect(checked).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("+accounts.ts gone removed"),
    });
    await p.run("accounts", "--reset-names");
    expect(p.read("out/index.ts")).toBe('export * from "./accounts.js";\n');
  },
);

it.concurrent("resolves the conflict that git leaves, and commits the lock", async () => {
  const p = project();
  p.git("init", "-q", "-b", "main");
  p.git("config", "user.name", "Test");
  p.git("config", "user.email", "test@example.com");
  await p.run("drafts", "--commit first");
  p.git("branch", "other");
  await p.run("drafts, a", "--commit ours");
  p.git("checkout", "-q", "other");
  await p.run("drafts, b", "--commit theirs");
  expect(() => p.git("merge", "main")).toThrow();
  const { status, stderr } = await p.run("a, b, drafts");
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("names.lock has a merge conflict, which a run resolves"),
  ]);
  expect(p.read("names.lock").match(/^index.*/gm)).toEqual([
    "index.ts aRemove = a.ts remove",
    "index.ts bRemove = b.ts remove",
    "index.ts remove = drafts.ts remove",
  ]);
});

it.concurrent(
  "is shared by a project's generators, and warns if one seems to have been renamed",
  async () => {
    const config = (name) => `export default { lock: "names.lock", data: "data.yaml", generators: {
    ${name}: { source: "gen.tsx", out: "${name}" }, two: { source: "gen.tsx", out: "two" }, none: { source: "gen.tsx", out: "none", lock: false } } };`;
    const p = sandbox({ "gen.tsx": GENERATOR, "data.yaml": "[a]", "pewter.config.ts": config("one") });
    await p.pewter("run");
    expect(p.read("names.lock").match(/^\[.*/gm)).toEqual(["[one]", "[two]"]);
    p.write("pewter.config.ts", config("uno"));
    expect((await p.pewter("run uno --dry-run")).stderr).toContain("It does have names under [one].");
  },
);

it.concurrent("stops at a damaged lock, and leaves it alone even with --force", async () => {
  const p = project();
  p.write("names.lock", "version 1\n[./gen.tsx]\ndrafts.ts rem");
  const { status, stderr } = await p.run("drafts", "--force --reset-names");
  expect([status, p.has("out"), p.read("names.lock")]).toEqual([
    1,
    false,
    "version 1\n[./gen.tsx]\ndrafts.ts rem",
  ]);
  expect(stderr).toMatch(/^error: names.lock is damaged: .*\nRestore it from version control/);
});
