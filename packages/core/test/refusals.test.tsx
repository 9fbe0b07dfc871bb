import {
  CopyFile,
  createContentSlot,
  emitDiagnostic,
  For,
  Match,
  Name,
  Output,
  printTree,
  refkey,
  render,
  RenderError,
  renderString,
  renderTree,
  SourceDirectory,
  SourceFile,
} from "@pewter-js/core";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { spawnSync } from "node:child_process";
import { cpSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, it } from "vitest";

const File = (props) => (
  <SourceFile path={props.path} safeName={props.safeName} filetype="text">
    {props.children}
  </SourceFile>
);
const errorsOf = (tree) =>
  render(<Output>{tree}</Output>, { errors: "report" }).diagnostics.map(({ message }) => message);
const Async = async () => "late";

it.each([
  [
    <>
      <File path="a" />
      <CopyFile path="./a" src="x" />
    </>,
    "Two files are written to a.",
  ],
  [
    <>
      <File path="é.txt" />
      <File path={"E\u0301.txt"} />
    </>,
    "differ only in case",
  ],
  [
    <>
      <File path="src/a" />
      <File path="Src/b" />
    </>,
    "src and Src differ only in case",
  ],
  [
    <>
      <File path="a" />
      <File path="a/b" />
    </>,
    "a is both a file and a directory",
  ],
  [
    <>
      <SourceDirectory path="a">
        <File path="b" />
      </SourceDirectory>
      <File path="a" />
    </>,
    "a is both a file and a directory",
  ],
  [<File path="a/../../b" />, "../b is outside the output"],
  [<File path={"..\\b"} />, "../b is outside the output"],
  [<File path="/etc/b" />, "/etc/b is outside the output"],
  [<File path="C:/b" />, "C:/b is outside the output"],
  [<File path="" />, "has no name"],
  [
    <File path="a">
      <File path="b" />
    </File>,
    "b is inside the file a",
  ],
  [<blink />, "<blink> is not an intrinsic"],
  [<Async />, "A promise cannot be a child"],
  [{ id: 1 }, "An object ({ id }) cannot be a child"],
  [new Set(), "Give it to <For"],
  [<For each={{ a: 1 }}>{() => ""}</For>, "`each` must be an array"],
  [<For each={[]}>text</For>, "<For> needs a function"],
  [<Match when>a</Match>, "<Match> is outside a <Switch>"],
  [<Name />, "<Name> is outside a declaration"],
])("refuses case %#", (tree, message) => expect(errorsOf(tree)).toEqual([expect.stringContaining(message)]));

it("makes names from data safe on request", () => {
  const names = [
    "Pet.txt",
    "pet.txt",
    "../a/b:c.txt",
    "CON.txt",
    "index.txt",
    ".txt",
    `${"名".repeat(300)}.txt`,
  ];
  const output = render(
    <Output>
      <For each={names}>{(name) => <File path={name} safeName />}</For>
    </Output>,
  );
  expect(Array.from(output, (file) => file.path)).toEqual([
    "Pet.txt",
    "pet_2.txt",
    "_a_b_c.txt",
    "CON_.txt",
    "index_.txt",
    "_.txt",
    `${"名".repeat(66)}.txt`,
  ]);
});

it("reports all errors together, each with its components", () => {
  const Model = (props) => <>{refkey({ name: props.name }, "input")}</>;
  const tree = (
    <Output>
      <File path="pet.txt">
        <Model name="Pet" />
        <blink />
      </File>
    </Output>
  );
  expect(() => render(tree)).toThrow(RenderError);
  expect(() => render(tree)).toThrow(
    /^The render has 2 errors\.\n\n<blink> is not[^]*\n\nUnresolved refkey: pet\.txt refers to refkey\(\{ name: "Pet", … \}, "input"\), but nothing declares it\.\nGive .*\n {2}at <Model name="Pet"> \(packages\/core\/test\/refusals\.test\.tsx:\d+\)\n {2}at <SourceFile path="pet\.txt"> /,
  );
  expect(printTree(renderTree(refkey("pet")))).toBe("<Unresolved Symbol: refkey[spet]>");
});

it("returns warnings without throwing", () => {
  const Warn = () => void emitDiagnostic({ message: "Careful." });
  expect(render(<Warn />).diagnostics).toMatchObject([
    { message: "Careful.", severity: "warning", componentStack: [{ name: "Warn" }] },
  ]);
});

it("lets a user's exception keep its type and stack, and adds the components", () => {
  const thrown = new RangeError("mine");
  const { stack } = thrown;
  const Fail = () => {
    throw thrown;
  };
  expect(() =>
    render(
      <File path="a">
        <Fail name="x" />
      </File>,
    ),
  ).toThrow(thrown);
  expect(thrown.stack.startsWith(stack)).toBe(true);
  expect(thrown.stack.slice(stack.length)).toMatch(
    /^\nWhile rendering:\n {2}at <Fail name="x"> .*\n {2}at <SourceFile path="a">/,
  );
});

it("refuses the components, refkeys and intrinsics of a second copy of core", () => {
  const copy = temporaryDirectory({});
  for (const name of ["package.json", "dist"])
    cpSync(join(import.meta.dirname, "..", name), join(copy, name), { recursive: true });
  symlinkSync(join(import.meta.dirname, "../node_modules"), join(copy, "node_modules"));
  const other = createRequire(import.meta.url)(join(copy, "dist/index.js"));
  for (const foreign of [<other.SourceFile path="a" filetype="text" />, other.refkey(), other.code`a\nb`]) {
    expect(errorsOf(foreign)).toEqual([expect.stringContaining("Two copies of @pewter-js/core")]);
  }
});

describe("limits", () => {
  /** Runs a generator under a 512 MB heap, and returns the first line of what it printed or threw. */
  function runSmall(body) {
    const script = `import * as p from "@pewter-js/core"; const h = p.createComponent;
      try { console.log(p.renderString((() => { ${body} })()).length); } catch (error) { console.log(error.message); }`;
    const options = { cwd: import.meta.dirname, encoding: "utf8" } as const;
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=512", "--input-type=module", "-e", script],
      options,
    );
    return stdout.split("\n")[0] || stderr;
  }

  it.each([
    [
      "function Tree() { return h(p.Block, { children: [h(Tree, {}), h(Tree, {})] }); } return h(Tree, {});",
      /<Tree>.* is nested in more than 10000 components/,
    ],
    [
      "function Loop() { const list = ['a']; list.unshift(list); return list; } return h(Loop, {});",
      /^<Loop> has arrays or functions nested/,
    ],
    [
      "const n = p.ref(0); const Bump = () => void n.value++; function Spin() { return () => [n.value, h(Bump, {})]; } return h(Spin, {});",
      /^<Spin> never settles/,
    ],
    [
      "const list = p.reactive([0]); return h(p.For, { each: list, children: (n) => list.push(n + 1) });",
      /^<For> never settles: its list has grown/,
    ],
    [
      "const list = p.reactive([0]); return h(p.For, { each: list, children: (n) => list.push(n, n) });",
      /^<For> never settles: its own items/,
    ],
    [
      "function Later() { return h(p.Defer, { children: h(Later, {}) }); } return h(Later, {});",
      /^<Defer> never settles/,
    ],
    [
      "return h(p.For, { each: Array(1e6).fill('ab'), comma: true, space: true, children: (s) => s });",
      /^3999998$/,
    ],
    ["return h(p.List, { children: Array(1e6).fill('a') });", /^1999999$/],
  ])("case %#", (body, expected) => expect(runSmall(body)).toMatch(expected));

  it("stops content that depends on its own absence", () => {
    const Slot = createContentSlot();
    expect(() =>
      renderString(
        <Slot>
          <Slot.WhenEmpty>x</Slot.WhenEmpty>
        </Slot>,
      ),
    ).toThrow(/never settles/);
  });
});
