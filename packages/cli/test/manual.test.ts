// Follows a page in an empty directory: a fence with `file=PATH` is saved, and a `console` fence is typed.
import { LONG } from "@pewter-js/tooling/judges";
import { root } from "@pewter-js/tooling/workspace";
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { COMMAND, ENV, follow, sandbox } from "./sandbox.js";

const LONG_PAGES = ["command.md", "data.md", "checking.md", "formatters.md", "recipes.md"];

it.concurrent.each(["getting-started.md", ...(LONG ? LONG_PAGES : [])])(
  "%s prints what it shows",
  async (page) => {
    const project = sandbox();
    const markdown = readFileSync(join(root, "docs", page), "utf8");
    expect(markdown).toContain("```console");
    for (const [, path, text] of markdown.matchAll(/^```(?:console|\w+ file=(\S+))\n([^]*?)^```$/gm)) {
      if (path) project.write(path, text);
      for (const [, line, shown] of path ? [] : text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        const script = `${line.replace(/^pewter/, `"${process.execPath}" "${COMMAND}"`)} 2>&1`;
        const { stdout } = await follow(spawn(script, { shell: true, cwd: project.root, env: ENV })).ended;
        expect(stdout, line).toBe(shown);
      }
    }
  },
);
