// Text from data in tags, strings and comments.
import { code, Comment, For, Indent, raw } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe, expect, it } from "vitest";
import { hazards } from "./hazards.js";
import { body, Probe } from "./programs.js";

const { std } = go;
const hazard = hazards();

describe("tags", () => {
  hazard(
    "holds a dash and a backtick",
    (id, key) => (
      <>
        <go.StructTypeDeclaration name="T" refkey={key("T")}>
          <go.StructMember name="-" type="int" />
          <go.StructMember name="_" type="int" />
          <go.StructMember name="b" type="int" tag={{ note: 'a`b"\n' }} omitEmpty />
          <go.StructMember name="c" type="int" tag={{ json: "-" }} />
        </go.StructTypeDeclaration>
        <Probe
          id={id}
        >{code`[]any{${key("T")}{1, 2, 0, 3}, ${std.reflect.TypeOf}(${key("T")}{}).Field(2).Tag.Get("note")}`}</Probe>
      </>
    ),
    [{ "-": 1, _: 2 }, 'a`b"\n'],
  );

  const fields = (...names: string[]) =>
    body(
      <go.StructTypeDeclaration name="T">
        {names.map((name) => (
          <go.StructMember name={name} type="int" />
        ))}
      </go.StructTypeDeclaration>,
    );
  it.each(["a,b", 'a"b', "a`b", "a\\b", "a'b", "", "€"])("refuses the key %j", (name) => {
    expect(() => fields(name)).toThrow("A struct tag cannot hold the JSON key");
  });
  it("refuses two fields with one key", () => {
    expect(() => fields("id", "id")).toThrow('Two fields of T have the JSON key "id"');
  });
});

const TEXTS = [
  "\ufeffa\0b",
  "it's",
  "a\r\nb\rc",
  "`",
  "*/ x",
  "\\",
  "\u2028😀",
  "go:embed x",
  "+build ignore",
  "a\n+build x\ngo:build y\nline a:1",
  "keep: }",
];
hazard(
  "takes any text in strings and comments",
  (id) => (
    <>
      <For each={TEXTS}>
        {(text) => (
          <>
            <Comment>{text}</Comment>
            {"\n\n"}
            <go.VariableDeclaration name="v" doc={text} comment={text}>
              <go.BlockComment>{text}</go.BlockComment> 1
            </go.VariableDeclaration>
          </>
        )}
      </For>
      <Probe
        id={id}
      >{code`[]any{${(<go.ValueExpression jsValue={TEXTS} />)}, len(${(<go.ValueExpression jsValue={"\ud83d"} />)})}`}</Probe>
    </>
  ),
  [TEXTS, 3],
  {
    more: () =>
      TEXTS.map((text, i) => <go.SourceFile path={`t${i}.go`} notice doc={text} headerComment={text} />),
  },
);

hazard(
  "keeps the bytes of raw strings",
  (id) => (
    <Probe
      id={id}
      setUp={[
        "var a, b string\n",
        <go.IfStatement condition="true">
          <Indent>{"a = `x {  \n    y\t\n\n\n// z (`"}</Indent>
          {"\n"}
          {raw`
            b = \`1
              2\`
          `}
        </go.IfStatement>,
      ]}
    >
      {"[]string{a, b}"}
    </Probe>
  ),
  ["x {  \n    y\t\n\n\n// z (", "1\n  2"],
);

hazard(
  "adds the commas and parentheses that layout needs",
  (id, key) => (
    <>
      {"type A struct{ N int }\n"}
      <go.StructTypeDeclaration name="B" refkey={key("B")}>
        <go.StructMember name="n" type="int" />
        <go.StructMember name="m" type="int" />
      </go.StructTypeDeclaration>
      <Probe
        id={id}
        setUp={[
          code`
            a, b := A{1}, B{1, 2}
            list := append(
              []int{
                ${(
                  <For each={[1, 2]} comma hardline>
                    {String}
                  </For>
                )}
              },
              3 // The last.
            )
          `,
          <go.IfStatement condition="a == A{1}">list = append(list, 4)</go.IfStatement>,
          <go.IfStatement
            condition={
              <>
                b != <go.ValueExpression type={key("B")} jsValue={{ n: 1, m: 2 }} />
              </>
            }
          />,
          <go.ElseClause>list = append(list, 5)</go.ElseClause>,
        ]}
      >
        list
      </Probe>
    </>
  ),
  [1, 2, 3, 4, 5],
);

hazard(
  "aligns columns by code points, and writes docs as gofmt does",
  (id) => (
    <>
      <go.StructTypeDeclaration
        name="T"
        doc={"Says ``a'' so:\n* one\n* two\n\nA Heading\n\nThen:\n```js\nf()\n```"}
      >
        <go.StructMember name="名前" type="string" comment="one" />
        <go.StructMember name="𝒳long_name" type="int" wireName={false} comment="two" />
        <go.StructEmbed comment="three">{std.sync.Mutex}</go.StructEmbed>
      </go.StructTypeDeclaration>
      <Probe id={id}>0</Probe>
    </>
  ),
  0,
  { shows: ["// Says “a” so:\n//\n//   - one\n//   - two\n//\n// # A Heading\n//\n// Then:\n//\n//\tf()\n"] },
);

hazard(
  "imports nothing for a comment, and leaves no variable unused",
  (id, key) => (
    <>
      <go.VariableDeclaration name="a" jsValue={1} doc={<>See {std.fmt.Println}.</>} comment={std.io.EOF} />
      <Probe
        id={id}
        setUp={[
          <Comment>Unlike {std.bytes.Buffer}</Comment>,
          <go.VariableDeclaration name="unused" refkey={key(1)} jsValue={1} />,
          <go.ForStatement range={'"ab"'} index={{ name: "i", refkey: key(2) }} />,
        ]}
      >
        1
      </Probe>
    </>
  ),
  1,
  { shows: ["// See fmt.Println.\nvar A = 1 // io.EOF"] },
);
