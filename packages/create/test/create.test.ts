import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { packPublicPackages } from "@pewter-js/tooling/pack";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";

const STARTER = join(import.meta.dirname, "../dist/create-pewter.js");

/** As in a user's shell, with nothing of the `npm test` and the Vitest that run this. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_registry)|VITEST|INIT_CWD|NODE_PATH)/.test(name),
  ),
);

function run(cwd: string, command: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...env, NO_COLOR: "1" },
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const create = (cwd: string, ...args: string[]) =>
  spawnSync(process.execPath, [STARTER, ...args], { cwd, encoding: "utf8" });

describe.runIf(process.env.PEWTER_TARBALLS)("from the packed tarballs (set PEWTER_TARBALLS=1)", () => {
  const home = temporaryDirectory();
  const emitter = join(home, "my app");

  beforeAll(() => {
    const packed = packPublicPackages(join(home, "tarballs"));
    const wanted = packed.filter(({ name }) => /\/(create|core)$/.test(name)).map(({ tarball }) => tarball);
    const tools = temporaryDirectory({ "package.json": "{}" });
    run(tools, "npm", "install", "--prefer-offline", "--no-audit", ...wanted);
    const starter = join(tools, "node_modules/.bin/create-pewter");
    run(home, starter, "my app", "--from", "tarballs", "--yes");
    run(home, starter, "library", "--from", "tarballs", "--kind", "library");
    run(emitter, "npm", "install", "--prefer-offline", "--no-audit", "--no-save", "tsx@4");
  }, 300_000);

  it("an emitter installs one core, starts and passes its tests", () => {
    expect(run(emitter, "npm", "ls", "@pewter-js/core", "--parseable")).toBe(
      `${emitter}/node_modules/@pewter-js/core\n`,
    );
    expect(run(emitter, "npm", "start")).toContain("models: 3 created");
    expect(readFileSync(join(emitter, "generated/pet.ts"), "utf8")).toContain(
      'import type { Owner } from "./owner.js";',
    );
    // What `pewter new` writes must pass the type check too.
    run(emitter, "npx", "--no", "pewter", "new", "extra");
    run(emitter, "npx", "--no", "pewter", "new", "plugin", "kit");
    expect(run(emitter, "npm", "test")).toMatch(/Tests +1 passed/);
    run(emitter, "npx", "--no", "--", "pewter", "inspect", "models", "--html", "page.html");
  });

  it("an emitter renders under tsx", () => {
    const script = `import { render } from "@pewter-js/core";
      import Generator from "./src/generator.js";
      console.log(JSON.stringify(render(<Generator data={{ models: { Pet: {} } }} />)));`;
    writeFileSync(join(emitter, "main.tsx"), script);
    expect(run(emitter, "node_modules/.bin/tsx", "main.tsx")).toContain("export interface Pet");
  });

  it("a library starts, passes its tests, and builds into what an emitter can import", () => {
    const library = join(home, "library");
    const dependenciesOf = (project: string) =>
      JSON.parse(readFileSync(join(project, "package.json"), "utf8")).devDependencies;
    // Both need the same packages, so one install serves.
    expect(dependenciesOf(library)).toEqual(dependenciesOf(emitter));
    symlinkSync(join(emitter, "node_modules"), join(library, "node_modules"));
    expect(run(library, "npm", "start")).toContain("example: 2 created");
    expect(run(library, "npm", "test")).toMatch(/Tests +1 passed/);
    run(library, "npm", "run", "build");
    expect(existsSync(join(library, "dist/index.d.ts"))).toBe(true);
    const example = readFileSync(join(library, "example/generator.tsx"), "utf8");
    writeFileSync(join(library, "example/generator.tsx"), example.replace("../src/index.js", "library"));
    expect(run(library, "npm", "run", "check")).toContain("example: 2 files up to date");
  });
});

it("never overwrites", () => {
  const home = temporaryDirectory({ "app/README.md": "mine" });
  expect(create(home, "app", "--yes")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("app already has README.md"),
  });
  expect(readdirSync(join(home, "app"))).toEqual(["README.md"]);
  expect(readFileSync(join(home, "app/README.md"), "utf8")).toBe("mine");
});

it("takes the defaults under --yes, and says that the packages are not published", () => {
  const home = temporaryDirectory();
  expect(create(home).stderr).toContain("There is no terminal to ask in.");
  expect(create(home, "--yes")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("not published"),
  });
  expect(existsSync(join(home, "my-emitter/src/generator.tsx"))).toBe(true);
});

it("names the tarballs that --from lacks", () => {
  const home = temporaryDirectory();
  expect(create(home, "app", "--from", ".").stderr).toMatch(
    /lacks version .* of @pewter-js\/cli, @pewter-js\/core/,
  );
  expect(readdirSync(home)).toEqual([]);
});

// util-linux's `script` gives a command a terminal.
it.skipIf(spawnSync("script", ["--version"]).status !== 0)("asks in a terminal", () => {
  const cwd = temporaryDirectory();
  execFileSync("script", ["-qec", `"${process.execPath}" "${STARTER}"`, "/dev/null"], {
    cwd,
    input: "Café Kit\nneither\nlib\n",
  });
  const manifest = JSON.parse(readFileSync(join(cwd, "Café Kit/package.json"), "utf8"));
  expect(manifest).toMatchObject({
    name: "cafe-kit",
    peerDependencies: { "@pewter-js/core": expect.any(String) },
  });
});
