import { expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const GENERATOR = `import * as py from "@pewter-js/python";
export default ({ data }) => (
  <py.SourceFile path="a.py" notcie>
    <py.DataclassDeclaration name="A">
      {data.api.fields.map((name) => <py.VarDeclaration name={name} type={data.typo} />)}
    </py.DataclassDeclaration>
  </py.SourceFile>
);`;

const FILES = {
  "gen.tsx": GENERATOR,
  "data/1.yaml": "api: { fields: [a, b], tags: [x] }",
  "data/2.yaml": "api: { fields: [c, d, e], tags: [x] }",
};

it.concurrent("warns once of each mistake, on a second run too", async () => {
  const p = sandbox(FILES);
  await p.pewter("run gen.tsx --out out --data data");
  const { stderr } = await p.pewter("run gen.tsx --out out --data data");
  expect(stderr.match(/^warning/gm)).toHaveLength(3);
  expect(stderr).toContain("gen.tsx:3 gives <SourceFile> `notcie`");
  expect(stderr).toMatch(/"api\.fields" in data.2\.yaml replaces 2 items/);
  expect(stderr).toMatch(/The type of "c" is undefined[^]*This happens 3 times[^]*gen\.tsx:5/);
});

it.concurrent("lets a file that is named override an array", async () => {
  const { stderr } = await sandbox(FILES).pewter("run gen.tsx --out out --data data/1.yaml data/2.yaml");
  expect(stderr).not.toContain("replaces");
  expect(stderr).toContain("notcie");
});
