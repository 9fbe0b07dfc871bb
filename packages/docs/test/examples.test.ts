// Runs each example of the manual. docs/contributing.md describes how examples are marked.
import * as core from "@pewter-js/core";
import { filesOf } from "@pewter-js/tooling/judges";
import { root } from "@pewter-js/tooling/workspace";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";

const cache = join(import.meta.dirname, "../.cache");
mkdirSync(cache, { recursive: true });

const IMPLICIT_IMPORTS = [
  [/\bts\./, 'import * as ts from "@pewter-js/typescript";'],
  [/\bjson\./, 'import * as json from "@pewter-js/json";'],
  [/\bpy\.[A-Za-z]+[ (>.]/, 'import * as py from "@pewter-js/python";'],
  [/\bgo\.[A-Za-z]+[ (>.]/, 'import * as go from "@pewter-js/go";'],
  [/\bmd\./, 'import * as md from "@pewter-js/markdown";'],
  [/\bcreateWriter\b/, 'import { createWriter } from "@pewter-js/writer";'],
];

/** An example with no import of its own gets those of the names that it uses and does not declare. */
function withImports(code) {
  if (/^import /m.test(code)) return code;
  const words = new Set(code.match(/\w+/g));
  const isDeclared = (name) => new RegExp(`^(const|function|class) ${name}\\b`, "m").test(code);
  const names = Object.keys(core).filter((name) => words.has(name) && !isDeclared(name));
  const imports = IMPLICIT_IMPORTS.filter(([use]) => use.test(code)).map(([, statement]) => statement);
  // Imports are hoisted, and at the end they leave a leading comment and the line numbers alone.
  return [code, `import { ${names.join(", ")} } from "@pewter-js/core";`, ...imports].join("\n");
}

function examplesIn(markdown) {
  const examples = [];
  for (const match of markdown.matchAll(/^(`{3,})\w* (example|output|error)(?:=(\S+))?\n([^]*?)^\1$/gm)) {
    const [, , kind, path, text] = match;
    const line = markdown.slice(0, match.index).split("\n").length;
    if (kind === "example") examples.push({ line, code: text, results: [] });
    else examples.at(-1).results.push({ kind, path, text });
  }
  return examples;
}

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith(".md"))
  .map((page) => ({ page, examples: examplesIn(readFileSync(join(root, page), "utf8")) }))
  .filter(({ examples }) => examples.length > 0);

// An example that is itself a test is run as one.
for (const [, code] of readFileSync(join(root, "docs/testing.md"), "utf8").matchAll(
  /^```tsx test\n([^]*?)^```$/gm,
)) {
  const file = join(cache, "testing.tsx");
  writeFileSync(file, code);
  await import(file);
}

describe.each(pages)("$page", ({ page, examples }) => {
  it.each(examples)("line $line prints what it shows", async ({ line, code, results }) => {
    const file = join(cache, `${page.replace(/\W/g, "-")}-${line}.tsx`);
    writeFileSync(file, withImports(code));
    const { default: tree } = await import(file);
    expect(results).not.toEqual([]);
    for (const { kind, path, text } of results) {
      if (kind === "error") {
        const { diagnostics } = await core.renderAsync(tree, { errors: "report" });
        const withoutPlaces = (message) => message.replace(/\n {2}at <.*| at <.*/g, "").trimEnd();
        expect(withoutPlaces(diagnostics.map(core.formatDiagnostic).join("\n\n"))).toBe(withoutPlaces(text));
      } else if (path) expect(filesOf(await core.renderAsync(tree))[path]).toBe(text);
      else expect(core.renderString(tree, { insertFinalNewLine: true })).toBe(text);
    }
  });
});
