import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { expect, it } from "vitest";

it("bundles for a web worker, and runs without Node or a DOM", async () => {
  const outDir = temporaryDirectory();
  const entry = join(import.meta.dirname, "browser-entry.ts");
  await build({
    configFile: false,
    logLevel: "error",
    resolve: { conditions: ["worker", "browser", "module"] },
    define: { "process.env.NODE_ENV": '"production"' },
    build: { outDir, minify: false, lib: { entry, name: "bundle", formats: ["iife"], fileName: "page" } },
  });
  const script = readFileSync(join(outDir, "page.iife.js"), "utf8");
  expect(script).not.toContain("browser-external");
  expect(runInNewContext(`${script}; bundle.page`, { TextEncoder }).trimEnd()).toBe(
    "---\na: 1\n---\n\n## *B* &amp; C\n\n- [*B* &amp; C](#b--c)",
  );
});
