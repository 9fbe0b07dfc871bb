import { PROPS_TABLE, propsTable, readApi, writeReference } from "@pewter-js/docs";
import { root } from "@pewter-js/tooling/workspace";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";

const api = readApi();

it("the API reference is up to date (if not: npm run docs)", async () => {
  const { changes, left } = await writeReference(api, true);
  expect(changes.map(({ path }) => path)).toEqual([]);
  expect(left).toContain("core.md");
});

it("the JSX transform's table of props is up to date (if not: npm run docs)", () => {
  expect(readFileSync(PROPS_TABLE, "utf8")).toBe(propsTable());
});

it("the guides and samples use no deprecated name", () => {
  const pages = readdirSync(join(root, "docs")).filter((name) => /^(?!migrating|several).*\.md$/.test(name));
  const sources = readdirSync(join(root, "samples")).flatMap((sample) =>
    readdirSync(join(root, "samples", sample, "src"), { recursive: true })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => `../samples/${sample}/src/${name}`),
  );
  const names = api
    .flatMap(({ entryPoints: [main] }) => main.exports)
    .filter(({ doc }) => doc.startsWith("Deprecated."))
    .map(({ name }) => name);
  expect(names).toContain("VariableDeclaration");
  const deprecated = new RegExp(`(?:\\b(?:py|go)\\.|\`)(?:${names.join("|")})\\b`);
  expect(
    [...pages, ...sources].filter((path) => deprecated.test(readFileSync(join(root, "docs", path), "utf8"))),
  ).toEqual([]);
});

it("every export has TSDoc", () => {
  const entries = api
    .flatMap(({ entryPoints }) => entryPoints)
    .filter(({ specifier }) => !specifier.endsWith("/stc"));
  const bare = entries.flatMap(({ specifier, exports }) =>
    exports.filter(({ doc, from }) => !doc && !from).map(({ name }) => `${specifier}: ${name}`),
  );
  expect(bare).toEqual([]);
});

it("every relative link of the manual leads somewhere, and the README lists every page", () => {
  const pages = readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`);
  const linksIn = (page) => {
    const prose = readFileSync(join(root, page), "utf8").replace(/^(`{3,})[^]*?^\1$|`[^`\n]*`/gm, "");
    return Array.from(prose.matchAll(/\]\((?!\w+:)([^)#]+)/g), ([, target]) => join(dirname(page), target));
  };
  expect(
    ["README.md", ...pages].flatMap(linksIn).filter((target) => !existsSync(join(root, target))),
  ).toEqual([]);
  expect(pages.filter((page) => !linksIn("README.md").includes(page))).toEqual([]);
});
