import { type Children, CopyFile, For, Output } from "@pewter-js/core";
import type { Plan } from "../plan.js";
import { Emitter } from "./emitter.js";
import { Library } from "./library.js";
import { PackageJson } from "./package-json.js";
import { Readme } from "./readme.js";
import { JsonFile, TextFile } from "./text-file.js";

const COMPILER_OPTIONS = {
  target: "es2023",
  module: "nodenext",
  types: ["node"],
  strict: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
  // Pewter's own transform does not read this. It is for tsx and Bun, which take "preserve" to mean React.
  jsx: "react-jsx",
  jsxImportSource: "@pewter-js/core",
};

const VITEST_CONFIG = `import pewter from "@pewter-js/loader/vite";
import { defineConfig } from "vitest/config";

export default defineConfig({ plugins: [pewter()] });
`;

/** Every file of a new project. */
export function Project({ plan }: { plan: Plan }): Children {
  const ignored = ["node_modules", "dist", ".pewter-backup", ".pewter-pending"];
  return (
    <Output>
      <PackageJson plan={plan} />
      <Readme plan={plan} />
      <JsonFile
        path="tsconfig.json"
        value={{ compilerOptions: COMPILER_OPTIONS, exclude: ["node_modules", "dist"] }}
      />
      <TextFile path="vitest.config.ts">{VITEST_CONFIG}</TextFile>
      <TextFile path=".gitignore">{`${ignored.join("\n")}\n`}</TextFile>
      {plan.kind === "library" ? <Library /> : <Emitter />}
      <For each={plan.tarballs}>{({ path, source }) => <CopyFile path={path} src={source} />}</For>
    </Output>
  );
}
