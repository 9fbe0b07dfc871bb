import js from "@eslint/js";
import { createTypeScriptImportResolver } from "eslint-import-resolver-typescript";
import { importX } from "eslint-plugin-import-x";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const ALLOY = { group: ["@alloy-js/*"], message: "Only benchmarks and compat may use Alloy." };
const NODE = {
  group: ["node:*"],
  message: "Rendering must work in a browser: only disk/ and components/inputs/ use Node.",
};

/** The folders of each package, from the ground up. Each imports only from the floors below its own. */
const FLOORS = {
  core: [
    "collections running",
    "diagnostics tree",
    "keys output reactive",
    "elements regions",
    "symbols values",
    "lock references",
    "evaluate print",
    "link",
    "disk render",
    "components language trace",
    "exports testing",
  ],
  typescript: ["names style", "symbols", "libraries", "grammar", "link", "declaring", "components"],
  python: ["text", "format names", "symbols", "libraries", "link", "components"],
  go: ["text", "format names", "symbols", "libraries", "link", "components"],
  markdown: ["layout", "inline", "links mdx", "blocks"],
  cli: [
    "data page terminal",
    "scaffold watch",
    "modules",
    "project",
    "load programs",
    "provenance",
    "format",
    "run",
    "verify",
    "commands",
  ],
};

const floorRules = Object.entries(FLOORS).flatMap(([name, floors]) => {
  const at = (folder) => `${import.meta.dirname}/packages/${name}/src/${folder}`;
  return floors.flatMap((floor, height) =>
    floor.split(" ").flatMap((folder) => {
      const others = floors
        .slice(height)
        .join(" ")
        .split(" ")
        .filter((other) => other !== folder);
      const message = `${folder}/ imports only from the floors below it: see FLOORS in eslint.config.js.`;
      return others.length > 0 ? { target: at(folder), from: others.map(at), message } : [];
    }),
  );
});

export default defineConfig(
  { ignores: ["**/dist", "**/generated", "**/.cache"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      "no-undef": "off", // The type checker knows the globals.
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  {
    ignores: ["packages/{benchmarks,compat}/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [ALLOY] }] },
  },
  {
    files: ["packages/{core,typescript,python,go,json,markdown,writer}/src/**"],
    ignores: ["packages/core/src/{disk,components/inputs}/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [ALLOY, NODE] }] },
  },
  {
    files: ["**/src/**/*.{js,ts,tsx}"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".js", ".ts", ".tsx"],
      "import-x/ignore": ["/dist/", "node_modules"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createTypeScriptImportResolver()],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  {
    files: [`packages/{${Object.keys(FLOORS)}}/src/*/**`],
    rules: { "import-x/no-restricted-paths": ["error", { zones: floorRules }] },
  },
  {
    files: ["**/src/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
);
