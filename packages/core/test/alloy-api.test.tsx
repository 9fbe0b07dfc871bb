// What Alloy's own packages and compiled emitters count on.
import * as core from "@pewter-js/core";
import { BasicScope, BasicSymbol, Output, refkey, render, SourceFile, writeOutput } from "@pewter-js/core";
import "@pewter-js/core/testing";
import { createRequire } from "node:module";
import { afterEach, expect, it, vi } from "vitest";
import { File, project } from "./project.js";

const LENIENT = Symbol.for("pewter.lenient");
afterEach(() => {
  delete globalThis[LENIENT];
  vi.restoreAllMocks();
});

const Reference = (props) =>
  core.symbolForRefkey(props.refkey).value?.name ?? core.unresolvedRefkey(props.refkey);
const Source = (props) => <SourceFile path="a.txt" filetype="text" reference={Reference} {...props} />;

it("an external makes its symbols before the children run", () => {
  const key = refkey();
  const library = {
    [core.getSymbolCreatorSymbol()]: (binder) => new BasicSymbol("List", undefined, { binder, refkeys: key }),
  };
  expect(
    <Output externals={[library, {}]}>
      <Source>{key}</Source>
    </Output>,
  ).toRenderStrictly("List");
});

it("unresolved text is an error, unless the declaration comes later", () => {
  const key = refkey();
  expect(() => render(<Source>{key}</Source>)).toThrow("Unresolved refkey: a.txt has <Unresolved Symbol");
  expect(
    <Source>
      {key}
      <core.Scope>
        <core.Declaration name="later" refkey={key} />
      </core.Scope>
    </Source>,
  ).toRenderStrictly("later");
});

it("a deleted symbol knows its owner", () => {
  const owner = new BasicSymbol("Owner", new BasicScope("scope", undefined).symbols);
  const member = new BasicSymbol("member", owner.staticMembers);
  member.delete();
  expect([member.ownerSymbol, owner.staticMembers.has(member), owner.staticMembers.size]).toEqual([
    owner,
    false,
    0,
  ]);
});

it("toRenderTo takes asymmetric matchers", () => {
  const tree = [<File path="a">one</File>, <File path="b">two</File>];
  expect(tree).toRenderTo({ a: expect.anything(), b: expect.stringContaining("w") });
  expect(tree).not.toRenderTo({ a: "one", b: expect.stringContaining("x") });
  expect("text").toRenderTo(expect.stringMatching(/^t/));
});

it("split and merged props can be assigned to", () => {
  const [plain, live] = [{ a: 1 }, core.reactive({ a: 1 })];
  const results = [
    core.splitProps(plain, ["a"])[0],
    core.splitProps(live, ["b"])[1],
    core.defaultProps(plain, { b: 2 }),
  ];
  for (const result of results) result.a = 3;
  expect([results.map(({ a }) => a), plain.a, live.a]).toEqual([[3, 3, 3], 1, 3]);
});

it("a union set holds a member for as long as any subset does", () => {
  const item = core.reactive({ name: "a" });
  const subsets = [core.shallowReactive(new Set([item])), core.shallowReactive(new Set([item]))];
  const union = new core.ReactiveUnionSet();
  for (const subset of subsets) union.addSubset(subset);
  const [index, size] = [union.createIndex(({ name }) => name), core.computed(() => union.size)];
  item.name = "b";
  subsets[0].clear();
  core.flushJobs();
  expect([size.value, [...index.keys()]]).toEqual([1, ["b"]]);
  subsets[1].clear();
  core.flushJobs();
  expect([size.value, index.size]).toEqual([0, 0]);
});

it("under the loader for Alloy, what Alloy lets pass is a warning", async () => {
  globalThis[LENIENT] = true;
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const p = project();
  const tree = [
    <File path="a">1</File>,
    <File path="a">
      2<File path="b">3</File>
    </File>,
  ];
  await writeOutput(render(<Output>{tree}</Output>), p.directory);
  expect(p.files()).toEqual({ a: "23\n", b: "3\n" });
  expect(warn.mock.calls.join()).toMatch(/b is inside the file a[^]*Two files are written to a/);
  expect(() =>
    render(
      <Output>
        <File path="../a" />
      </Output>,
    ),
  ).toThrow("outside the output directory");
  expect(() =>
    render(
      <File path="a">
        <core.Name />
      </File>,
    ),
  ).toThrow("outside a declaration");
});

it("a ref from another copy of Vue gets a warning", () => {
  const other = createRequire(import.meta.url)("@vue/reactivity/dist/reactivity.cjs.prod.js");
  expect(other.ref("a")).toHaveDiagnostics([{ message: /another copy of Vue/, severity: "warning" }]);
  expect(core.ref("a")).toHaveDiagnostics([]);
});
