import { defineConfig } from "vitest/config";
import pewter from "./packages/loader/dist/vite.js";
import { SHORT_RUN } from "./packages/tooling/src/workspace.js";
import { skipReporter } from "./packages/tooling/src/skip-reporter.js";

/** Files that take long as a whole. Single tests ask for `LONG` themselves. */
const LONG_FILES = [
  "packages/cli/test/{formatters,inspect,watch}.test.ts",
  "packages/compat/test/ecosystem.test.ts",
  "packages/loader/test/alloy.test.ts",
];

// Tests import the built packages by name, as users do: run `npm run build` after a change.
export default defineConfig({
  plugins: [pewter()],
  test: {
    include: ["{babel-plugin-jsx,packages/*,samples/*}/test/**/*.test.{ts,tsx}"],
    exclude: ["**/node_modules/**", ...(process.env.PEWTER_LONG ? [] : LONG_FILES)],
    server: { deps: { external: [/\/dist\//] } },
    reporters: ["default", skipReporter],
    setupFiles: ["packages/tooling/src/before-each-file.js"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: [SHORT_RUN],
    pool: "forks",
    isolate: false,
    maxWorkers: 2,
  },
});
