// Names of declarations, files and packages that Go would not take as they are.
import { type Children, code, For, memberRefkey, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { describe } from "vitest";
import { hazards } from "./hazards.js";
import { Probe } from "./programs.js";

const { std } = go;
const hazard = hazards();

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
