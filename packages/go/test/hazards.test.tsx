// The ways in which generated Go is known to break. All that should build is one module, so that Go runs once.
import {
  type Children,
  code,
  Comment,
  For,
  Indent,
  Keep,
  memberRefkey,
  Name,
  NamePolicyContext,
  raw,
  refkey,
  Show,
} from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe, expect, it, type TestContext } from "vitest";
import { body, generate, Probe, run } from "./programs.js";

const { std } = go;
const policy = go.createGoNamePolicy();
const packages = new Map<string, Children>();
let outcome: ReturnType<typeof run> | undefined;

/** `make` gives the declarations of a package's file, and may add files. Its probe must give `expected`. */
function hazard(
  title: string,
  make: (id: string, key: (name: unknown) => ReturnType<typeof refkey>) => Children,
  expected: unknown,
  {
    more,
    asGiven,
    shows = [],
  }: {
    more?: (key: (name: unknown) => ReturnType<typeof refkey>, id: string) => Children;
    asGiven?: boolean;
    shows?: string[];
  } = {},
): void {
  const id = `p${packages.size}`;
  const key = (name: unknown) => refkey(id, name);
  const files = () => [<go.SourceFile path="a.go">{make(id, key)}</go.SourceFile>, more?.(key, id)];
  const content = asGiven ? (
    files
  ) : (
    <NamePolicyContext.Provider value={policy}>{files}</NamePolicyContext.Provider>
  );
  packages.set(id, <go.SourceDirectory path={id}>{content}</go.SourceDirectory>);
  it(title, (context: TestContext) => {
    outcome ??= run(context, [...packages.values()], [...packages.keys()]);
    expect(outcome.results[id]).toEqual(expected);
    const text = Object.entries(outcome.files)
      .filter(([path]) => path.startsWith(`${id}/`))
      .flat()
      .join("\n");
    for (const part of shows) expect(text).toContain(part);
  });
}

/** A struct with a field for each key, and a probe that gives each its index. */
const keyed =
  (keys: string[], extra?: (type: Children) => Children) =>
  (id: string, key: (name: unknown) => Children) => (
    <>
      <go.StructTypeDeclaration name="T" refkey={refkey(id, "T")}>
        <For each={keys}>{(name) => <go.StructMember name={name} type="int" exported />}</For>
      </go.StructTypeDeclaration>
      {extra?.(key("T"))}
      <Probe id={id}>
        <go.ValueExpression type={key("T")} jsValue={indexes(keys)} />
      </Probe>
    </>
  );
const indexes = (keys: string[]) => Object.fromEntries(keys.map((name, i) => [name, i]));

describe("names", () => {
  hazard(
    "renames keywords and predeclared names",
    (id, key) => (
      <>
        <go.TypeDeclaration name="string" refkey={key("string")}>
          string
        </go.TypeDeclaration>
        {["init", "हिन्दी", "x²", "😀", ""].map((name) => (
          <go.TypeDeclaration name={name}>int</go.TypeDeclaration>
        ))}
        <go.FunctionDeclaration name="init" />
        <go.FunctionDeclaration name="init" />
        <go.FunctionDeclaration
          name="func"
          refkey={key("f")}
          parameters={["type", "len", "nil"].map((name) => ({
            name,
            type: key("string"),
            refkey: key(name),
          }))}
          returns="int"
        >
          return len({key("type")}) + len({key("len")}) + len({key("nil")})
        </go.FunctionDeclaration>
        <Probe id={id}>{key("f")}("a", "bb", "cccc")</Probe>
      </>
    ),
    7,
    { asGiven: true, shows: ["func func_(type_ string_, len_ string_, nil_ string_) int", "type init_ int"] },
  );

  const ODD = ["1Post", "名前", "$", "_id", "ß", "a b", "@type", "+1", "-1", "é", "_"];
  hazard("makes any name an exported identifier", keyed(ODD), indexes(ODD), {
    shows: ["X1Post", "X名前", "Plus1"],
  });
  hazard("does so with no name policy", keyed(ODD), indexes(ODD), { asGiven: true });

  const CLASHING = ["name_clash", "NameClash", "nameClash", "NameClash_2"];
  hazard("numbers fields that become one", keyed(CLASHING), indexes(CLASHING));

  hazard(
    "spells the path through an embedded struct",
    (id, key) => (
      <>
        <go.VariableDeclaration name="v" type={key("C")} refkey={key("v")} jsValue={{ x: 1, y: 2, A: 3 }} />
        <go.StructTypeDeclaration name="C" refkey={key("C")}>
          <go.StructMember name="A" type="int" />
          <go.StructEmbed>{key("A")}</go.StructEmbed>
          <go.StructEmbed>
            <go.Pointer>{key("B")}</go.Pointer>
          </go.StructEmbed>
        </go.StructTypeDeclaration>
        <go.StructTypeDeclaration name="A" refkey={key("A")}>
          <go.StructMember name="x" type="int" refkey={key("A.x")} />
        </go.StructTypeDeclaration>
        <go.StructTypeDeclaration name="B" refkey={key("B")}>
          <go.StructMember name="x" wireName="y" type="int" refkey={key("B.x")} />
        </go.StructTypeDeclaration>
        <Probe id={id}>
          {code`[]int{${memberRefkey(key("v"), key("A.x"))}, ${memberRefkey(key("v"), key("B.x"))}, ${memberRefkey(key("v"), "A")}}`}
        </Probe>
      </>
    ),
    [1, 2, 3],
    { shows: ["[]int{V.A.X, V.B.X, V.A_}"] },
  );

  hazard(
    "keeps names apart across a package's files",
    (id, key) => (
      <>
        <go.EnumDeclaration
          name="light"
          type="string"
          members={[{ name: "on", refkey: key(1) }, "", "*", "ON"]}
        />
        <go.VariableDeclaration const name="foo" jsValue="constant" refkey={key(3)} />
        <Probe id={id}>{code`[]any{${key(1)}, ${key(2)}, ${key(3)}, ${key(4)}(4)}`}</Probe>
      </>
    ),
    ["on", 1, "constant", 4],
    {
      more: (key) => (
        <go.SourceFile path="b.go">
          <go.EnumDeclaration name="switch" members={["off", { name: "on", refkey: key(2) }]} />
          <go.TypeDeclaration name="Foo" refkey={key(4)}>
            int
          </go.TypeDeclaration>
        </go.SourceFile>
      ),
      shows: ["LightOn ", "LightEmpty", "SwitchOff Switch = iota\n\tSwitchOn\n", "type Foo_2 int"],
    },
  );

  hazard("gives fields and methods one space", keyed(["Error", "string"]), indexes(["Error", "string"]), {
    more: (key) => (
      <go.SourceFile path="b.go">
        <go.FunctionDeclaration
          name="Error"
          receiver={{ name: "t", type: key("T"), pointer: true }}
          returns="string"
        >
          return ""
        </go.FunctionDeclaration>
        <go.FunctionDeclaration
          name="String"
          receiver={<go.FunctionReceiver name="t" type="*T" />}
          returns="string"
        >
          return ""
        </go.FunctionDeclaration>
      </go.SourceFile>
    ),
    shows: ['Error_2  int `json:"Error"`', "func (t *T) Error() string"],
  });

  hazard(
    "keeps imports and receivers out of the way of other names",
    (id, key) => (
      <>
        <go.TypeDeclaration name="pet" refkey={key("pet")}>
          int
        </go.TypeDeclaration>
        <go.FunctionDeclaration
          name="f"
          refkey={key("f")}
          receiver={{ name: "p", type: key("pet"), refkey: key("self") }}
          parameters={[
            { name: "url", type: "string" },
            { name: "p", type: "int" },
            { name: "pet", type: key("pet") },
          ]}
          returns="any"
        >
          {code`
            strings := ${std.strings.ToUpper}("a")
            return []any{${std.net.url.PathEscape}(url), ${key("self")}, p, pet, ${std.time.Second}, ${std.strings.Repeat}(strings, time)}
          `}
        </go.FunctionDeclaration>
        <Probe id={id}>
          {key("pet")}(1).{key("f")}("a b", 2, 3)
        </Probe>
      </>
    ),
    ["a%20b", 1, 2, 3, 1e9, "AA"],
    {
      asGiven: true,
      more: () => (
        <go.SourceFile path="b.go">
          <go.VariableDeclaration name="time" jsValue={2} />
        </go.SourceFile>
      ),
      shows: ['time_2 "time"', 'url_2 "net/url"', "func (p_ pet) f(url string, p int, pet pet)"],
    },
  );
});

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

const FILES = [
  "m_test",
  "m_windows",
  "m_js",
  "_m",
  ".m",
  "Pet",
  "pet",
  "m_linux_arm64",
  "m_unix",
  "m_windows.x",
  "-b",
  "a@b",
  "名",
];
for (const asGiven of [false, true])
  hazard(
    `keeps every file in the build, ${asGiven ? "without" : "with"} a name policy`,
    (id, key) => (
      <Probe id={id}>
        <For each={FILES} joiner=" + ">
          {key}
        </For>
      </Probe>
    ),
    FILES.length,
    {
      asGiven,
      more: (key) =>
        FILES.map((name) => (
          <go.SourceFile path={`${name}.go`} safeName>
            <go.VariableDeclaration name="n" jsValue={1} refkey={key(name)} />
          </go.SourceFile>
        )),
      shows: ["/m_unix.go", "/m_test_.go"],
    },
  );

hazard(
  "makes any name that of a package that can be imported",
  (id, key) => (
    <Probe id={id}>
      {key("main")} + {key("internal")} + {key("type")} + {key("Type")} + {key("string")} + {key("_1")}
    </Probe>
  ),
  6,
  {
    more: (key) =>
      ["main", "internal", "type", "Type", "string", "_1"].map((name) => (
        <go.SourceDirectory path={name} safeName>
          <go.SourceFile path="a.go">
            <go.VariableDeclaration name="n" jsValue={1} refkey={key(name)} />
          </go.SourceFile>
        </go.SourceDirectory>
      )),
  },
);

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
    [0.5, "uint8 float32 time.Duration p" + packages.size + ".Word *int int"],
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

describe("statements", () => {
  const add = (n: number) => <go.FunctionCallExpression target="add" args={[n]} />;
  hazard(
    "keeps a component's statements apart from the text beside them",
    (id) => (
      <>
        <go.FunctionDeclaration name="sum" returns="int">
          {"x := 0\nadd := func(n int) int { x += n; return x }\n// start"}
          <For each={[1, 2]}>{(n) => <>x += {n}</>}</For>
          add(4){add(8)}
          {add(16)}
          {"// more"}
          {add(32)}
          <go.IfStatement condition="x < 0">x = 0</go.IfStatement>
          <go.LineComment>Otherwise.</go.LineComment>
          <go.ElseClause>
            {"s := `a"}
            <For each={["b"]}>{(text) => text}</For>
            {"`\nx += len(s[1:len(s) - 0]) * 64"}
          </go.ElseClause>
          return{add(128)}
        </go.FunctionDeclaration>
        <Probe id={id}>Sum()</Probe>
      </>
    ),
    255,
    { shows: ["} else {\n\t\t// Otherwise.\n\t\ts := `ab`"] },
  );

  hazard(
    "reads a local variable that nothing else does",
    (id, key) => (
      <Probe
        id={id}
        setUp={
          <>
            <go.VariableDeclaration name="a" refkey={key("a")}>
              1
            </go.VariableDeclaration>
            <go.VariableDeclaration name="b">2</go.VariableDeclaration>
            <go.VariableDeclaration name="c">3</go.VariableDeclaration>
            {key("a")}, b = 4, 5{" // b\n"}
            <go.ForStatement range={"[]int{1}"} index="i" value="v">
              c += v
            </go.ForStatement>
          </>
        }
      >
        c
      </Probe>
    ),
    4,
    { shows: ["c := 3\n\ta, b", "_ = i\n\t\tc += v"] },
  );

  const [item, total] = [refkey(), refkey()];
  const inFunction = (text: Children) =>
    body(
      <>
        <go.VariableDeclaration name="total" exported={false} refkey={total} jsValue={1} />
        <go.FunctionDeclaration name="f" parameters={[{ name: "item", type: "int", refkey: item }]}>
          {text}
        </go.FunctionDeclaration>
      </>,
    );

  it("refuses a reference that a variable in text would capture", () => {
    for (const text of [
      code`total := 2\nprint(${total})`,
      code`var a, total int\nprint(a, ${total})`,
      code`for _, item := range []int{7} {\nprint(${item})\n}`,
      code`if item := 1; ok {\n} else {\nprint(${item})\n}`,
      code`{\nitem := 1\nprint(${item})\n}`,
      code`each(func(a, item int) { print(${item}) })`,
      code`var (\na = f(\n1,\n)\nb, total int\n)\nprint(${total})`,
      code`const (a = 1; total = 2)\nprint(${total})`,
      code`type total int\nprint(${total})`,
      code`f := func() (total int) {\nreturn ${total}\n}`,
      code`if total := func() int { return 1 }(); total > 0 {\nprint(${total})\n}`,
      code`if total := 1; func() bool { return true }() {\nprint(${total})\n}`,
      code`for _, total := range []struct {\na int\n}{\n{1},\n} {\nprint(${total})\n}`,
      code`for _, total := range []func(){g} {\nprint(${total})\n}`,
      code`item, err := g()\nprint(${item}, err)`,
    ])
      expect(() => inFunction(text)).toThrow("that text declares hides it");
    for (const head of [
      "g(total int)",
      "(total T) g()",
      "(t T) g(\na int,\ntotal int,\n)",
      "g[total any]()",
      "(t *T[a, total]) g()",
    ])
      expect(() =>
        body([
          <go.VariableDeclaration name="total" exported={false} refkey={total} jsValue={1} />,
          `func ${head} {\nprint(`,
          total,
          ")\n}",
        ]),
      ).toThrow("that text declares hides it");
  });

  it("refuses a reference that a type parameter in text would capture", () => {
    const withType = (text: Children) =>
      body([<go.TypeDeclaration name="item" exported={false} refkey={item} children="int" />, text]);
    for (const text of [
      code`type box[item any] struct {\nv ${item}\n}`,
      code`type (\nlist[k comparable, item any] map[k]${item}\n)`,
      code`type list[item any] []${item}`,
      code`func first[item any](v ${item}) {\n}`,
    ])
      expect(() => withType(text)).toThrow("that text declares hides it");
    expect(withType(code`type box[item any] []item\nvar v ${item}`)).toContain("var v item");
  });

  const Add = ({ n }: { n: number }) => code`x += ${n}`;
  const Step = () => (
    <>
      {code`// Add it:`}
      {code`x += 4`}
      {code`x += 8`}
    </>
  );
  hazard(
    "parts the statements that a component of the user's, a Show or an item prints",
    (id, key) => (
      <>
        <go.FunctionDeclaration name="sum" returns={[{ name: "x", type: "int" }]}>
          <Add n={1} />
          <Add n={2} />
          <Step />
          <Show when>
            {"x += 16 // more"}
            {"x++"}
          </Show>
          <For each={[32]}>
            {(n) => (
              <>
                {code`// Add ${n}.`}
                {code`x += ${n}`}
                {"// And say so."}
                {"_ = len(`a`)"}
              </>
            )}
          </For>
          {"// check"}
          <Show when>{code`if x > 0 {\nx += 64\n}`}</Show>
          <go.StatementList children={<Step />} />
          {"add := func() { x += 100 } // call it"}
          {"add()"}
          <go.Declaration name="y" refkey={key("y")} nameKind="local">
            <Name /> := x + 1
          </go.Declaration>
          return {key("y")}
        </go.FunctionDeclaration>
        <Probe id={id}>Sum()</Probe>
      </>
    ),
    241,
  );

  hazard(
    "keeps a variable out of the way of a package that text uses, and reads one whose name is only a key",
    () => "type pt struct{ x int }",
    [3, 2],
    {
      more: (key, id) => (
        <go.SourceFile path="b.go" imports={["time"]}>
          <Probe
            id={id}
            setUp={[
              <go.VariableDeclaration name="time" refkey={key("time")} children="3" />,
              <go.VariableDeclaration name="x" children="1" />,
            ]}
          >
            {code`[]any{time.Duration(${key("time")}), pt{x: 2}.x}`}
          </Probe>
        </go.SourceFile>
      ),
    },
  );

  it("parts pieces of text that are statements, and no others", () => {
    const pieces = ["a := 1", code`${item} = a`, "print(a)", "print(2)", "a++", false, "return"];
    expect(inFunction(pieces.toSpliced(2, 0, "\n"))).toContain(
      "\ta := 1\n\titem = a\n\tprint(a)\n\tprint(2)\n\ta++\n\treturn\n",
    );
    expect(inFunction(["var my", "Name = 1\n", "x := get", "Name(2) // see ", "return"])).toContain(
      "\tvar myName = 1\n\tx := getName(2) // see return\n",
    );
  });

  it("keeps a comment of a template, a name and a type on their lines", () => {
    const Call = ({ f }: { f: string }) => <go.FunctionCallExpression target={f} />;
    const one = (text: string) => <For each={[text]}>{(each) => each}</For>;
    for (const [text, line] of [
      [
        code`// Not db.${(<Call f="Reset" />)}\n// cfg.${"n = 0"} "${one("a")}"`,
        '// Not db.Reset()\n\t// cfg.n = 0 "a"',
      ],
      [["return Get", <Call f="User" />], "return GetUser()"],
      [["print(Get", <Call f="User" />, ")"], "print(GetUser())"],
      [<go.VariableDeclaration name="v" children={["Get", <Call f="User" />]} />, "v := GetUser()"],
      [["var k []", one("int")], "var k []int"],
      [["m := map[string]", one("int"), "{}"], "m := map[string]int{}"],
      [["type My", one("Int"), " int"], "type MyInt int"],
      [["n := a[0]", <Call f="print" />, one("n++")], "n := a[0]\n\tprint()\n\tn++"],
    ] as const)
      expect(inFunction(text)).toContain(`\t${line}\n`);
  });

  it("lets text declare a name where it captures nothing", () => {
    for (const text of [
      code`total := ${total} + 1\nprint(total)`,
      code`item, err := g(item)\nprint(${item}, err)`,
      code`if total := func() int { return ${total} }(); total > 0 {\n}\nprint(${total})`,
      code`for _, item := range g(${item}) {\nprint(item)\n}\nprint(${item})`,
      code`switch {\ncase a:\ntotal := 1\ndefault:\nprint(${total})\n}`,
      code`var (\ntotal = ${total}\n)\nprint(total)`,
      code`{\ntype total int\n}\nprint(${total})`,
      code`f := func() func(total int) {\nprint(${total})\n}`,
      code`// total := 1\nprint("total := 1", ${total})`,
    ])
      expect(inFunction(text)).toContain("print(");
  });
});

hazard(
  "builds with a keep that imports, under an alias, what the file imports too",
  (id) => (
    <>
      <Keep id="imports">import myfmt "fmt"</Keep>
      <Probe id={id}>myfmt.Sprint(1) + {std.fmt.Sprint}(2)</Probe>
    </>
  ),
  "12",
);

describe("what cannot build", () => {
  const [a, b, c] = [refkey(), refkey(), refkey()];
  const Holder = (props: { name: string; refkey: typeof a; type: Children; exported?: boolean }) => (
    <go.StructTypeDeclaration name={props.name} refkey={props.refkey} exported={props.exported}>
      <go.StructMember name="next" type={props.type} />
    </go.StructTypeDeclaration>
  );
  const inPackages = (first: string, second: string, back: Children, exported?: boolean) =>
    generate([
      <go.SourceFile path={first}>
        <Holder name="a" refkey={a} type={["*", b]} />
      </go.SourceFile>,
      <go.SourceFile path={second}>
        <Holder name="b" refkey={b} type={back} exported={exported} />
      </go.SourceFile>,
    ]);

  it("shows the chain of packages that import each other", () => {
    expect(() => inPackages("x/a.go", "y/b.go", ["*", a])).toThrow(
      "- x/a.go imports example.com/m/y for B\n- y/b.go imports example.com/m/x for A",
    );
  });

  it("refuses what another package cannot reach", () => {
    expect(() => inPackages("x/a.go", "y/b.go", "int", false)).toThrow(
      "y/b.go is in another package and does not export it",
    );
    expect(() => inPackages("x/a.go", "y/internal/b.go", "int")).toThrow(
      "only packages below example.com/m/y",
    );
    expect(() => inPackages("x/a.go", "main/b.go", "int")).toThrow("main cannot be imported");
    expect(() => inPackages("a.go", "b_test.go", "int")).toThrow("built only for its own tests");
  });

  const Wrapped = (props: { children: Children }) => props.children;
  const inner = (type: Children) => (
    <go.StructDeclaration>
      <go.StructMember name="inner" type={type} />
    </go.StructDeclaration>
  );
  const cycle = (type: Children) =>
    body([
      <Holder name="a" refkey={a} type={b} />,
      <go.TypeDeclaration name="b" refkey={b}>
        {c}
      </go.TypeDeclaration>,
      <Holder name="c" refkey={c} type={type} />,
    ]);

  it("shows the chain of a struct that contains itself", () => {
    for (const type of [a, ["[2]", a], <Wrapped>{a}</Wrapped>, inner(a)])
      expect(() => cycle(type)).toThrow("- A holds B, in a.go\n- B holds C, in a.go\n- C holds A, in a.go");
  });

  it("lets a struct lead to itself in any other way", () => {
    for (const start of ["*", "[]", "[2]*", "map[string]", "chan ", "<-chan ", "func() ", "[][2]"])
      for (const type of [a, inner(a)])
        expect(
          cycle(
            <Wrapped>
              {start}
              {type}
            </Wrapped>,
          ),
        ).toContain(start);
  });
});
