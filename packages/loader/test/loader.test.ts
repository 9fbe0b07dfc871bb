import { LONG } from "@pewter-js/tooling/judges";
import { root } from "@pewter-js/tooling/workspace";
import pewter from "@pewter-js/loader/vite";
import { join } from "node:path";
import { build } from "vite";
import { expect, it } from "vitest";
import { load, node, project } from "./project.js";

const SOURCES = {
  "gen.tsx": `import { type Children, renderString } from "@pewter-js/core";
    import { Hello } from "./hello.jsx";
    import { Kind, type Unused } from "./kinds.js";
    import { plain } from "./plain.js";
    const tree: Children = <Hello name={Kind[Kind.Cat]}>{plain}</Hello>;
    console.log(renderString(tree));`,
  "hello.tsx":
    "export const Hello = (props: { name: string; children?: string }) => <>Hello {props.name}{props.children}</>;",
  "kinds.ts": "export enum Kind { Cat = <number>1 }\nexport type Unused = 1;",
  "plain.js": 'export const plain = "!";',
};

it("runs a generator with no build step, finding the sources of .js and .jsx imports", () => {
  expect(load(project({ ...SOURCES, "plain.ts": "not the one that exists" }), "gen.tsx")).toMatchObject({
    stdout: "Hello Cat!\n",
    stderr: "",
  });
});

it("finds modules that are imported as for a bundler", () => {
  const files = {
    "gen.ts": 'import "./a.b"; import "./folder";',
    "a.b.tsx": "console.log(1);",
    "folder/index.ts": "console.log(2);",
  };
  expect(load(project(files), "gen.ts").stdout).toBe("1\n2\n");
});

it("reads sources as Windows saves them", () => {
  const saved = {
    "hello.tsx": Buffer.from(`\ufeff${SOURCES["hello.tsx"]}`, "utf16le"),
    "gen.tsx": `\ufeff${SOURCES["gen.tsx"].replaceAll("\n", "\r\n")}`,
  };
  expect(load(project({ ...SOURCES, ...saved }), "gen.tsx").stdout).toBe("Hello Cat!\n");
});

it("gives stack traces that point into the source", () => {
  const source = `import { render } from "@pewter-js/core";
interface Padding {
  a: 1;
}
function Broken(): never {
  throw new Error("boom");
}
render(
  <Broken />,
);`;
  const { stderr } = load(project({ "gen.tsx": source }), "gen.tsx");
  expect(stderr).toMatch(/at Broken \(.*gen\.tsx:6:9\)[^]*at <Broken> \(gen\.tsx:9\)/);
});

it("names the file and line of a syntax error", () => {
  expect(load(project({ "gen.tsx": "\nconst a = <A></B>;" }), "gen.tsx").stderr).toMatch(
    /gen\.tsx: Expected corresponding JSX closing tag for <A>\. \(2:13\)/,
  );
});

it("builds with Vite", async () => {
  const directory = project({
    ...SOURCES,
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    "gen.tsx": `${SOURCES["gen.tsx"].replace("./hello", "@/hello")}\nvoid (<>o = {}</>);`,
  });
  const warnings: string[] = [];
  await build({
    root: directory,
    logLevel: "silent",
    plugins: [pewter({ onWarning: (text) => warnings.push(text) })],
    build: { ssr: "gen.tsx", rollupOptions: { external: /^@pewter-js/ } },
  });
  expect(node(directory, "dist/gen.js").stdout).toBe("Hello Cat!\n");
  expect(warnings).toEqual([expect.stringContaining("gen.tsx:7 has {} in JSX text")]);
});

it.runIf(LONG).each(["react-jsx", "react-jsxdev"])(
  "is not needed with TypeScript's own %s, which type-checks the JSX",
  (jsx) => {
    const compilerOptions = {
      jsx,
      jsxImportSource: "@pewter-js/core",
      module: "nodenext",
      strict: true,
      skipLibCheck: true,
      types: [],
    };
    const directory = project({
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "gen.tsx": `import { For, List, ref, renderString } from "@pewter-js/core";
      const count = ref(0);
      const Count = (props: { key: string }) => (count.value++, props.key);
      // @ts-expect-error: there is no such intrinsic
      void (() => <blink />);
      // @ts-expect-error: the items are numbers
      void (() => <For each={[1]}>{(n) => n.length}</For>);
      console.log(renderString(<List space>{count}<For each={new Map([["k", 1]])}>{(key, n) => <><Count key={key} /><indent>{n}</indent></>}</For></List>));`,
    });
    expect(node(directory, join(root, "node_modules/typescript/bin/tsc")).stdout).toBe("");
    expect(node(directory, "gen.js").stdout).toBe("1 k1\n");
  },
);
