// A Vitest reporter that says which tests were skipped, and what this machine or run lacks for them.
import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { hasGo } from "./go.js";
import { hasPython } from "./python.js";
import { hasSerde } from "./rust.js";
import { root } from "./workspace.js";

/** @param {string} command */
const isInstalled = (command) => !spawnSync(command, ["--version"]).error;

/** @type {[string, () => boolean][]} What tests may need, and whether it is there. */
const NEEDS = [
  ["Python 3.10 or later", hasPython],
  ["pydantic 2", () => hasPython("pydantic_core", "typing_extensions")],
  ["Go", hasGo],
  ["Cargo with serde", hasSerde],
  ["cc and make", () => isInstalled("cc") && isInstalled("make")],
  ["Chromium", () => isInstalled("chromium")],
];

const VARIABLES = ["PEWTER_LONG", "PEWTER_PYRIGHT", "PEWTER_TARBALLS", "PEWTER_GIT_INSTALL"];

/** @type {import("vitest/reporters").Reporter} */
export const skipReporter = {
  onTestRunEnd(modules) {
    const files = modules.flatMap(({ moduleId, children }) => {
      const { length } = [...children.allTests("skipped")];
      return length > 0 ? `  ${length} in ${relative(root, moduleId)}` : [];
    });
    if (files.length === 0) return;
    const missing = NEEDS.filter(([, isThere]) => !isThere()).map(([name]) => name);
    const unset = VARIABLES.filter((name) => !process.env[name]);
    const reasons = [
      ...(missing.length > 0 ? [`Not installed: ${missing.join(", ")}.`] : []),
      ...(unset.length > 0 ? [`Not set: ${unset.join(", ")}. See docs/contributing.md.`] : []),
    ];
    console.log(["Skipped tests:", ...files.sort(), ...reasons].join("\n"));
  },
};
