import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { expect, it } from "vitest";

it("bundles for a browser, and runs with none of Node's globals", async () => {
  const outDir = temporaryDirectory();
  await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      outDir,
      minify: false,
      lib: {
        entry: join(import.meta.dirname, "../dist/index.js"),
        name: "writer",
        formats: ["iife"],
        fileName: "a",
      },
    },
  });
  const program = `
    const [files, key] = [writer.createFiles(), writer.external("<math.h>", "sin")];
    files.open("src/a.c").block("void f() {", (w) => w.line("$f(0);", [key])).toString();`;
  const bundle = readFileSync(join(outDir, "a.iife.js"), "utf8");
  expect(bundle).not.toContain("browser-external");
  expect(runInNewContext(bundle + program, { TextEncoder })).toBe(
    "#include <math.h>\n\nvoid f() {\n    sin(0);\n}\n",
  );
});
