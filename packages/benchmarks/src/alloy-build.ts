import { transformFileSync } from "@babel/core";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const cache = new URL("../.cache/", import.meta.url);

/** Compiles the shared workloads with Alloy's own Babel preset, and points their imports at Alloy. */
export function buildForAlloy(): void {
  mkdirSync(cache, { recursive: true });
  for (const source of ["workloads.tsx", "python.tsx", "go.tsx", "models.ts"]) {
    const result = transformFileSync(fileURLToPath(new URL(`../src/${source}`, import.meta.url)), {
      presets: [require.resolve("@babel/preset-typescript"), require.resolve("@alloy-js/babel-preset")],
      // Its development mode adds source locations, which would slow it down.
      envName: "production",
      configFile: false,
    });
    writeFileSync(
      new URL(source.replace(/tsx?$/, "js"), cache),
      (result?.code ?? "").replaceAll("@pewter-js/", "@alloy-js/"),
    );
  }
}
