// Values that are written for a type.
import { type Children, code, Name, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe, expect, it } from "vitest";
import { hazards } from "./hazards.js";
import { body, Probe } from "./programs.js";

const { std } = go;
const hazard = hazards();

describe("values", () => {
  const X = go.ValueExpression;
  const typesOf = (values: Children[]) =>
    code`${std.fmt.Sprintf}("${values.map(() => "%T").join(" ")}"${values.map((each) => [", ", each])})`;

  hazard(
    "keeps the type of a scalar wherever it stands",
    (id, key) => (
      <>
        <go.TypeDeclaration name="word" refkey={key("word")}>
          string
        </go.TypeDeclaration>
        <Probe id={id}>
          []any{"{"}
          <go.BinaryExpression
            left={<X type="float64" jsValue={1} />}
            operator="/"
            right={<X type="float64" jsValue={2} />}
          />
          ,{" "}
          {typesOf([
            <X type="uint8" jsValue={1} />,
            <X type="float32" jsValue={0.5} />,
            <X type={std.time.Duration} jsValue={5} />,
            <X type={key("word")} jsValue="a" />,
            <X type="*int" jsValue={null} />,
            <X type="int" jsValue={1} />,
          ])}
          {"}"}
        </Probe>
      </>
    ),
    [0.5, expect.stringMatching(/^uint8 float32 time\.Duration p\d+\.Word \*int int$/)],
    { shows: ["(*int)(nil), 1)"] },
  );

  const record = {
    raw: { a: [1, "`", null] },
    at: "2020-01-31T01:02:03.000000004+05:30",
    n: 1.5,
    inner: { x: 3 },
  };
  hazard(
    "writes raw JSON, times, keyed embeds and structs with no name",
    (id, key) => (
      <>
        <go.StructTypeDeclaration name="base" refkey={key("base")}>
          <go.StructMember name="x" type="int" />
        </go.StructTypeDeclaration>
        <go.StructTypeDeclaration name="record" refkey={key("record")}>
          <go.StructMember name="raw" type={std.encoding.json.RawMessage} />
          <go.StructMember name="at" type={["*", std.time.Time]} />
          <go.StructMember name="n" type={std.encoding.json.Number} />
          <go.StructEmbed tag={{ json: "inner" }}>{key("base")}</go.StructEmbed>
        </go.StructTypeDeclaration>
        <Probe id={id}>
          <X
            jsValue={[
              <X type={key("record")} jsValue={record} />,
              <X
                type={
                  <go.StructDeclaration>
                    <go.StructMember name="a_b" type="*int" />
                  </go.StructDeclaration>
                }
                jsValue={{ a_b: 0 }}
              />,
            ]}
          />
        </Probe>
      </>
    ),
    [record, { a_b: 0 }],
  );

  hazard(
    "counts an enum on from the value before, and knows a named string type",
    (id, key) => (
      <>
        <go.EnumDeclaration name="n" members={["z", { name: "a", jsValue: 5 }, "b", "c"]} />
        <go.EnumDeclaration name="s" type={key("text")} members={["a"]} />
        <go.TypeDeclaration name="text" refkey={key("text")}>
          string
        </go.TypeDeclaration>
        <Probe id={id}>{"[]any{NZ, NA, NB, NC, SA}"}</Probe>
      </>
    ),
    [0, 5, 6, 7, "a"],
  );

  hazard(
    "gives a generic type's parameters to its methods and its values",
    (id, key) => (
      <>
        <go.FunctionDeclaration
          name="first"
          receiver={{ name: "b", type: key("box"), pointer: true }}
          returns={[key("T"), key("item")]}
        >
          return b.All[0], {key("item")}(1)
        </go.FunctionDeclaration>
        <go.TypeDeclaration name="item" refkey={key("item")}>
          int
        </go.TypeDeclaration>
        <go.StructTypeDeclaration
          name="box"
          refkey={key("box")}
          typeParameters={[{ name: "item", refkey: key("T") }, { name: "U" }]}
        >
          <go.StructMember name="all" type={["[]", key("T")]} />
          <go.StructMember name="one" type="*U" />
        </go.StructTypeDeclaration>
        <Probe id={id}>
          <X type={[key("box"), "[float32, map[string]int]"]} jsValue={{ all: [1, 2], one: { a: 1 } }} />
        </Probe>
      </>
    ),
    { all: [1, 2], one: { a: 1 } },
    { shows: ["func (b *Box[Item_2, U]) First() (Item_2, Item)"] },
  );

  const Ptr = (props: { children: Children }) => <go.Pointer>{props.children}</go.Pointer>;
  hazard(
    "knows a receiver's type however that is written",
    (id, key) => (
      <>
        {[<Ptr>{key("box")}</Ptr>, ["*", key("box"), "[", key("T"), "]"], ["*", key("box"), "[T]"]].map(
          (type, i) => (
            <go.FunctionDeclaration
              name={i ? `get${i}` : "item"}
              receiver={{ name: "b", type }}
              returns={key("T")}
            >
              return b.{key("field")}
            </go.FunctionDeclaration>
          ),
        )}
        <go.StructTypeDeclaration
          name="box"
          refkey={key("box")}
          typeParameters={[{ name: "T", refkey: key("T") }]}
        >
          <go.StructMember name="item" refkey={key("field")} type={key("T")} />
        </go.StructTypeDeclaration>
        <go.Declaration name="list" refkey={key("list")} nameKind="type">
          type <Name />
          [T any] []T
        </go.Declaration>
        <go.FunctionDeclaration
          name="first"
          receiver={{ name: "l", type: key("list"), typeParameters: [{ name: "E" }] }}
          returns="E"
          children="return l[0]"
        />
        <Probe id={id} setUp="b := &Box[int]{1}">
          {"b.Item() + b.Get1() + b.Get2() + List[int]{4}.First()"}
        </Probe>
      </>
    ),
    7,
  );

  it("refuses what would not build, or would lose a value", () => {
    const members = [{ name: "a", jsValue: 1 }, { name: "b", jsValue: 0 }, "c"];
    expect(() => body(<go.EnumDeclaration name="e" members={members} />)).toThrow(
      '"a" and "c" of "e" would both be 1',
    );
    for (const value of [Infinity, [1], new Date(0), null])
      expect(() => body(<go.VariableDeclaration name="c" const jsValue={value} />)).toThrow(
        "cannot make constant",
      );
    for (const value of ["2021-02-30T00:00:00Z", "noon", 1, {}])
      expect(() => body(<X type={std.time.Time} jsValue={value} />)).toThrow("for a time.Time");
    const embedded = ["a", "b"].map((name) => (
      <go.StructTypeDeclaration name={name} refkey={refkey(name)}>
        <go.StructMember name="id" type="int" />
      </go.StructTypeDeclaration>
    ));
    const both = (
      <go.StructTypeDeclaration name="c">
        <go.StructEmbed>{refkey("a")}</go.StructEmbed>
        <go.StructEmbed>*{refkey("b")}</go.StructEmbed>
      </go.StructTypeDeclaration>
    );
    expect(() => body([both, embedded])).toThrow(
      'A and B both have the JSON key "id", and are embedded in C',
    );
  });
});
