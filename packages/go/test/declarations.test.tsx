import {
  checkSyntax,
  code,
  For,
  Keep,
  Name,
  Output,
  outputFiles,
  ref,
  refkey,
  render,
  writeOutput,
} from "@pewter-js/core";
import { renderTraced } from "@pewter-js/core/trace";
import * as go from "@pewter-js/go";
import * as stc from "@pewter-js/go/stc";
import { temporaryDirectory } from "@pewter-js/tooling/judges";
import { format } from "@wasm-fmt/gofmt";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { body, generate } from "./programs.js";

const { std } = go;

/** `tree` prints `expected`, which gofmt leaves alone. */
function expectCode(tree: Parameters<typeof body>[0], expected: string): void {
  const text = body(tree);
  expect(text).toBe(expected.slice(1));
  expect(format(`package m\n\n${text}`)).toBe(`package m\n\n${text}`);
}

it("declares interfaces, generics and methods", () => {
  const [number, list, t, u, item] = [refkey(), refkey(), refkey(), refkey(), refkey()];
  expectCode(
    <>
      <go.InterfaceTypeDeclaration name="number" refkey={number}>
        <go.TypeConstraint constraints={["~int", "~float64"]} />
      </go.InterfaceTypeDeclaration>
      <go.TypeDeclaration name="store">
        <go.InterfaceDeclaration>
          <go.InterfaceEmbed>{std.io.Closer}</go.InterfaceEmbed>
          <go.InterfaceFunction
            name="get_url"
            doc="GetURL finds one."
            parameters={[{ type: std.context.Context }]}
            returns={["string", "error"]}
          />
        </go.InterfaceDeclaration>
      </go.TypeDeclaration>
      <go.StructTypeDeclaration
        name="list"
        refkey={list}
        typeParameters={[{ name: "T", constraint: number, refkey: t }]}
      >
        <go.StructMember name="items" exported={false} type={<go.Slice>{t}</go.Slice>} />
      </go.StructTypeDeclaration>
      <go.FunctionDeclaration
        name="add"
        receiver={{ name: "l", type: list, pointer: true, typeParameters: [{ name: "T", refkey: u }] }}
        parameters={[{ name: "new_ids", type: u, variadic: true, refkey: item }]}
        returns={[{ name: "n", type: "int" }]}
      >
        {code`
          l.items = ${(<go.FunctionCallExpression target="append" args={["l.items", item]} spread />)}
          return len(l.items)
        `}
      </go.FunctionDeclaration>
      <go.TypeDeclaration name="ints" alias>
        <go.TypeReference type={list} typeArgs={["int"]} />
      </go.TypeDeclaration>
      <go.TypeDeclaration name="hook">
        <go.FunctionType returns={<>{number}, error</>} />
      </go.TypeDeclaration>
      <go.StructTypeDeclaration name="nothing" />
      <go.Declaration name="by_hand">
        var <Name /> int
      </go.Declaration>
    </>,
    `
import (
	"context"
	"io"
)

type Number interface {
	~int | ~float64
}

type Store interface {
	io.Closer
	// GetURL finds one.
	GetURL(context.Context) (string, error)
}

type List[T Number] struct {
	items []T
}

func (l *List[T]) Add(newIDs ...T) (n int) {
	l.items = append(l.items, newIDs...)
	return len(l.items)
}

type Ints = List[int]
type Hook func() (Number, error)
type Nothing struct{}

var ByHand int
`,
  );
});

it("writes statements", () => {
  const [i, line] = [refkey(), refkey()];
  expectCode(
    <go.FunctionDeclaration name="walk" parameters={[{ name: "v", type: "any" }]}>
      <go.DeferStatement call="done()" />
      <go.DeferStatement>recover()</go.DeferStatement>
      <go.ForStatement range="lines" index={{ name: "i", refkey: i }} value={{ name: "line", refkey: line }}>
        <go.IfStatement init={<>n := len({line})</>} condition={<>n &gt; {i}</>}>
          break
        </go.IfStatement>
        <go.ElseIfClause condition="n == 0">continue</go.ElseIfClause>
        <go.ElseClause />
      </go.ForStatement>
      <go.ForStatement init="i := 0" post="i++" />
      <go.ForStatement />
      <go.SwitchStatement expression="v.(type)">
        <go.CaseClause expressions={["int", "bool"]}>
          <go.VariableDeclaration name="f">
            <go.FunctionLiteral returns="int">return 1</go.FunctionLiteral>
          </go.VariableDeclaration>
          f()
        </go.CaseClause>
        <go.CaseClause default>
          <go.FunctionCallExpression
            target="*T"
            args={[
              <go.IndexExpression target={<go.TypeAssertion target="<-c" type="[]P" />} index="i + 1" />,
            ]}
          />
          .Run()
        </go.CaseClause>
      </go.SwitchStatement>
    </go.FunctionDeclaration>,
    `
func Walk(v any) {
	defer done()
	defer func() {
		recover()
	}()
	for i, line := range lines {
		if n := len(line); n > i {
			break
		} else if n == 0 {
			continue
		} else {
		}
	}
	for i := 0; ; i++ {
	}
	for {
	}
	switch v.(type) {
	case int, bool:
		f := func() int {
			return 1
		}
		f()
	default:
		(*T)((<-c).([]P)[i+1]).Run()
	}
}
`,
  );
});

const TYPED = `
type T struct {
	a, b    int // one
	longer  func(a, b int) \`k:"v"\`
	io.Reader
}

func f(a int,
	b int) {
outer:
	for a > 0 &&
		b > 0 {
		x := g(a, func() {
			// }
			h("{", '(')
		}).
			next()
		switch x {
		case 1,
			2:
			a = a*2 + b // double
			b--         // less
			continue outer
		}
	}
	_ = map[string][]int{
		"a":   {1, 2},
		"bcd": nil,
		"e": {
			3,
		},
	}
}
`;

it.each(["", "  ", "\t"])("indents and aligns text whose margin is %j", (margin) => {
  const expected = format(`package m\n${TYPED}`).replace("package m\n", "");
  expectCode(TYPED.replace(/(\S) +/g, "$1 ").replaceAll("\t", margin), expected);
});

it("writes a value for its type", () => {
  const [pet, tags] = [refkey(), refkey()];
  const value = {
    user_id: 7n,
    nick: "Rex",
    born: new Date(0),
    tags: { 1: [0.5, NaN] },
    friends: [{ user_id: 8 }, null],
    extra: { a: [1e21] },
  };
  const declarations = (jsValue: unknown) => (
    <>
      <go.VariableDeclaration name="rex">
        <go.ValueExpression type={["*", pet]} jsValue={jsValue} />
      </go.VariableDeclaration>
      <go.TypeDeclaration name="tags" refkey={tags}>
        <go.MapType keyType="uint8">[]float32</go.MapType>
      </go.TypeDeclaration>
      <go.StructTypeDeclaration name="pet" refkey={pet}>
        <For
          each={Object.entries({
            user_id: "int64",
            nick: "*string",
            born: std.time.Time,
            tags,
            friends: ["[]*", pet],
            extra: "any",
          })}
        >
          {([name, type]) => <go.StructMember name={name} type={type} />}
        </For>
      </go.StructTypeDeclaration>
    </>
  );
  expect(body(declarations(value))).toContain(`var Rex = &Pet{
	UserID: 7,
	Nick:   &[]string{"Rex"}[0],
	Born:   time.Date(1970, 1, 1, 0, 0, 0, 0, time.UTC),
	Tags: Tags{1: {
		0.5,
		float32(math.NaN()),
	}},
	Friends: []*Pet{
		{UserID: 8},
		nil,
	},
	Extra: map[string]any{"a": []any{1e+21}},
}`);
  expect(() => body(declarations({ age: 1 }))).toThrow('"age", a field that pet lacks');
  expect(() => body(declarations({ friends: [{ user_id: 0.5 }] }))).toThrow(
    "jsValue.friends[0].user_id is 0.5 for the type int64",
  );
  expect(() => body(declarations({ tags: { 256: [] } }))).toThrow("256 for the type uint8");
});

it("knows initialisms", () => {
  const policy = go.createGoNamePolicy({ initialisms: ["OAuth"] });
  const names = [
    "user_id",
    "http_url",
    "HTTPURL",
    "userIDs",
    "NOT_FOUND",
    "oauth-token",
    "XMLHttpRequest",
    "v1.10",
  ];
  expect(names.map((name) => policy.getName(name, "type")).join(" ")).toBe(
    "UserID HTTPURL HTTPURL UserIDs NotFound OAuthToken XMLHTTPRequest V1_10",
  );
  expect(policy.getName("URL_path", "parameter")).toBe("urlPath");
});

it("requires the modules that code uses, and groups imports", () => {
  const yaml = go.createModule({
    name: "gopkg.in/yaml.v3",
    version: "v3.0.1",
    descriptor: { ".": ["Node"] },
  });
  const unused = go.createModule({ name: "example.org/unused", version: "v1.0.0", descriptor: { a: ["B"] } });
  const shared = refkey();
  const files = generate([
    <go.SourceFile
      path="a.go"
      notice
      header="//go:build linux"
      doc="Package m is small."
      imports={["fmt"]}
      blankImports={["embed"]}
    >
      <go.VariableDeclaration
        name="all"
        doc={unused.a.B}
      >{code`fmt.Sprint(${yaml.Node}{}, ${shared}, ${std.fmt.Sprint}())`}</go.VariableDeclaration>
    </go.SourceFile>,
    <go.ModuleDirectory name="example.com/base/v2" path="base">
      <go.SourceFile path="b.go">
        <go.VariableDeclaration name="one" refkey={shared} jsValue={1} />
      </go.SourceFile>
    </go.ModuleDirectory>,
  ]);
  expect(files["go.mod"]).toBe(`module example.com/m

go 1.19

require (
	example.com/base/v2 v2.0.0
	gopkg.in/yaml.v3 v3.0.1
)

replace example.com/base/v2 => ./base
`);
  expect(files["a.go"]).toBe(`//go:build linux

// Code generated by Pewter. DO NOT EDIT.

// Package m is small.
package m

import (
	_ "embed"
	"fmt"

	base "example.com/base/v2"
	yaml "gopkg.in/yaml.v3"
)

// a.B
var All = fmt.Sprint(yaml.Node{}, base.One, fmt.Sprint())
`);
});

it.each([
  [<go.VariableDeclaration name="a" />, "has no value"],
  [<go.StructMember name="a" type="int" />, "outside any struct"],
  [
    <go.FunctionDeclaration name="a" parameters={[{ type: "int", variadic: true }, { type: "int" }]} />,
    "not the last",
  ],
  [
    <go.FunctionDeclaration name="a">
      <go.FunctionDeclaration name="b" />
    </go.FunctionDeclaration>,
    "<FunctionLiteral>",
  ],
  [<go.FunctionDeclaration name="a" receiver={{ type: std.time.Time }} />, "another package than its type"],
  [
    <go.TypeDeclarationGroup>
      <go.VariableDeclaration name="a" type="int" />
    </go.TypeDeclarationGroup>,
    "in a group of type",
  ],
  [<go.BinaryExpression left="a" operator="===" right="b" />, "no binary operator"],
])("refuses misuse %#", (tree, message) => {
  expect(() => body(tree)).toThrow(message);
});

it("refuses two packages in one directory, other than its tests'", () => {
  const beside = (path: string, name: string) =>
    generate([<go.SourceFile path="a.go" />, <go.SourceFile path={path} package={name} />]);
  expect(() => beside("b.go", "main")).toThrow("a directory holds one package");
  expect(beside("a_test.go", "m_test")["a_test.go"]).toBe("package m_test\n");
});

it("follows a name that changes", () => {
  const [name, key] = [ref("first"), refkey()];
  const Rename = () => void (name.value = "error");
  const text = body([
    <go.StructTypeDeclaration name="t" refkey={key}>
      <go.StructMember name={name.value} type="int" />
    </go.StructTypeDeclaration>,
    <go.FunctionDeclaration name="error" receiver={{ type: key }} />,
    <Rename />,
  ]);
  expect(text).toBe('type T struct {\n\tError_2 int `json:"error"`\n}\n\nfunc (T) Error() {}\n');
});

it("has every component without JSX", () => {
  expect(Object.keys(stc).sort()).toEqual(
    Object.keys(go)
      .filter((name) => /^[A-Z]/.test(name))
      .sort(),
  );
  const method = stc.FunctionDeclaration({
    name: "f",
    receiver: stc.FunctionReceiver({ name: "t", type: "T" }),
  });
  expect(body(method.code`return`)).toBe("func (t T) F() {\n\treturn\n}\n");
});

it("finds where a file does not parse", () => {
  const output = render(
    <Output>
      <go.SourceFile path="a.go">{'var a = "名" 1'}</go.SourceFile>
      <go.SourceFile path="b.go" />
    </Output>,
  );
  expect(checkSyntax(output)).toMatchObject([{ path: "a.go", line: 3, column: 13, severity: "error" }]);
});

it.each([
  "func f() {",
  "var a =",
  "var (\n\ta = 1",
  "/* open",
  "var a = `open",
  "//line b.go:9\nvar a 1\n//line a.go:1",
])("finds the fault in a file that ends with %j", (text) => {
  const output = render(<Output children={<go.SourceFile path="a.go" children={text} />} />);
  const problems = checkSyntax(output);
  expect(problems).toHaveLength(1);
  expect(problems[0].message).not.toContain("pewter");
});

it("knows a safeName file by its name as given, so that its keeps do not pass to another", () => {
  const files = ["big-cat", "BigCat"].map((name) => <go.SourceFile path={`${name}.go`} safeName />);
  const output = render(<Output namePolicy={go.createGoNamePolicy()} children={files} />);
  expect(output.contents.map(({ path, givenName }) => [path, givenName])).toEqual([
    ["big_cat.go", "big-cat.go"],
    ["big_cat_2.go", "BigCat.go"],
  ]);
});

it("carries what is written in a keep", async () => {
  const directory = temporaryDirectory();
  const write = (name: string) =>
    writeOutput(
      render(
        <Output>
          <go.SourceFile path="a.go">
            <Keep id="imports" />
            <go.FunctionDeclaration name={name}>
              <Keep id="body" />
            </go.FunctionDeclaration>
          </go.SourceFile>
        </Output>,
      ),
      directory,
    );
  const path = join(directory, "a.go");
  await write("f");
  const edited = readFileSync(path, "utf8")
    .replace("imports {\n", '$&import "os"\n\n')
    .replace("body {\n", "$&\tos.Exit(1)\n");
  writeFileSync(path, edited);
  await write("g");
  expect(readFileSync(path, "utf8")).toBe(format(edited.replace("func f", "func g")));
});

it("traces names and references to where they are printed", async () => {
  const key = refkey();
  const tree = (
    <Output namePolicy={go.createGoNamePolicy()}>
      <go.SourceFile path="a.go">
        <go.StructTypeDeclaration name="node" refkey={key}>
          {["user_id", "userId"].map((name) => (
            <go.StructMember name={name} type={["*", key]} />
          ))}
        </go.StructTypeDeclaration>
      </go.SourceFile>
    </Output>
  );
  const [{ contents, spans }] = (await renderTraced(tree)).files;
  const named = spans
    .filter((span) => span.symbol !== undefined)
    .map(({ start, end }) => contents.slice(start, end));
  expect(named).toEqual(["Node", "UserID", "Node", "UserID_2", "Node"]);
  expect(outputFiles(render(tree))).toMatchObject([{ contents }]);
});
