import {
  type Children,
  For,
  Output,
  refkey,
  render,
  shallowReactive,
  SourceDirectory,
} from "@pewter-js/core";
import * as json from "@pewter-js/json";
import { filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { expect, it } from "vitest";

const { JsonArray, JsonArrayElement, JsonObject, JsonObjectProperty, JsonValue } = json;
const [a, b] = [refkey(), refkey()];

function parsed(files: Children): Record<string, unknown> {
  const texts = Object.entries(filesOf(render(<Output>{files}</Output>)));
  return Object.fromEntries(texts.map(([path, text]) => [path, JSON.parse(text)]));
}

it("points within a file, and between files and directories", () => {
  const pointers = <JsonValue jsValue={[a, { $ref: b }]} />;
  expect(
    parsed([
      <SourceDirectory path="my models">
        <json.SourceFile path="pet.json">
          <JsonObject refkey={a}>
            <JsonObjectProperty
              name="$defs"
              jsValue={{
                "a/b~c %é": [
                  0,
                  <>
                    <JsonValue refkey={b} jsValue={1} />
                  </>,
                ],
              }}
            />
            <JsonObjectProperty name="own">{pointers}</JsonObjectProperty>
          </JsonObject>
        </json.SourceFile>
        <json.SourceFile path="near.json">{a}</json.SourceFile>
      </SourceDirectory>,
      <json.SourceFile path="api/far.json">{pointers}</json.SourceFile>,
    ]),
  ).toMatchObject({
    "my models/pet.json": { own: ["#", { $ref: "#/$defs/a~1b~0c%20%25%C3%A9/1" }] },
    "my models/near.json": "pet.json#",
    "api/far.json": [
      "../my%20models/pet.json#",
      { $ref: "../my%20models/pet.json#/$defs/a~1b~0c%20%25%C3%A9/1" },
    ],
  });
});

it("counts every kind of element, in its final order", () => {
  const items = shallowReactive(["target"]);
  const Prepend = () => void items.unshift("late");
  expect(
    parsed([
      <json.SourceFile path="a.json">
        <JsonArray>
          {a}
          {"1, 2"}
          <For each={[3, 4]}>{(n) => n}</For>
          <JsonArrayElement jsValue={5} />
          <For each={items}>
            {(item) => <JsonValue jsValue={item} refkey={item === "target" ? a : undefined} />}
          </For>
        </JsonArray>
      </json.SourceFile>,
      <Prepend />,
    ]),
  ).toEqual({ "a.json": ["#/7", 1, 2, 3, 4, 5, "late", "target"] });
});

it("gives a URI that leads to the value, whatever the keys and the path", () => {
  const key = fc.string({
    unit: fc.oneof(fc.constantFrom(..."/~01%#? "), fc.string({ unit: "binary", maxLength: 1 })),
  });
  const name = fc.stringMatching(/^[a-z#%é +&]{1,6}x$/);
  const holds = fc.property(fc.array(key, { maxLength: 4 }), name, (keys, stem) => {
    const value = keys.reduceRight<unknown>(
      (inner, each) => ({ [each]: inner }),
      <JsonValue refkey={a} jsValue={1} />,
    );
    const files = parsed([
      <json.SourceFile path={`to/x${stem}.json`}>
        <JsonValue jsValue={value} />
      </json.SourceFile>,
      <json.SourceFile path="from/here.json">{a}</json.SourceFile>,
    ]);
    const url = new URL(String(files["from/here.json"]), "file:///from/here.json");
    expect(decodeURIComponent(url.pathname)).toBe(`/to/x${stem}.json`);
    const steps = decodeURIComponent(url.hash).split("/").slice(1);
    expect(steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"))).toEqual(keys);
  });
  fc.assert(holds, propertyRuns(100));
});
