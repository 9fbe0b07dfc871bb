import { LONG } from "@pewter-js/tooling/judges";
import { describe, expect, it } from "vitest";
import { sandbox } from "./sandbox.js";

const GENERATOR = `import { Embed, Keep, Output, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
const limit = refkey();
const Operation = (props) => (
  <ts.FunctionDeclaration export name={props.name} parameters={{ maxCount: "number" }}>
    <Keep id="checks" />
    return Math.min(maxCount, <Limit />, 1000000000, 2000000000, 3000000000, 4000000000, 5000000000);
  </ts.FunctionDeclaration>
);
const Limit = () => limit;
export default ({ data }) => (
  <Output namePolicy={ts.createTSNamePolicy()}>
    <ts.SourceFile path="limits.ts">
      <ts.VarDeclaration export name="max-count" refkey={limit}>100</ts.VarDeclaration>;<hbr />
      <ts.VarDeclaration name="maxCount">1</ts.VarDeclaration>;
    </ts.SourceFile>
    <ts.SourceFile path="v1/api.ts"><Operation name={data.name} /></ts.SourceFile>
    <Embed path="run.sh" hook="first">echo</Embed>
    <Embed path="run.sh" hook="second">echo</Embed>
  </Output>
);
`;
const files = {
  "gen.tsx": GENERATOR,
  "d.yaml": "name: delete",
  "limits.ts": "// Not the generated one.",
  "out/run.sh": "echo\n# pewter: first\n# pewter: second\n",
};
const explain = (place: string) => `explain gen.tsx ${place} --data d.yaml`;

describe.concurrent("explain", () => {
  it("prints the components of a line, and the declaration of a reference", async () => {
    expect((await sandbox(files).pewter(explain("v1/api.ts:6"))).stdout).toBe(
      `v1/api.ts:6  return Math.min(maxCount, maxCount_2, 1000000000, 2000000000, 3000000000, 4000000000, 5000000000);

<Output>  gen.tsx:12
  <SourceFile path="v1/api.ts">  gen.tsx:17
    <Operation name="delete">  gen.tsx:17
      <FunctionDeclaration name="delete">  gen.tsx:5  \`return Math.min(maxCount,\` \`, 1000000000, 2000000000, 3000000000, 4000000000, 5000000000);\`
        <Limit>  gen.tsx:7  \`maxCount_2\`

maxCount_2 refers to maxCount, declared at limits.ts:1
  policy: "max-count" became "maxCount", since the name policy recased it
  capture: "maxCount" became "maxCount_2", since a reference would have meant another symbol of that name
  by <VarDeclaration name="max-count">  gen.tsx:14
  by <SourceFile path="limits.ts">  gen.tsx:13
  by <Output>  gen.tsx:12
`,
    );
  });

  it.each([
    ["api.ts:3", 'keyword: "delete" became "delete_"'],
    ["limits.ts:2:7", 'clash: "maxCount" became "maxCount_2"'],
    ["limits.ts:3", "limits.ts has only 2 lines."],
    ["other.ts:1", "The generator does not make other.ts.\nIt makes: limits.ts, v1/api.ts, run.sh"],
  ])("says of %s: %s", async (place, message) => {
    const { stdout, stderr } = await sandbox(files).pewter(explain(place));
    expect(stdout + stderr).toContain(message);
  });

  it("needs no name for the only generator, and says which references caused an import", async () => {
    const config =
      'export default { out: "out", data: "d.yaml", generators: { api: { source: "gen.tsx" } } };';
    const project = sandbox({ ...files, "pewter.config.mjs": config });
    await project.pewter("run");
    project.replace("out/v1/api.ts", "checks {\n", "checks {\n  mine();\n");
    expect((await project.pewter("explain api.ts:1")).stdout).toBe(
      `v1/api.ts:1  import { maxCount as maxCount_2 } from "../limits.js";

It is imported for 1 reference:

maxCount_2 at v1/api.ts:7
  at <Limit> (gen.tsx:7)
  at <FunctionDeclaration name="delete"> (gen.tsx:5)
  at <Operation name="delete"> (gen.tsx:17)
  at <SourceFile path="v1/api.ts"> (gen.tsx:17)
  at <Output> (gen.tsx:12)
`,
    );
    project.write("pewter/generators/other.js", "export default [];");
    expect((await project.pewter("explain api.ts:1")).stderr).toContain("Name one: api, other.");
  });

  it.runIf(LONG)("counts lines as they are on disk, after formatting, keeps and embeds", async () => {
    const project = sandbox(files);
    await project.pewter("run gen.tsx -o out -d d.yaml --format");
    project.replace("out/v1/api.ts", "checks {\n", "checks {\n  check(maxCount);\n");
    const lines = project.read("out/v1/api.ts").split("\n");
    const at = async (place: string) => JSON.parse((await project.pewter(`${explain(place)} --json`)).stdout);

    expect(await at("out/v1/api.ts:5")).toMatchObject({
      text: "check(maxCount);",
      isGenerated: false,
      keep: "checks",
    });
    expect(await at(`out/v1/api.ts:${lines.indexOf("    maxCount_2,") + 1}`)).toMatchObject({
      names: [{ text: "maxCount_2", declaration: { path: "limits.ts", line: 1 } }],
    });
    expect(await at("out/run.sh:1")).toMatchObject({ text: "echo", isGenerated: false });
    expect(await at("out/run.sh:6")).toMatchObject({
      components: [{ children: [{ name: "Embed", source: { lineNumber: 19 } }] }],
    });
  });
});
