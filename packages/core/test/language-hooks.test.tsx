import {
  afterLink,
  BasicScope,
  BasicSymbol,
  Comment,
  Declaration,
  enclose,
  InCommentContext,
  nameOf,
  Output,
  refkey,
  renderString,
  Scope,
  SourceFile,
  useContext,
  useScope,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import { expect, test } from "vitest";

function Let(props) {
  const symbol = new BasicSymbol(props.name, (props.scope ?? useScope()).spaces, { refkeys: props.refkey });
  return <Declaration symbol={symbol}>[{nameOf(symbol)}]</Declaration>;
}

const File = (props) => (
  <SourceFile
    path="a.x"
    {...props}
    language={{ name: "X", spell: ({ symbol }) => ({ head: symbol }), ...props.rules }}
  />
);

test("a reserved name gets an underscore, before names are numbered", () => {
  expect(
    <File rules={{ isReserved: (name) => name === "copy" }}>
      <Let name="copy" />
      <Let name="copy_" />
    </File>,
  ).toRenderTo("[copy_][copy__2]");
});

test.each([
  ["let url", "let url url_2"],
  ["let uri", "let uri url"],
])("an import makes way for a name that the text %j may declare", (text, expected) => {
  const target = refkey();
  const rules = {
    mayBind: (literal, name) => literal.includes(`let ${name}`),
    spell: ({ symbol, file }) => ({ head: file.addImport({ module: "a", name: "url", target: symbol }) }),
  };
  expect(
    <Output>
      <File path="a.x" rules={rules}>
        <Let name="url" refkey={target} />
      </File>
      <File path="b.x" rules={rules}>
        {text} {target}
      </File>
    </Output>,
  ).toRenderTo({ "a.x": "[url]", "b.x": expected });
});

test("a language can tell that a reference is in a comment", () => {
  const key = refkey();
  const rules = {
    comments: { line: "#" },
    positionOf: () => (useContext(InCommentContext) ? "comment" : "code"),
    spell: ({ position }) => position,
  };
  expect(
    <File rules={rules}>
      <Let name="a" refkey={key} /> {key} <Comment>{key}</Comment>
    </File>,
  ).toRenderTo("[a] code # comment");
});

test("a language has its say in a safe file name", () => {
  const rules = { legalFileName: (stem) => stem.replace(/_test$/, "_test_") };
  expect(
    <Output>
      <File path="a_test.x" safeName rules={rules}>
        a
      </File>
      <File path="b_test.x" rules={rules}>
        b
      </File>
    </Output>,
  ).toRenderTo({ "a_test_.x": "a", "b_test.x": "b" });
});

test.each([
  [true, "[date][date_2]date"],
  [false, "[date][date]date"],
])("a scope with reachesInnerScopes %s", (reaches, expected) => {
  class Body extends BasicScope {
    get reachesInnerScopes() {
      return reaches;
    }
  }
  const InBody = (props) => <Scope value={new Body("body", useScope())}>{props.children}</Scope>;
  const outer = refkey();
  expect(
    <File>
      <Let name="date" refkey={outer} />
      <InBody>
        <Let name="date" refkey={refkey()} />
        <Scope name="method">{outer}</Scope>
      </InBody>
    </File>,
  ).toRenderTo(expected);
});

test("a property key that is a name of its scope hides others", () => {
  const key = new BasicSymbol("date", undefined, { propertyKey: "unique" });
  class Body extends BasicScope {
    keyNamed(name) {
      return name === "date" ? key : undefined;
    }
  }
  const InBody = (props) => <Scope value={new Body("body", useScope())}>{props.children}</Scope>;
  const outer = refkey();
  const spell = () => ({ global: "date", qualified: "global.date" });
  expect(
    <File rules={{ spell }}>
      <Let name="any" refkey={outer} />
      {outer} <InBody>{outer}</InBody>
    </File>,
  ).toRenderTo("[any]date global.date");
});

test("in a scope over several files, names are numbered across them and imports avoid them", () => {
  const far = refkey();
  const language = {
    name: "X",
    spell: ({ symbol, file }) => ({
      head: file.addImport({ module: "far", name: symbol.name, target: symbol }),
    }),
  };
  const In = (props) => <SourceFile {...props} language={language} />;
  function Package() {
    const shared = new BasicScope("package", useScope(), { language });
    return (
      <Scope value={shared}>
        <In path="a.x">
          <Let name="time" scope={shared} />
        </In>
        <In path="b.x">
          <Let name="time" scope={shared} />
        </In>
        <In path="c.x">
          {afterLink(({ imports }) => imports[0].name)} as {far}
        </In>
      </Scope>
    );
  }
  expect(
    <Output>
      <In path="far.x">
        <Let name="time" refkey={far} />
      </In>
      <Package />
    </Output>,
  ).toRenderTo({ "far.x": "[time]", "a.x": "[time]", "b.x": "[time_2]", "c.x": "time as time_3" });
});

test("a check across files can read the literal text, and find where a name is printed", () => {
  const key = refkey();
  let found;
  const checkFiles = ([file]) => {
    const places = file.placesOf(new Set(["a"])).map(({ start, report }) => [start, report !== undefined]);
    found = { text: file.literalText().trim(), places, unused: file.placesOf(new Set(["b"])) };
  };
  expect(
    <File rules={{ checkFiles }}>
      <Let name="a" refkey={key} />={key}
      <Let name="b" />
    </File>,
  ).toRenderTo("[a]=a[b]");
  expect(found.text.replaceAll(" ", "")).toBe("[]=[]");
  expect(found.places).toEqual([
    [1, false],
    [4, true],
  ]);
  expect(found.unused).toEqual([]);
});

test("an enclosure can read on as far as it needs", () => {
  const ahead = enclose("a", (passage) => ["", `(${passage.readOn((text) => text.includes(";"))})`]);
  expect([ahead, "b", "c;", "d"]).toRenderTo("a(bc;)bc;d");
});

test("a reference follows a name that a later file has changed", () => {
  const [outer, inner] = [refkey(), refkey()];
  const tree = (
    <Scope>
      <Let name="x" refkey={outer} />
      <Scope>
        <Let name="x" refkey={inner} />
        <File path="a.x">{inner}</File>
        <File path="b.x">{outer}</File>
      </Scope>
    </Scope>
  );
  expect(renderString(tree)).toBe("[x][x_2]x_2x");
});
