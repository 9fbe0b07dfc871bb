import { root } from "@pewter-js/tooling/workspace";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { load, node, nodeWith, project, REGISTER } from "./project.js";

/** Stand-ins for Alloy's packages. Its core must never be what the language package gets. */
const ALLOY = Object.fromEntries(
  Object.entries({
    core: 'export const renderString = () => "Alloy\'s own";',
    "core-extras": 'export const extra = "extra";',
    python: 'export { renderString } from "@alloy-js/core"; export * from "./dist/more.js";',
  }).flatMap(([name, source]) => [
    [
      `node_modules/@alloy-js/${name}/package.json`,
      JSON.stringify({ name: `@alloy-js/${name}`, type: "module", exports: "./index.js" }),
    ],
    [`node_modules/@alloy-js/${name}/index.js`, source],
    [
      `node_modules/@alloy-js/${name}/dist/more.js`,
      'export { createComponent } from "@alloy-js/core/jsx-runtime";',
    ],
  ]),
);

it("loader/alloy swaps the packages that Pewter replaces and no others, and is lenient unless told not to be", () => {
  const directory = project({
    ...ALLOY,
    "gen.js": `import { renderString } from "@alloy-js/core";
      import { List } from "@alloy-js/core/components";
      import { JsonValue } from "@alloy-js/json/stc";
      import { extra } from "@alloy-js/core-extras";
      import * as python from "@alloy-js/python";
      console.log(renderString(["a", 1]), extra, python.renderString === renderString, globalThis[Symbol.for("pewter.lenient")]);`,
    "typed.ts": 'import "./gen.js"; enum Compiled {}',
  });
  const alloy = ["--import", "@pewter-js/loader/alloy"];
  expect(node(directory, ...alloy, "gen.js")).toEqual({
    status: 0,
    stdout: "a1 extra true true\n",
    stderr: "",
  });
  for (const flags of [
    [...alloy, ...REGISTER],
    [...REGISTER, ...alloy],
  ])
    expect(nodeWith({ PEWTER_STRICT: "1" }, directory, ...flags, "typed.ts").stdout).toBe(
      "a1 extra true undefined\n",
    );
});

it("under loader/alloy, a member's keyword is escaped as a parameter's is, and a word in pieces stays whole", () => {
  const directory = project({
    "gen.js": `import { createComponent as h, Output, render } from "@alloy-js/core";
      import * as ts from "@alloy-js/typescript";
      const namePolicy = ts.createTSNamePolicy();
      const children = [
        h(ts.InterfaceExpression, { children: h(ts.InterfaceMember, { name: "break", type: "1" }) }),
        namePolicy.getName("break", "interface-member"),
        h(ts.ArrayExpression, { children: ["pet", "Schema"] }),
      ];
      const file = h(ts.SourceFile, { path: "a.ts", children: children.map((child) => [child, " "]) });
      console.log(render(h(Output, { namePolicy, children: file })).contents[0].contents);`,
  });
  symlinkSync(join(root, "packages/typescript"), join(directory, "node_modules/@pewter-js/typescript"));
  const { stdout, stderr } = node(directory, "--import", "@pewter-js/loader/alloy", "gen.js");
  expect(stderr + stdout.replace(/\s+/g, " ")).toBe("{ break_: 1 } break_ [petSchema] ");
});

const COMPARISON = `import * as python from "@alloy-js/python";
  import { renderString } from "@pewter-js/core";
  import { createComponent } from "@pewter-js/core/jsx-runtime";
  import * as alloy from "@alloy-js/core";
  const found = [python.renderString === renderString, python.createComponent === createComponent, alloy.renderString()];`;

it("the loader gives Alloy's language packages the project's core, and leaves other imports of Alloy alone", () => {
  const directory = project({ ...ALLOY, "gen.ts": `${COMPARISON} console.log(...found);` });
  expect(load(directory, "gen.ts")).toEqual({ status: 0, stdout: "true true Alloy's own\n", stderr: "" });
});

it("so does the plugin under Vitest, where it prints warnings too", () => {
  const directory = project({
    ...ALLOY,
    "vitest.config.js":
      'import pewter from "@pewter-js/loader/vite"; export default { plugins: [pewter()] };',
    "a.test.tsx": `${COMPARISON} import { expect, it } from "vitest";
      it("shares", () => expect(found).toEqual([true, true, "Alloy's own"]), void (<>{}</>));`,
  });
  symlinkSync(join(root, "node_modules/vitest"), join(directory, "node_modules/vitest"));
  expect(node(directory, "node_modules/vitest/vitest.mjs", "run")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("warning: a.test.tsx:6 has {} in JSX text"),
  });
});
