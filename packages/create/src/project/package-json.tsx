import type { Children } from "@pewter-js/core";
import { type Plan, USED_PACKAGES } from "../plan.js";
import { JsonFile } from "./text-file.js";

const TOOLS = { "@types/node": "^20.19.0", typescript: "^6.0.0", vite: "^8.0.0", vitest: "^4.1.0" };

const SCRIPTS = {
  start: "pewter run",
  watch: "pewter run --watch",
  check: "pewter run --check",
  typecheck: "tsc",
  test: "tsc && vitest run",
  "test:watch": "vitest",
};

/** A library shares its user's core, since two copies cannot render together. */
function libraryFields(range: string): object {
  return {
    exports: { ".": { types: "./dist/index.d.ts", default: "./dist/index.js" } },
    files: ["dist"],
    scripts: { ...SCRIPTS, build: "vite build && tsc -p tsconfig.build.json", prepack: "npm run build" },
    peerDependencies: { "@pewter-js/core": range, "@pewter-js/typescript": range },
  };
}

export function PackageJson({ plan }: { plan: Plan }): Children {
  const range = `^${plan.version}`;
  // Every tarball is listed, so that npm does not ask the registry for those that the others depend on.
  const pewter =
    plan.tarballs.length > 0
      ? plan.tarballs.map(({ name, path }) => [name, `file:${path}`])
      : USED_PACKAGES.map((name) => [name, range]);
  const value = {
    name: plan.name,
    version: "0.1.0",
    type: "module",
    ...(plan.kind === "library" ? libraryFields(range) : { private: true, scripts: SCRIPTS }),
    devDependencies: { ...Object.fromEntries(pewter), ...TOOLS },
  };
  return <JsonFile path="package.json" value={value} />;
}
