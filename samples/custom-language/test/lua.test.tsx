import { type Children, code, Output, refkey, render } from "@pewter-js/core";
import { Def, external, Module, Value, Variable } from "@pewter-js/sample-custom-language";
import { filesOf } from "@pewter-js/tooling/judges";
import { expect, it } from "vitest";
import { LuaFactory } from "wasmoon";

const [a, b, c, d] = [refkey(), refkey(), refkey(), refkey()];
const [floor, type] = [external("math", "floor"), external("_G", "type")];
const generate = (modules: Children) => filesOf(render(<Output>{modules}</Output>));

/** What main.lua declares as `result`. */
async function run(modules: Children): Promise<unknown> {
  const factory = new LuaFactory();
  for (const [path, text] of Object.entries(generate(modules))) await factory.mountFile(path, text);
  return (await factory.createEngine()).doString('return require("main").result');
}

const shop = [
  <Module path="shop/limits.lua">
    <Variable name="limit" refkey={a}>
      100
    </Variable>
    <Def name="end" />
  </Module>,
  <Module path="main.lua">
    <Def
      name="page"
      refkey={b}
      parameters={[
        { name: "limit", refkey: c },
        { name: "type", refkey: d },
      ]}
    >
      {code`return {${floor}(${c}), ${a}, ${type}(${d})}`}
    </Def>
    <Variable name="result">{b}(5.5, "abc")</Variable>
  </Module>,
];

it("requires what is used, under an alias where a parameter would hide it", async () => {
  expect(generate(shop)).toEqual({
    "shop/limits.lua":
      "local limit = 100\nlocal function end_()\nend\nreturn { limit = limit, end_ = end_ }\n",
    "main.lua": `local floor = require("math").floor
local limit_2 = require("shop.limits").limit

local function page(limit, type)
  return {floor(limit), limit_2, _G.type(type)}
end
local result = page(5.5, "abc")
return { page = page, result = result }
`,
  });
  expect(await run(shop)).toEqual([5, 100, "string"]);
});

it("keeps apart names that are keywords, or that clash once they are legal", async () => {
  const names = ["end", "end_", "a-b", "a b", "2x", "", "require", "_ENV"];
  const keys = names.map(() => refkey());
  const modules = [
    <Module path="names.lua">
      {names.map((name, i) => (
        <Variable name={name} refkey={keys[i]}>
          {i}
        </Variable>
      ))}
    </Module>,
    <Module path="main.lua">
      <Variable name="result">
        <Value jsValue={keys} />
      </Variable>
    </Module>,
  ];
  expect(await run(modules)).toEqual([...names.keys()]);
});

it("writes values that come back exactly", async () => {
  const value = { 'a"\\': ["\r\n1\t", "é😀", true, -1.5], end: { x: 1 } };
  expect(
    await run(
      <Module path="main.lua">
        <Variable name="result">
          <Value jsValue={value} />
        </Variable>
      </Module>,
    ),
  ).toEqual(value);
});

it.each([
  [
    <Module path="main.lua">
      <Def name="f" parameters={[{ name: "x", refkey: a }]} />
      {a}
    </Module>,
    "not in scope there",
  ],
  [
    [
      <Module path="a.b.lua">
        <Def name="f" refkey={a} />
      </Module>,
      <Module path="main.lua">{a}</Module>,
    ],
    "Lua cannot require a.b.lua",
  ],
  [
    <Module path="main.lua">
      <Value jsValue={{ x: [NaN] }} />
    </Module>,
    "jsValue.x[0] is NaN",
  ],
  [<Def name="f" />, "declared outside Lua"],
])("refuses what cannot work: %#", (modules, message) => {
  expect(() => generate(modules)).toThrow(message);
});
