import { type Children, code, For, List, refkey, render, Show, shallowReactive } from "@pewter-js/core";
import { JsonArray, JsonObject, JsonObjectProperty, JsonValue, SourceFile } from "@pewter-js/json";
import { filesOf } from "@pewter-js/tooling/judges";
import { expect, it } from "vitest";

const print = (content: Children) =>
  filesOf(render(<SourceFile path="a.json">{content}</SourceFile>))["a.json"];
const Pass = (props: { children?: Children }) => props.children;
const name = "x";

it.each<[Children, unknown[]]>([
  [
    [1, 2],
    [1, 2],
  ],
  [
    ["true", '"a"', "{}"],
    [true, "a", {}],
  ],
  [
    [1, <JsonValue jsValue={2} />, 3],
    [1, 2, 3],
  ],
  [
    [<Pass>1</Pass>, <Pass>{[2, 3]}</Pass>],
    [1, 2, 3],
  ],
  [<For each={[1, 3]}>{(n) => [n, n + 1]}</For>, [1, 2, 3, 4]],
  [<Show when>{[1, 2]}</Show>, [1, 2]],
  [
    <List>
      {1}
      {2}
    </List>,
    [1, 2],
  ],
  [
    <>
      {1}, {2}
    </>,
    [1, 2],
  ],
  [<>"{name}"</>, ["x"]],
  [[1, 2].map((n) => <>"v{n}"</>), ["v1", "v2"]],
  [
    <>
      -{1}.{5}
    </>,
    [-1.5],
  ],
  [<>{5}000</>, [5000]],
  [code`{ "a": ${1} }`, [{ a: 1 }]],
])("text in an array is its elements, and is counted %#", (children, values) => {
  for (const content of [children, <Pass>{children}</Pass>]) {
    const last = refkey();
    const text = print(
      <JsonArray>
        {content}
        <JsonValue refkey={last} jsValue={last} />
      </JsonArray>,
    );
    expect(JSON.parse(text)).toEqual([...values, `#/${values.length}`]);
  }
});

it("keeps the separators that a component wrote", () => {
  expect(
    print(
      <JsonArray>
        <Pass>
          {1} , {2},{3}
        </Pass>
      </JsonArray>,
    ),
  ).toBe("[1 , 2,3]\n");
  expect(
    print(
      <JsonArray>
        <Pass>
          "{1}
          <Pass>{2}</Pass>"
        </Pass>
      </JsonArray>,
    ),
  ).toBe('["12"]\n');
});

it("parts properties, as text or as elements", () => {
  const text = print(
    <JsonObject>
      {["a", "b"].map((key) => `"${key}": 1`)}
      <Pass>
        {["c", "d"].map((key) => (
          <>
            "{key}": {2}
          </>
        ))}
        {["e", "f"].map((key) => (
          <JsonObjectProperty name={key}>
            {1}.{5}
          </JsonObjectProperty>
        ))}
      </Pass>
    </JsonObject>,
  );
  expect(JSON.parse(text)).toEqual({ a: 1, b: 1, c: 2, d: 2, e: 1.5, f: 1.5 });
});

it.each<Children[]>([[[1, 2]], [[1, <JsonValue jsValue={2} />]], [[<Pass>{1}</Pass>, <Pass>{2}</Pass>]]])(
  "refuses two numbers in the place of one %#",
  (children) => {
    const property = <JsonObjectProperty name="a">{children}</JsonObjectProperty>;
    for (const content of [children, <JsonObject>{property}</JsonObject>])
      expect(() => print(content)).toThrow("is not valid JSON");
  },
);

it("follows a reactive array in a component", () => {
  const numbers = shallowReactive([1]);
  const Numbers = () => numbers;
  const Add = () => void numbers.push(2);
  expect(
    JSON.parse(
      print([
        <JsonArray>
          <Numbers />
        </JsonArray>,
        <Add />,
      ]),
    ),
  ).toEqual([1, 2]);
});
