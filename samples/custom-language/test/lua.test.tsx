import { type Children, For, Output, refkey, render } from "@pewter-js/core";
import { Def, external, Module, Value, Variable } from "@pewter-js/sample-custom-language";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { execFileSync, spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";

const [a, b, c, d] = [refkey(), refkey(), refkey(), refkey()];
const dumps = external("json", "dumps");
const len = external("builtins", "len");
const generate = (modules: Children) => filesOf(render(<Output>{modules}</Output>));
const Print = (props: { value: unknown }) => (
  <>
    print({dumps}(<Value jsValue={props.value} />
    ))
  </>
);

const shop = [
  <Module path="shop/limits.py">
    <Variable name="limit" refkey={a}>
      100
    </Variable>
    <Def name="class" />
  </Module>,
  <Module path="main.py">
    <Def
      name="page"
      refkey={b}
      parameters={[
        { name: "limit", refkey: c },
        { name: "len", refkey: d },
      ]}
    >
      <>
        return [{c}, {a}, {len}({d})]
      </>
    </Def>
    <Print value={<>{b}(5, "abc")</>} />
  </Module>,
];

it("imports what is used, under an alias where a parameter would hide it", () => {
  expect(generate(shop)).toEqual({
    "shop/limits.py": "limit = 100\ndef class_():\n    pass\n",
    "main.py": `from json import dumps
from shop.limits import limit as limit_2

def page(limit, len):
    return [limit, limit_2, __import__("builtins").len(len)]
print(dumps(page(5, "abc")))
`,
  });
});

it.each([
  [
    <Module path="main.py">
      <Def name="f" parameters={[{ name: "x", refkey: a }]} />
      {a}
    </Module>,
    "not in scope",
  ],
  [
    [
      <Module path="my-lib.py">
        <Def name="f" refkey={a} />
      </Module>,
      <Module path="main.py">{a}</Module>,
    ],
    "cannot import my-lib.py",
  ],
  [<Def name="f" />, "outside Python"],
])("refuses what would not run %#", (modules, message) => expect(() => generate(modules)).toThrow(message));

describe("run with python3", () => {
  const isMissing = spawnSync("python3", ["--version"]).error !== undefined;
  const names = ["def", "None", "3d", "x-id", "x_id", "", "ﬁle", "file", "dumps", "print", "größe"];
  const keys = names.map(() => refkey());
  const data = { 'say "hi"\n\\': [null, true, -0, 1.5e300, "\u2028😀\0\ud800"] };

  it.for<[string, Children, unknown]>([
    ["a parameter captures no import and no built-in", shop, [5, 100, 3]],
    [
      "any name is legal and distinct",
      [
        <Module path="names/__init__.py">
          <For each={names}>
            {(name, i) => (
              <Variable name={name} refkey={keys[i]}>
                {i}
              </Variable>
            )}
          </For>
        </Module>,
        <Module path="main.py">
          <Print value={keys} />
        </Module>,
      ],
      names.map((_, i) => i),
    ],
    [
      "a local captures no function of its module",
      <Module path="main.py">
        <Def name="parse" refkey={a}>
          return 7
        </Def>
        <Def name="run" refkey={b}>
          <Variable name="parse" refkey={c}>
            {a}()
          </Variable>
          <>return {c}</>
        </Def>
        <Print value={<>{b}()</>} />
      </Module>,
      7,
    ],
    [
      "values come back",
      <Module path="main.py" notice>
        <Print value={data} />
      </Module>,
      data,
    ],
  ])("%s", ([, modules, expected], { skip }) => {
    skip(isMissing, "python3 is not installed");
    const cwd = temporaryDirectory(generate(modules));
    expect(JSON.parse(execFileSync("python3", ["main.py"], { cwd, encoding: "utf8" }))).toEqual(expected);
  });
});
