import {
  code,
  Comment,
  For,
  Keep,
  namekey,
  Output,
  refkey,
  render,
  renderString,
  StatementList,
  writeOutput,
} from "@pewter-js/core";
import { filesOf, propertyRuns, temporaryDirectory } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import * as React from "react";
import { renderToStaticMarkup } from "react-dom/server";
import typescript from "typescript";
import { describe, expect, it } from "vitest";
import { compile, errorsOf, policy } from "./programs.js";

const { JsxAttribute: Attribute, JsxElement: Tag, JsxExpression: Code, JsxText: Text } = ts;
const Mine = (props) => <>{props.children}</>;

function page(content, options = {}, printWidth = 80) {
  const tree = (
    <Output printWidth={printWidth}>
      <ts.FormatOptions value={options}>
        <ts.SourceFile path="page.tsx">{content}</ts.SourceFile>
      </ts.FormatOptions>
    </Output>
  );
  return filesOf(render(tree))["page.tsx"];
}

/** Runs a file as TypeScript compiles it, with real React, and gives its variable `actual`. */
function evaluate(text) {
  const compilerOptions = { jsx: typescript.JsxEmit.React, target: typescript.ScriptTarget.ES2022 };
  const { outputText, diagnostics } = typescript.transpileModule(text, {
    compilerOptions,
    fileName: "page.tsx",
    reportDiagnostics: true,
  });
  expect(diagnostics, text).toEqual([]);
  return new Function("React", `${outputText}\nreturn actual;`)(React);
}

const actual = (value) => <ts.VarDeclaration name="actual">{value}</ts.VarDeclaration>;

/** What an element renders, with brackets for the elements in it. */
const textOf = ({ props }) =>
  [props.children ?? []]
    .flat()
    .map((child) => (typeof child === "string" ? child : `[${textOf(child)}]`))
    .join("");

const hazard = fc.constantFrom(
  ..." \t\n\r\"'<>{}&;\\`#\u00a0\u2028\u200b\ufeff\ud800",
  "&amp;",
  "&#10;",
  "{/* ",
  "*/}",
  "//",
  "a",
  "word ",
  " a longer run of words",
);
const anyText = fc.oneof(
  fc.array(hazard, { maxLength: 8 }).map((parts) => parts.join("")),
  fc.string({ unit: "binary" }),
);

it("gives back any text and any attribute's value exactly, however lines break", () => {
  const child = fc.tuple(anyText, fc.constantFrom("string", "text", "element", "comment"));
  const options = fc.constantFrom({}, { style: "prettier", singleQuote: true, semi: false });
  const property = fc.property(
    anyText,
    fc.array(child, { maxLength: 6 }),
    options,
    fc.constantFrom(10, 40, 80),
    (title, parts, options, width) => {
      const children = parts.map(
        ([text, kind]) =>
          ({
            string: text,
            text: (
              <Mine>
                <Text>{text}</Text>
              </Mine>
            ),
            element: <Tag tag="b">{text}</Tag>,
            comment: <Comment>{text}</Comment>,
          })[kind],
      );
      const byHand = code`<p ${(<Attribute name="title" jsValue={title} />)}>${(<Text>{title}</Text>)}</p>`;
      const items = (
        <ts.ArrayExpression>
          <Tag tag="p" attributes={{ title }}>
            {children}
          </Tag>
          {[", ", byHand]}
        </ts.ArrayExpression>
      );
      const [element, written] = evaluate(page(actual(items), options, width));
      expect([element.props.title, written.props.title, textOf(written)]).toEqual([title, title, title]);
      expect(textOf(element)).toBe(
        parts
          .map(([text, kind]) => (kind === "element" ? `[${text}]` : kind === "comment" ? "" : text))
          .join(""),
      );
    },
  );
  fc.assert(property, propertyRuns(100));
});

it("wraps random elements as Prettier does, wherever they stand", async () => {
  const words = fc.constantFrom(
    "Hello",
    " ",
    "Hi, ",
    " and some more words to fill the line ",
    "it's <so>",
    "a\nb",
  );
  const name = fc.constantFrom("a", "someLongerName", "aNameThatIsReallyQuiteLong");
  const value = fc.oneof(
    words,
    fc.constantFrom(true, 1, { a: 1 }, [1, 2]),
    name.map((name) => code`${name}`),
  );
  const attributes = fc.dictionary(fc.constantFrom("id", "className", "aria-describedby"), value);
  const { element } = fc.letrec((tie) => {
    const mapped = tie("element").map((item) => (
      <ts.FunctionCallExpression
        target="items.map"
        args={[<ts.ArrowFunction parameters={["item"]} expression={item} />]}
      />
    ));
    const child = fc.oneof(
      { maxDepth: 3 },
      words,
      words,
      fc.oneof({ maxDepth: 1 }, name, mapped).map((code) => <Code>{code}</Code>),
      tie("element"),
    );
    return {
      element: fc
        .tuple(fc.constantFrom("p", "SomeComponent", ""), attributes, fc.array(child, { maxLength: 4 }))
        .map(([tag, attributes, children]) =>
          tag ? (
            <Tag tag={tag} attributes={attributes} children={children} />
          ) : (
            <ts.JsxFragment children={children} />
          ),
        ),
    };
  });
  const place = fc.constantFrom(
    actual,
    (element) => <ts.FunctionDeclaration name="Page">return {element};</ts.FunctionDeclaration>,
    (element) => actual(<ts.ArrowFunction expression={element} />),
    (element) =>
      actual(
        <ts.ArrayExpression>
          {element}
          {element}
        </ts.ArrayExpression>,
      ),
    (element) => actual(<ts.ValueExpression jsValue={{ element }} />),
    (element) => actual(<ts.FunctionCallExpression target="mount" args={[element, "root"]} />),
  );
  const property = fc.asyncProperty(element, place, fc.boolean(), async (element, place, singleQuote) => {
    const text = page(place(element), { style: "prettier", singleQuote });
    expect(text).toBe(await format(text, { filepath: "page.tsx", singleQuote }));
  });
  await fc.assert(property, propertyRuns(80));
});

it("writes components that compile with React's types, and render", () => {
  const [card, list, props] = [refkey(), refkey(), refkey()];
  const files = (
    <Output {...policy()}>
      <ts.SourceFile path="card.tsx">
        <ts.FunctionDeclaration
          export
          component
          name="user_card"
          refkey={card}
          parameters={[{ name: "props", refkey: props, type: "{ title: string }" }]}
        >
          return{" "}
          <Tag tag="h2">
            <ts.JsxSpreadAttribute value={props} />
            Hi, <Code>{props}.title</Code>!
          </Tag>
          ;
        </ts.FunctionDeclaration>
      </ts.SourceFile>
      <ts.SourceFile path="main.tsx">
        <StatementList>
          <ts.VarDeclaration export component name="cardList" refkey={list}>
            <ts.ArrowFunction expression>
              <ts.JsxFragment>
                <For each={['Say "hi"', "a, b"]}>
                  {(title) => <Tag tag={card} attributes={{ title, key: undefined }} />}
                </For>
                <Tag tag="input">
                  <For each={["disabled", "required"]}>{(name) => <Attribute name={name} />}</For>
                </Tag>
              </ts.JsxFragment>
            </ts.ArrowFunction>
          </ts.VarDeclaration>
          <ts.VarDeclaration export name="actual">
            <Tag tag={list} />
          </ts.VarDeclaration>
        </StatementList>
      </ts.SourceFile>
    </Output>
  );
  const types = join(import.meta.dirname, "../node_modules/@types/react/jsx-runtime.d.ts");
  const program = compile(files, {
    jsx: typescript.JsxEmit.ReactJSX,
    skipLibCheck: true,
    paths: { "react/jsx-runtime": [types] },
  });
  symlinkSync(
    join(import.meta.dirname, "../node_modules"),
    join(program.directory, "node_modules"),
    "junction",
  );
  expect(renderToStaticMarkup(program.load("main.tsx").actual)).toBe(
    '<h2 title="Say &quot;hi&quot;">Hi, Say &quot;hi&quot;!</h2><h2 title="a, b">Hi, a, b!</h2><input disabled="" required=""/>',
  );
});

describe("comments", () => {
  const form = (
    <Tag tag="form">
      <Comment>Ends with */ safely.</Comment>
      <Keep id="fields">
        <Tag tag="input" />
      </Keep>
      <Code>
        <ts.ArrowFunction>
          <Keep id="body" />
        </ts.ArrowFunction>
      </Code>
    </Tag>
  );

  it("are JSX's among children, and TypeScript's again in braces", () => {
    expect(page(actual(form))).toBe(`const actual = (
  <form>
    {/* Ends with * / safely. */}
    {/* keep: fields { */}
    <input />
    {/* keep: } */}
    {() => {
      // keep: body {
      // keep: }
    }}
  </form>
)
`);
  });

  it("keep what the user writes between them", async () => {
    const directory = temporaryDirectory();
    const path = join(directory, "page.tsx");
    const write = (name) =>
      writeOutput(
        render(
          <Output>
            <ts.SourceFile path="page.tsx">
              <ts.VarDeclaration name={name}>{form}</ts.VarDeclaration>
            </ts.SourceFile>
          </Output>,
        ),
        directory,
      );
    await write("before");
    writeFileSync(path, readFileSync(path, "utf8").replace("<input />", "<textarea />"));
    await write("after");
    expect(readFileSync(path, "utf8")).toMatch(/^const after[^]*<textarea \/>/);
  });
});

it("adds neither parentheses nor lines in JSX that the user wrote", () => {
  const inner = (
    <Tag tag="b">
      <Tag tag="i" />
    </Tag>
  );
  const text = page(code`const actual = <p>Note: ${inner} and return ${inner}.</p>;`);
  expect(textOf(evaluate(text))).toBe("Note: [[]] and return [[]].");
});

it("parts the elements of an array, whatever their text holds", () => {
  const items = ["it's", "a, b", "(c"].map((text) => <Tag tag="li">{text}</Tag>);
  expect(renderString(<ts.ArrayExpression>{items}</ts.ArrayExpression>)).toBe(
    "[<li>it's</li>, <li>a, b</li>, <li>(c</li>]",
  );
});

it("takes a name with a capital that the policy is told to leave", () => {
  const icon = namekey("Icon", { ignoreNamePolicy: true });
  const tree = <ts.ArrowFunction parameters={[{ name: icon }]} expression={<Tag tag={icon} />} />;
  const files = filesOf(
    render(
      <Output {...policy()}>
        <ts.SourceFile path="a.tsx">{tree}</ts.SourceFile>
      </Output>,
    ),
  );
  expect(files["a.tsx"]).toBe("(Icon) => <Icon />\n");
});

const card = refkey();
it.each([
  [
    "Give the declaration `component`",
    [<ts.FunctionDeclaration name="card" refkey={card} />, <Tag tag={card} />],
  ],
  ['"a b" cannot be the tag', <Tag tag="a b" />],
  ['"a b" cannot be the name of a JSX attribute', <Tag tag="p" attributes={{ "a b": 1 }} />],
  [
    'has the attribute "id" twice',
    <Tag tag="p" attributes={{ id: 1 }}>
      <Attribute name="id" />
    </Tag>,
  ],
  [
    'The value of the attribute "id" prints nothing',
    <Tag tag="p">
      <Attribute name="id" value="" />
    </Tag>,
  ],
  [
    "fragment cannot have attributes",
    <ts.JsxFragment>
      <Attribute name="key" />
    </ts.JsxFragment>,
  ],
  ["page.ts cannot hold JSX", <Tag tag="p" />, "page.ts"],
])("refuses with: %s", (message, content, path = "page.tsx") => {
  expect(errorsOf(<ts.SourceFile path={path}>{content}</ts.SourceFile>)).toContainEqual(
    expect.stringContaining(message),
  );
});

it("keeps the text around a keep, and its markers alone on their lines under Prettier", async () => {
  const texts = ["", " ", "(", "Hello ", " world", "dear", "a $", "7 b", " ! "];
  const cases = texts.flatMap((outside) => texts.map((inside) => [outside, inside]));
  const items = cases.map(([outside, inside], i) => (
    <Tag tag="p">{[outside, <Keep id={`k${i}`}>{inside}</Keep>, outside]}</Tag>
  ));
  const text = page([actual(<ts.ArrayExpression>{items}</ts.ArrayExpression>), ";"], { style: "prettier" });
  expect(evaluate(text).map(textOf)).toEqual(cases.map(([outside, inside]) => outside + inside + outside));
  expect(text.match(/^ *\{\/\* keep: \S+ (?:\{ )?\*\/\}$/gm)).toHaveLength(cases.length * 2);
  expect(await format(text, { filepath: "page.tsx" })).toBe(text);
});

it("gives an element with an overlong tag no lines for parentheses that it lacks", async () => {
  const link = <Tag tag="a" attributes={{ href: "x".repeat(90) }} children="go" />;
  const text = page([actual(<ts.ArrayExpression>{[link, link]}</ts.ArrayExpression>), ";"], {
    style: "prettier",
  });
  expect(text).toBe(await format(text, { filepath: "page.tsx" }));
});
