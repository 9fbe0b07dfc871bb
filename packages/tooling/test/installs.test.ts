// The ways in which Pewter reaches a user: as tarballs, from git, and in a browser bundle.
import { LONG, temporaryDirectory } from "@pewter-js/tooling/judges";
import { packPublicPackages } from "@pewter-js/tooling/pack";
import { assembleUmbrella, umbrellaFields } from "@pewter-js/tooling/umbrella";
import { root } from "@pewter-js/tooling/workspace";
import { execFile } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { beforeAll, describe, expect, it } from "vitest";

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

const tool = (name) => join(import.meta.dirname, "../node_modules/.bin", name);
const tsc = join(root, "node_modules/.bin/tsc");

/** A generator that uses every language, in a project that imports the packages with this prefix. */
function project(prefix) {
  const compilerOptions = {
    jsx: "preserve",
    jsxImportSource: `${prefix}core`,
    module: "nodenext",
    strict: true,
    noEmit: true,
    types: [],
  };
  return temporaryDirectory({
    "package.json": '{ "type": "module", "private": true }',
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["gen.tsx"] }),
    "gen.tsx": `import { Output, refkey, SourceFile } from "${prefix}core";
      import * as go from "${prefix}go";
      import * as json from "${prefix}json";
      import * as md from "${prefix}markdown";
      import * as py from "${prefix}python";
      import * as ts from "${prefix}typescript";
      import { VarDeclaration } from "${prefix}typescript/stc";
      import { createWriter } from "${prefix}writer";
      const one = refkey();
      // @ts-expect-error: the types have arrived
      void (() => <ts.SourceFile path={1} />);
      export default (
        <Output>
          <ts.SourceFile path="a.ts">{VarDeclaration({ export: true, name: "one", refkey: one }).children(1)}</ts.SourceFile>
          <ts.SourceFile path="b.ts">{createWriter().line("use($x);", [one])}</ts.SourceFile>
          <json.SourceFile path="c.json"><json.JsonValue jsValue={[1]} /></json.SourceFile>
          <md.SourceFile path="d.md"><md.Frontmatter jsValue={{ a: 1 }} /><md.Heading>{one}</md.Heading></md.SourceFile>
          <SourceFile path="e.txt" filetype="text">e</SourceFile>
          <py.SourceFile path="f.py"><py.VariableDeclaration name="f" jsValue={true} /></py.SourceFile>
          <go.SourceFile path="g.go"><go.VariableDeclaration name="g" jsValue={1} /></go.SourceFile>
        </Output>
      );`,
    "main.ts": `import { render } from "${prefix}core"; import tree from "./gen.js"; console.log(render(tree)[1].contents);`,
  });
}

const B_TS = 'import { one } from "./a.js";\n\nuse(one);\n';

async function expectToWork(directory, prefix, pewter) {
  await run(directory, process.execPath, pewter, "run", "gen.tsx", "--out", "out");
  expect(readFileSync(join(directory, "out/b.ts"), "utf8")).toBe(B_TS);
  expect(readFileSync(join(directory, "out/f.py"), "utf8")).toBe("f = True\n");
  expect(readFileSync(join(directory, "out/g.go"), "utf8")).toBe("package main\n\nvar g = 1\n");
  expect(await run(directory, process.execPath, "--import", `${prefix}loader/register`, "main.ts")).toBe(
    `${B_TS}\n`,
  );
  await run(directory, tsc);
}

describe.runIf(process.env.PEWTER_TARBALLS)("the tarballs (set PEWTER_TARBALLS=1)", () => {
  let packed, installed;
  beforeAll(async () => {
    packed = packPublicPackages(temporaryDirectory());
    installed = project("@pewter-js/");
    await run(installed, "npm", "install", "--prefer-offline", ...packed.map(({ tarball }) => tarball));
  });

  it("have types, a README and nothing extra, and pass publint and attw", async () => {
    const check = async ({ name, tarball }) => {
      const files = (await run(root, "tar", "tzf", tarball))
        .trim()
        .split("\n")
        .map((path) => path.replace("package/", ""));
      expect(
        files.filter((path) => !/^dist\/([^./][^/]*\.c?js|types\/.*\.d\.ts)$/.test(path)).sort(),
        name,
      ).toEqual(["LICENSE", "README.md", "package.json"]);
      await run(root, tool("publint"), "--strict", tarball);
      await run(root, tool("attw"), tarball, "--profile", "esm-only", "--no-definitely-typed");
    };
    await Promise.all(packed.map(check));
    expect(packed.map(({ name }) => name)).toContain("@pewter-js/core");
  });

  it("run a generator in an empty project, with one copy of core", async () => {
    await expectToWork(installed, "@pewter-js/", "node_modules/.bin/pewter");
    const copies = readdirSync(join(installed, "node_modules"), { recursive: true }).filter((path) =>
      path.endsWith("@pewter-js/core"),
    );
    expect(copies).toHaveLength(1);
  });

  it("bundle for a browser, and render with none of Node's globals", async () => {
    const { default: pewter } = await import(join(root, "packages/loader/dist/vite.js"));
    const warnings = [];
    const customLogger = {
      info() {},
      warn: (text) => warnings.push(text),
      warnOnce: (text) => warnings.push(text),
      error() {},
      hasErrorLogged: () => false,
    };
    const rollupOptions = { input: join(installed, "main.ts"), output: { format: "iife" } };
    const { output } = await build({
      root: installed,
      // With the `worker` condition, dependencies do without a DOM.
      resolve: { conditions: ["worker", "browser"] },
      // A script has none. Only the syntax check uses it, to find its parser in Node.
      define: { "import.meta.url": "undefined" },
      customLogger,
      plugins: [pewter()],
      build: { write: false, chunkSizeWarningLimit: 5000, rollupOptions },
    });
    const printed = [];
    runInNewContext(output[0].code, { console: { log: (text) => printed.push(text) }, TextEncoder });
    expect([printed, warnings]).toEqual([[B_TS], []]);
  });
});

describe("the repository as one package", () => {
  it("lists every package's exports, command and dependencies (if not: npm run sync)", () => {
    const { exports, imports, bin, dependencies } = JSON.parse(
      readFileSync(join(root, "package.json"), "utf8"),
    );
    expect({ exports, imports, bin, dependencies }).toEqual(umbrellaFields());
  });

  it.runIf(LONG)("runs a generator", async () => {
    const directory = project("pewter-js/");
    const installed = join(directory, "node_modules/pewter-js");
    assembleUmbrella(installed);
    cpSync(join(root, "package.json"), join(installed, "package.json"));
    symlinkSync(join(root, "node_modules"), join(installed, "node_modules"));
    await expectToWork(directory, "pewter-js/", join(installed, umbrellaFields().bin.pewter));
  });

  // It installs and builds the last commit from nothing, which takes too long for every run.
  it.runIf(process.env.PEWTER_GIT_INSTALL)(
    "installs from git (set PEWTER_GIT_INSTALL=1)",
    { timeout: 900_000 },
    async () => {
      const directory = project("pewter-js/");
      await run(directory, "npm", "install", `git+file://${root}`);
      await expectToWork(directory, "pewter-js/", "node_modules/.bin/pewter");
    },
  );
});
