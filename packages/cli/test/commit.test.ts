import { LONG } from "@pewter-js/tooling/judges";
import { describe, expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

const run = (message: string) => ["run", "gen.js", "-o", "out", "-d", "d.json", "--commit", message];

function repository(data: object) {
  const project = sandbox({
    "gen.js": plainGenerator("data"),
    "d.json": JSON.stringify(data),
    ".gitignore": "*.log",
  });
  project.git("init", "-q");
  project.git("config", "user.name", "Test");
  project.git("config", "user.email", "test@example.com");
  return project;
}

describe.concurrent("--commit", () => {
  it("commits what the run changed, and leaves the rest staged or not as it was", async () => {
    const project = repository({ "[a].txt": "1", "gone é.txt": "2", "same.txt": "3", "x.log": "ignored" });
    const lastCommit = () =>
      project.git("-c", "core.quotePath=off", "show", "--name-status", "--no-renames", "--format=%s");
    project.write("out/a.txt", "matches [a].txt as a pattern");
    project.git("add", "gen.js");
    expect((await project.pewter(run("First"))).stdout).toMatch(/\nCommitted \w{7}\.\n$/);
    expect(lastCommit()).toBe(
      "First\n\nA\tout/.pewter-manifest.json\nA\tout/[a].txt\nA\tout/gone é.txt\nA\tout/same.txt\n",
    );

    project.write("d.json", JSON.stringify({ "[a].txt": "changed", "same.txt": "3" }));
    await project.pewter(run("--second"));
    expect(lastCommit()).toBe(
      "--second\n\nM\tout/.pewter-manifest.json\nM\tout/[a].txt\nD\tout/gone é.txt\n",
    );
    expect(project.git("status", "--porcelain")).toBe("A  gen.js\n?? .gitignore\n?? d.json\n?? out/a.txt\n");

    expect((await project.pewter(run("Third"))).stdout).toContain("Nothing to commit.");
    expect(project.git("rev-list", "--count", "HEAD")).toBe("2\n");
  });

  it.runIf(LONG)("neither writes nor stages during a merge, a rebase or a cherry-pick", async () => {
    const project = repository({ a: "1" });
    const commit = (text: string) => {
      project.write("notes", text);
      project.git("add", "notes");
      project.git("commit", "-qm", text);
    };
    commit("base");
    project.git("branch", "other");
    commit("ours");
    project.git("checkout", "-q", "other");
    commit("theirs");
    for (const operation of ["merge", "rebase", "cherry-pick"]) {
      expect(() => project.git(operation, "@{-1}")).toThrow();
      const before = project.git("status", "--porcelain");
      expect((await project.pewter(run("First"))).stderr).toContain(`a ${operation} is in progress`);
      expect([project.has("out"), project.git("status", "--porcelain")]).toEqual([false, before]);
      project.git(operation, "--abort");
    }
  });

  it("writes nothing outside a repository", async () => {
    const project = sandbox({ "gen.js": plainGenerator("data"), "d.json": '{ "a": "1" }' });
    expect(await project.pewter(run("First"))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--commit cannot commit here"),
    });
    expect(project.has("out")).toBe(false);
  });
});

it("explains a refusal that comes of ignoring the output but not its manifest", async () => {
  const project = repository({ "x.log": "theirs" });
  await project.pewter(run("First"));
  project.write("out/x.log", "from before the pull\n");
  const { status, stderr } = await project.pewter("run gen.js -o out -d d.json");
  expect([status, stderr]).toEqual([1, expect.stringContaining("Git ignores x.log but tracks the manifest")]);
});
