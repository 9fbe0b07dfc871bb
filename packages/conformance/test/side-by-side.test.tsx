// The same small trees through every language package. A new package joins by adding itself to LANGUAGES.
import {
  code,
  createNamePolicy,
  For,
  nameOf,
  Output,
  parseLock,
  refkey,
  render,
  renderString,
  SourceFile,
  wireNameOf,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import * as go from "@pewter-js/go";
import * as md from "@pewter-js/markdown";
import * as py from "@pewter-js/python";
import { hasGo, runGo } from "@pewter-js/tooling/go";
import { compileTypeScript, filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, runPython } from "@pewter-js/tooling/python";
import * as ts from "@pewter-js/typescript";
import { describe, expect, it } from "vitest";

const LANGUAGES = [
  {
    name: "TypeScript",
    lang: ts,
    path: "a.ts",
    canRun: true,
    policy: ts.createTSNamePolicy(),
    Package: (props) => (
      <ts.PackageDirectory name="p" version="1.0.0" path="p" children={[props.children, <ts.BarrelFile />]} />
    ),
    Record: (props) => <ts.InterfaceDeclaration export {...props} />,
    Field: ts.InterfaceMember,
    visible: { export: true },
    int: "number",
    list: (item) => <ts.ArrayType>{item}</ts.ArrayType>,
    fieldName: "ageYears",
    /** The JSON of the file's variable `name`. */
    valueOf(files, name) {
      const { errors, load } = compileTypeScript(files);
      expect(errors).toEqual([]);
      return load("a.ts")[name];
    },
  },
  {
    name: "Python",
    lang: py,
    path: "a.py",
    canRun: hasPython("pydantic"),
    policy: py.createPythonNamePolicy(),
    Package: (props) => <py.PackageDirectory path="p" {...props} />,
    Record: py.PydanticClassDeclaration,
    Field: py.VarDeclaration,
    visible: {},
    int: "int",
    list: (item) => <py.GenericType target="list" typeArguments={[item]} />,
    fieldName: "age_years",
    valueOf: (files, name) =>
      JSON.parse(runPython(temporaryDirectory(files), `import a, json; print(json.dumps(a.${name}))`)),
  },
  {
    name: "Go",
    lang: go,
    path: "a.go",
    canRun: hasGo(),
    policy: go.createGoNamePolicy(),
    Package: (props) => <go.ModuleDirectory name="example.com/p" path="p" {...props} />,
    Record: go.StructTypeDeclaration,
    Field: go.StructMember,
    visible: { export: true },
    int: "int",
    list: (item) => <go.Slice>{item}</go.Slice>,
    fieldName: "AgeYears",
    valueOf: (files, name) => JSON.parse(goMain(files, `print(${name[0].toUpperCase() + name.slice(1)})`)),
  },
];

function goMain(files, body) {
  const main = `package main\nimport ("encoding/json"; "os")\nfunc print(v any) { json.NewEncoder(os.Stdout).Encode(v) }\nfunc main() { ${body} }`;
  const cwd = temporaryDirectory({ ...files, "go.mod": "module m\ngo 1.19", "main.go": main });
  return runGo(cwd, "run", ".");
}

const idiomatic = (tree, options?) => render(<Output idiomatic children={tree} />, options);
const messagesOf = (tree) => idiomatic(tree, { errors: "report" }).diagnostics.map(({ message }) => message);

describe.each(LANGUAGES)(
  "$name",
  ({ lang, path, canRun, policy, Package, Record, Field, visible, int, list, fieldName, valueOf }) => {
    const file = (children) => <lang.SourceFile path={path} children={children} />;
    const result = (children) => valueOf(filesOf(idiomatic(file(children))), "result");
    const variable = (props) => <lang.VarDeclaration name="result" {...visible} {...props} />;
    const [person, age] = [refkey(), refkey()];
    const record = (
      <Record name="person" refkey={person}>
        <Field name="ageYears" type={int} refkey={age} />
        <Field name="scores" type={list(int)} optional />
      </Record>
    );

    describe.runIf(canRun)("has the common name for", () => {
      it("a variable's value, as data and as code", () => {
        const data = { a: [1, "two", true, null] };
        expect(result(variable({ jsValue: data }))).toEqual(data);
        expect(result(variable({ initializer: <lang.ValueExpression jsValue={data} /> }))).toEqual(data);
      });

      it("an enum's members, and a function's result", () => {
        const [mode, off, get] = [refkey(), refkey(), refkey()];
        const members = [{ name: "off", jsValue: "OFF", refkey: off }];
        expect(
          result([
            <lang.EnumDeclaration name="mode" refkey={mode} jsValue={{ on: "ON" }} members={members} />,
            <lang.EnumDeclaration name="size" members={["small", "large"]} />,
            <lang.FunctionDeclaration name="get" refkey={get} returnType={mode}>
              return {off}
            </lang.FunctionDeclaration>,
            variable({ initializer: code`${get}()` }),
          ]),
        ).toBe("OFF");
      });
    });

    describe("prints the same", () => {
      const tree = file([record, <lang.FunctionDeclaration name="f" />]);
      const text = filesOf(render(tree))[path];

      it("as the root, through renderString and in a matcher", () => {
        expect(text).toMatch(/[^\n]\n$/);
        expect(filesOf(render(<Output children={tree} />))[path]).toBe(text);
        expect(filesOf(render(tree, { insertFinalNewLine: false }))[path]).toBe(text.trimEnd());
        expect(renderString(tree)).toBe(text.trimEnd());
        expect(renderString(tree, { endOfLine: "crlf", insertFinalNewLine: true })).toBe(
          text.replaceAll("\n", "\r\n"),
        );
        expect(tree).toRenderStrictly(text.trimEnd());
        expect(tree).toRenderStrictly(`${text}\n`);
      });

      it("as an example in Markdown, which is not written or locked", () => {
        const page = (
          <md.SourceFile path="a.md" children={<md.List children={<md.Code children={tree} />} />} />
        );
        const output = render(page, { lock: parseLock() });
        const indented = text.replace(/^(?=.)/gm, "  ");
        expect(filesOf(output)).toEqual({ "a.md": `- \`\`\`\n${indented}  \`\`\`\n` });
        expect(output.lock.added).toEqual([]);
      });

      it("as an example beside a package, which imports from it and adds nothing to it", () => {
        const example = (
          <lang.SourceFile path={path.replace("a", "b")}>
            <Record name="pet" children={<Field name="owner" type={person} />} />
          </lang.SourceFile>
        );
        const page = <md.SourceFile path="a.md" children={<md.Code children={example} />} />;
        const inPackage = (extra) => filesOf(idiomatic(<Package children={[file(record), extra]} />));
        const [shown, plain] = [inPackage(page), inPackage(undefined)];
        const [text] = Object.keys(shown)
          .filter((each) => !(each in plain))
          .map((each) => shown[each]);
        expect(text).toMatch(/import.*(Person|example\.com\/p)/);
        expect(shown).toMatchObject(plain);
      });

      it("for a package with no Output around it", () => {
        const tree = (
          <Package>
            {file(record)}
            <lang.SourceFile path={path.replace("a", "b")}>
              <Record name="pet" children={<Field name="owner" type={person} />} />
            </lang.SourceFile>
          </Package>
        );
        expect(filesOf(render(tree))).toEqual(filesOf(render(<Output children={tree} />)));
      });

      it("under another language's name policy", () => {
        for (const other of LANGUAGES.filter((each) => each.policy !== policy))
          expect(filesOf(render(<Output namePolicy={other.policy} children={tree} />))[path]).toBe(text);
        const everywhere = createNamePolicy((name) => `${name}X`);
        expect(filesOf(render(<Output namePolicy={everywhere} children={tree} />))[path]).toContain(
          "personX",
        );
      });
    });

    it("gives a field's bare name and its key to a file of any language", () => {
      const names = [nameOf(person), " ", nameOf(age), " ", wireNameOf(age, JSON.stringify)];
      const others = LANGUAGES.map((other) => (
        <other.lang.SourceFile path={`x/${other.path}`} children={names} />
      ));
      const files = filesOf(idiomatic([others, <SourceFile path="a.txt" children={names} />, file(record)]));
      delete files[path];
      expect(Object.keys(files)).toHaveLength(4);
      for (const text of Object.values(files))
        expect(text.replace(/^package.*\n\n/, "")).toBe(`Person ${fieldName} "ageYears"\n`);
    });

    describe("reports", () => {
      it("a refkey that another Output declares", () => {
        const tree = [<Output children={file(record)} />, <md.SourceFile path="a.md" children={person} />];
        expect(messagesOf(tree)).toEqual([
          expect.stringMatching(/another `Output`, as "Person" in a\.[^]*SourceDirectory/),
        ]);
      });

      it("a reference to what only an example declares", () => {
        const example = (
          <md.Code children={<lang.SourceFile path={path.replace("a", "b")} children={record} />} />
        );
        const page = <md.SourceFile path="a.md" children={[example, nameOf(person)]} />;
        expect(messagesOf(page)).toEqual([]);
        expect(messagesOf([page, file(variable({ type: person }))])[0]).toContain(
          "which only the example b.",
        );
      });

      it("an enum's value that is undefined", () => {
        expect(messagesOf(file(<lang.EnumDeclaration name="e" jsValue={{ a: undefined }} />))).toEqual([
          expect.stringContaining('The value of "a" is undefined'),
        ]);
      });

      it("a field whose type is undefined, and a type argument that is", () => {
        expect(messagesOf(file(<Record name="a" children={<Field name="id" type={undefined} />} />))).toEqual(
          [expect.stringMatching(/undefined|no type/)],
        );
        const generic = <lang.GenericType target="Box" typeArguments={[int, undefined]} />;
        expect(messagesOf(file(variable({ type: generic })))).toEqual([
          expect.stringContaining("`typeArguments[1]` is undefined"),
        ]);
      });

      it("two statements that run together, but not the parts of one name", () => {
        const [Log, Assign, Name] = [() => ["log.Print(x)"], () => ["x = y"], () => "Pet"];
        const body = (...children) =>
          messagesOf(file(<lang.FunctionDeclaration name="f" children={children} />));
        const warning = [expect.stringContaining("print `x = ylog.Print(x)`.")];
        expect(body("x = y", <Log />)).toEqual(warning);
        expect(body(<Assign />, <Log />)).toEqual(warning);
        expect(body(code`x = y`, code`log.Print(x)`)).toEqual(warning);
        expect(body("x = y", <hbr />, <Log />)).toEqual([]);
        expect(body("x = new", <Name />, "(a)")).toEqual([]);
        expect(body("get", <Log />)).toEqual([]);
        const inFragment = (children) =>
          messagesOf(file(<lang.FunctionDeclaration name="f" children={children} />));
        expect(
          inFragment(
            <>
              x = y<Log />
            </>,
          ),
        ).toEqual(warning);
        expect(
          inFragment(
            <>
              x = <Name />
              Schema(a)
            </>,
          ),
        ).toEqual([]);
      });

      it("one mistake once, with a count", () => {
        const fields = (
          <For each={Array.from({ length: 500 }, (_, i) => `f${i}`)}>
            {(name) => <Field name={name} type={refkey(name)} />}
          </For>
        );
        let message = "";
        try {
          idiomatic(file(<Record name="a" children={fields} />));
        } catch (error) {
          ({ message } = error);
          expect(error.diagnostics).toHaveLength(500);
        }
        expect(message).toContain("This happens 500 times. The next are:");
        expect(message.split("\n").length).toBeLessThan(20);
      });
    });
  },
);

describe("an optional field tells a missing value from an empty one", () => {
  const Int = () => "int";
  const Any = () => "any";

  it.runIf(hasGo())("in Go", () => {
    const types = {
      a: "int",
      b: "[]int",
      c: "*int",
      d: "any",
      e: <Int />,
      f: <Any />,
      g: go.std.encoding.json.RawMessage,
    };
    const fields = Object.entries(types).map(([name, type]) => (
      <go.StructMember name={name} type={type} optional />
    ));
    const files = filesOf(
      idiomatic(
        <go.SourceFile path="a.go" children={<go.StructTypeDeclaration name="T" children={fields} />} />,
      ),
    );
    expect(files["a.go"].match(/\S+(?= +`)/g)).toEqual([
      "*int",
      "*[]int",
      "*int",
      "any",
      "*int",
      "any",
      "json.RawMessage",
    ]);
    const echo = (text) => `{ var t T; json.Unmarshal([]byte(\`${text}\`), &t); print(t) }`;
    const messages = ["{}", '{"a":0,"b":[],"e":0}'];
    expect(goMain(files, messages.map(echo).join("\n")).trim().split("\n")).toEqual(messages);
  });

  it("in Python", () => {
    expect(
      <py.SourceFile path="a.py">
        <py.DataclassDeclaration name="T">
          <py.VarDeclaration name="a" type={<Int />} optional />
          <py.VarDeclaration name="b" type="int | None" optional jsValue={1} />
          <py.VarDeclaration name="c" type={py.std.typing.Any} optional />
        </py.DataclassDeclaration>
      </py.SourceFile>,
    ).toRenderStrictly(
      expect.stringContaining("a: int | None = None\n    b: int | None = 1\n    c: Any = None"),
    );
  });
});

describe.each([
  {
    name: "TypeScript",
    lang: ts,
    path: "a.ts",
    Field: ({ value, ...rest }) => <ts.ClassField static {...rest} children={value} />,
  },
  {
    name: "Python",
    lang: py,
    path: "a.py",
    Field: ({ value, ...rest }) => <py.VarDeclaration {...rest} initializer={value} />,
  },
])("$name, which has classes and unions,", ({ lang, path, Field }) => {
  const file = (children) => <lang.SourceFile path={path} children={children} />;
  const [key, base] = [refkey(), refkey()];
  const size = <Field name="size" refkey={key} value="1" />;
  const type = (...children) => file(<lang.ClassDeclaration name="Box" children={children} />);

  it("reports a member that its class uses too early", () => {
    const twice = <Field name="twice" value={[key, " * 2"]} />;
    expect(messagesOf(type(size, twice))).toEqual([]);
    expect(messagesOf(type(twice, size))).toEqual([
      expect.stringMatching(/"size".*(before it is defined|declares it later)/),
    ]);
    expect(
      messagesOf(type(<Field name="get" value={[lang === ts ? "() => " : "lambda: ", key]} />, size)),
    ).toEqual([]);
  });

  it("takes `extends` and `types`", () => {
    const tree = file([
      <lang.ClassDeclaration name="A" refkey={base} />,
      <lang.ClassDeclaration name="B" extends={base} />,
      <lang.VarDeclaration name="v" type={<lang.UnionType types={[base, "B"]} />} initializer="x" />,
    ]);
    expect(tree).toRenderStrictly(expect.stringMatching(/class B(\(| extends )A[^]*v: A \| B = x/));
    const nested = <lang.UnionType types={[<lang.GenericType target="A" typeArguments={["B"]} />, "B"]} />;
    expect(messagesOf(file(nested))).toEqual([]);
    expect(messagesOf(file(<lang.UnionType types={undefined} />))).toEqual([
      expect.stringContaining("`types` is undefined"),
    ]);
    expect(messagesOf(file(<lang.UnionType types={["A", undefined]} />))).toEqual([
      expect.stringContaining("`types[1]` is undefined"),
    ]);
  });

  it("warns of a field's refkey between quotes only where it prints a path", () => {
    const quoted = (name) =>
      messagesOf(file([<lang.ClassDeclaration name="Box" children={size} />, code`f("${name}")`]));
    expect(quoted(key)).toEqual([expect.stringMatching(/"Box\.size"[^]*nameOf/)]);
    expect(quoted(nameOf(key))).toEqual([]);
  });
});

it("keeps a TypeScript member with safeName off those of a built-in base", () => {
  const failure = refkey();
  const methods = (...names) => names.map((name) => <ts.ClassMethod safeName name={name} />);
  const files = filesOf(
    render(
      <ts.SourceFile path="a.ts">
        <ts.ClassDeclaration
          name="Failure"
          refkey={failure}
          extends={ts.globals.Error}
          children={methods("message", "retry")}
        />
        <ts.ClassDeclaration name="NotFound" extends={failure} children={methods("stack")} />
        <ts.ClassDeclaration
          name="Cache"
          extends="Map<string, number>"
          children={methods("size", "message")}
        />
        <ts.ClassDeclaration
          name="Mine"
          extends="Set<1>"
          children={<ts.ClassMethod safeName override name="clear" />}
        />
        <ts.ClassDeclaration
          name="Table"
          extends={<ts.GenericType target={ts.globals.Map} typeArguments={["1", "2"]} />}
          children={methods("get")}
        />
        <ts.ClassDeclaration name="Bus" extends={ts.node.events.EventEmitter} children={methods("emit")} />
        export {"{}"};
      </ts.SourceFile>,
    ),
  );
  expect(files["a.ts"].match(/\w+(?=\(\))/g)).toEqual([
    "message_",
    "retry",
    "stack_",
    "size_",
    "message",
    "clear",
    "get_",
    "emit_",
  ]);
  expect(compileTypeScript(files, { types: ["node"] }).errors).toEqual([]);
});

it("reports a Python default that is a field with none", () => {
  const key = refkey();
  const fields = [
    <py.VarDeclaration name="a" type="int" refkey={key} />,
    <py.VarDeclaration name="b" type="int" initializer={key} />,
  ];
  const tree = (
    <py.SourceFile path="a.py" children={<py.DataclassDeclaration name="T" children={fields} />} />
  );
  expect(messagesOf(tree)).toEqual([expect.stringContaining('Give "a" a default')]);
});

it("warns of a TypeScript string whose text is undefined", () => {
  const tree = (text) => <ts.SourceFile path="a.ts" children={<ts.StringLiteral>{text}</ts.StringLiteral>} />;
  expect(messagesOf(tree(undefined))).toEqual([expect.stringContaining("undefined, so it is empty")]);
  expect(messagesOf(tree(""))).toEqual([]);
});
