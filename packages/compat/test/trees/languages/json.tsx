import * as ay from "@alloy-js/core";
import * as json from "@alloy-js/json";
import * as stc from "@alloy-js/json/stc";
import { changing, each, files, keys, LONG } from "../../kit/cases.js";

const {
  JsonArray: Arr,
  JsonArrayElement: Element,
  JsonObject: Obj,
  JsonObjectProperty: Property,
  JsonValue: Value,
  SourceFile: File,
} = json;
const [a, b, c] = keys();
const inFile = (tree) => files(() => <File path="a.json">{tree()}</File>);
const Commas = (props) => (
  <ay.List comma hardline>
    {props.children}
  </ay.List>
);
const Targets = (props) => (
  <Obj refkey={a}>
    <Commas>
      <Property name="list">
        <Arr>
          <Commas>
            <Element jsValue={1} />
            <Element>
              <Value jsValue={{ x: 1 }} refkey={b} />
            </Element>
          </Commas>
        </Arr>
      </Property>
      <Property name={props.name ?? "text"}>
        <Value jsValue="t" refkey={c} />
      </Property>
      {props.children}
    </Commas>
  </Obj>
);
const Pointer = (props) => (
  <Obj>
    <Property name="$ref">{props.to}</Property>
  </Obj>
);

export default {
  ...each(
    "the value",
    {
      string: 'a"\n',
      number: -1.5,
      boolean: false,
      null: null,
      "empty object": {},
      "empty array": [],
      "short array": [1, "a", null],
      "wide array": [LONG, LONG],
      "many numbers": Array.from({ length: 40 }, (_, i) => i * 100),
      "short object": { a: 1 },
      nested: { a: { b: [{ c: 1 }, [1, [2]]] }, "d-e": [] },
      map: new Map([["a", 1]]),
      "with a function": { a: () => "1" },
    },
    (value) => inFile(() => <Value jsValue={value} />),
  ),
  ...each(
    "JsonObject",
    [
      { jsValue: [["a", 1]] },
      { jsValue: { a: 1, b: 2 }, style: { concise: true } },
      { jsValue: { a: LONG, b: LONG }, style: { concise: true } },
      { jsValue: {}, style: { concise: true } },
    ],
    (props) => inFile(() => <Obj {...props} />),
  ),
  "JsonObject of a map": inFile(() => <Obj jsValue={new Map([["a", 1]])} />),
  "JsonObject of nothing": inFile(() => <Obj />),
  "JsonObject of properties": inFile(() => (
    <Obj>
      <Commas>
        <Property name="a" jsValue={[1]} />
        <Property name="b">2</Property>
      </Commas>
    </Obj>
  )),
  "JsonObject of properties with nothing between": inFile(() => (
    <Obj>
      <Property name="a" jsValue={1} />
      <Property name="b" jsValue={2} />
    </Obj>
  )),
  "a key that needs escapes": inFile(() => <Obj jsValue={{ 'a"b': 1 }} />),
  "JsonArray of a value": inFile(() => <Arr jsValue={[1, { a: 1 }]} />),
  "JsonArray of nothing": inFile(() => <Arr />),
  "JsonArray of elements": inFile(() => (
    <Arr>
      <ay.List comma line>
        <Element jsValue={1} />
        <Element>2</Element>
      </ay.List>
    </Arr>
  )),
  "a value that changes": changing(() => {
    const value = ay.reactive({ a: [1] });
    return [
      <ay.Output>
        <File path="a.json">
          <Value jsValue={value} />
        </File>
      </ay.Output>,
      () => (value.b = 2),
      () => value.a.push(2),
    ];
  }),
  ...each("a pointer in its file to", { "the root": a, "an element": b, "a property": c }, (key) =>
    inFile(() => (
      <Targets>
        <Property name="$ref">{key}</Property>
      </Targets>
    )),
  ),
  ...each("a pointer to another file's", { root: a, element: b }, (key) =>
    files(() => (
      <>
        <File path="b.json">
          <Pointer to={<json.Reference refkey={key} />} />
        </File>
        <File path="a.json">
          <Targets />
        </File>
      </>
    )),
  ),
  "a pointer to another directory": files(() => (
    <>
      <ay.SourceDirectory path="x">
        <File path="b.json">
          <Pointer to={c} />
        </File>
      </ay.SourceDirectory>
      <ay.SourceDirectory path="y">
        <File path="a.json">
          <Targets />
        </File>
      </ay.SourceDirectory>
    </>
  )),
  "a pointer that needs escapes": inFile(() => (
    <Targets name="a/b~c d">
      <Property name="$ref">{c}</Property>
    </Targets>
  )),
  "a refkey in a value": inFile(() => (
    <Targets>
      <Property name="r" jsValue={{ $ref: c }} />
    </Targets>
  )),
  "a refkey that nothing declares": inFile(() => <Pointer to={ay.refkey()} />),
  "a number that JSON lacks": inFile(() => <Value jsValue={[NaN]} />),
  "a For with no commas": inFile(() => (
    <Arr>
      <ay.For each={[1, 2]}>{(n) => <Element jsValue={n} />}</ay.For>
    </Arr>
  )),
  "without JSX": files(() =>
    stc
      .SourceFile({ path: "a.json" })
      .children(
        stc
          .JsonObject({})
          .children(
            stc
              .JsonObjectProperty({ name: "a" })
              .children(
                stc.JsonArray({}).children(stc.JsonArrayElement({}).children(stc.JsonValue({ jsValue: 1 }))),
              ),
          ),
      ),
  ),
};
