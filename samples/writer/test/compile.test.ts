import { render } from "@pewter-js/core";
import files from "@pewter-js/sample-writer";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { execFileSync, spawnSync } from "node:child_process";
import { it } from "vitest";

const output = filesOf(render(files));
const javaFiles = Object.keys(output).filter((path) => path.endsWith(".java"));

it.for([
  {
    tool: "rustc",
    options: ["-D", "warnings", "--edition", "2021", "rust/src/main.rs"],
    program: ["./main"],
  },
  {
    tool: "javac",
    options: ["-Xlint:all", "-Werror", "-d", "classes", ...javaFiles],
    program: ["java", "-cp", "classes", "app.Main"],
  },
])("$tool compiles a door that works", ({ tool, options, program: [program, ...args] }, { expect, skip }) => {
  skip(spawnSync(tool, ["--version"]).status !== 0, `${tool} is not installed`);
  const settings = { cwd: temporaryDirectory(output), encoding: "utf8" } as const;
  execFileSync(tool, options, settings);
  const states = execFileSync(program, [...args, "turn", "push", "turn", "push"], settings);
  expect(states.trim().split(/\r?\n/)).toEqual(["Locked", "Locked", "Closed", "Open"]);
});
