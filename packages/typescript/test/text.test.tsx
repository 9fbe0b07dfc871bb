import { code, List, Prose, refkey, renderString, StatementList } from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Actual, errorsOf, File, run } from "./programs.js";

const piece = fc.constantFrom(
  ..."* / */ /* // \\ \" ' ` ${ $ { } \n \r \r\n \u2028 \u2029 \u0085 \t \0 \ud800 é 💥 a throw(0); @param </script>".split(
    " ",
  ),
  " ",
  "  ",
);
const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));

it("any text stays text, in every place that holds it and however it is split", () => {
  const cases = fc.sample(fc.array(text, { minLength: 1, maxLength: 3 }), propertyRuns(150));
  const keys = cases.map(() => refkey());
  const files = cases.map((parts, i) => {
    const whole = parts.join("");
    const nested = parts.map((part) => <group>{part}</group>);
    return (
      <ts.SourceFile path={`case${i}.ts`} headerComment={whole}>
        <ts.JSDocComment>{nested}</ts.JSDocComment>
        <ts.JSDoc oneLine>{parts}</ts.JSDoc>
        <ts.SingleLineCommentBlock>{nested}</ts.SingleLineCommentBlock>
        <ts.FunctionDeclaration
          export
          name="texts"
          refkey={keys[i]}
          doc={parts}
          parameters={[{ name: "p", optional: true, type: "1", doc: parts }]}
        >
          return{" "}
          <ts.ArrayExpression
            jsValue={[
              whole,
              { [whole]: 1 },
              <ts.StringLiteral>{whole}</ts.StringLiteral>,
              <ts.TemplateLiteral>{parts}</ts.TemplateLiteral>,
            ]}
          />
          ;
        </ts.FunctionDeclaration>
      </ts.SourceFile>
    );
  });
  const { actual } = run(
    <>
      {files}
      <File>
        <Actual>
          <ts.ValueExpression jsValue={keys.map((key) => code`${key}()`)} />
        </Actual>
      </File>
    </>,
  );
  expect(actual).toEqual(
    cases.map((parts) => parts.join("")).map((whole) => [whole, { [whole]: 1 }, whole, whole]),
  );
});

it("a template literal holds expressions, and its lines are not indented", () => {
  const { actual } = run(
    <File>
      <ts.FunctionDeclaration name="f">
        return{" "}
        <ts.TemplateLiteral>
          {"a  \n$"}
          <ts.TemplateLiteral.Expression>1 + 1</ts.TemplateLiteral.Expression>
          {"\\"}
        </ts.TemplateLiteral>
        ;
      </ts.FunctionDeclaration>
      <Actual>f()</Actual>
    </File>,
  );
  expect(actual).toBe("a  \n$2\\");
});

it("a module specifier is quoted", () => {
  const key = refkey();
  const { actual } = run(
    <>
      <File path={`it's "odd".ts`}>
        <ts.VarDeclaration export name="x" refkey={key}>
          1
        </ts.VarDeclaration>
      </File>
      <File>
        <Actual>{key}</Actual>
      </File>
    </>,
  );
  expect(actual).toBe(1);
});

it("wrapping splits no code span, and puts no break after return", () => {
  const long = "word ".repeat(14);
  expect(renderString(<Prose>{long}`one two three` end</Prose>)).toBe(
    `${long.trim()}\n\`one two three\` end`,
  );
  const { Part } = ts.MemberExpression;
  const { actual } = run(
    <File>
      <ts.FunctionDeclaration name="f">
        return{" "}
        <ts.MemberExpression>
          <Part>{`"${long}${long}"`}</Part>
          <Part id="trim" />
          <Part args />
          <Part id="slice" />
          <Part args={[0, 4]} />
        </ts.MemberExpression>
        ;
      </ts.FunctionDeclaration>
      <Actual>f()</Actual>
    </File>,
  );
  expect(actual).toBe("word");
});

describe("values", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { depthSize: "small" },
      fc.oneof(
        text,
        fc.string({ unit: "binary" }),
        fc.double(),
        fc.integer(),
        fc.bigInt(),
        fc.boolean(),
        fc.constantFrom(null, undefined, -0),
      ),
      fc.oneof(
        fc.date({ noInvalidDate: true }),
        fc.constantFrom(/a\/"\n/gi, new RegExp("/\u2028"), new RegExp("")),
      ),
      fc.sparseArray(tie("value"), { maxLength: 4 }),
      fc.array(tie("value"), { maxLength: 4 }).map((items) => new Set(items)),
      fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 }).map((entries) => new Map(entries)),
      fc
        .array(
          fc.tuple(fc.oneof(text, fc.constantFrom("__proto__", "constructor", "1", "01")), tie("value")),
          { maxLength: 4 },
        )
        .map(Object.fromEntries),
    ),
  }));

  it("any value evaluates to itself", () => {
    const values = fc.sample(value, propertyRuns(300));
    const keys = values.map(() => refkey());
    const { actual } = run(
      <File>
        <StatementList
          children={values.map((each, i) => (
            <ts.VarDeclaration name="v" type="unknown" refkey={keys[i]}>
              <ts.ValueExpression jsValue={each} />
            </ts.VarDeclaration>
          ))}
        />
        <ts.VarDeclaration export name="actual" type="unknown[]">
          <ts.ValueExpression jsValue={keys} />
        </ts.VarDeclaration>
      </File>,
    );
    expect(actual).toEqual(values);
  });

  const cycle = { list: [] };
  cycle.list.push(cycle);
  it.each([
    [cycle, "jsValue.list[0] is a cycle"],
    [{ "a b": [new URL("http://localhost")] }, 'jsValue["a b"][0] is an instance of URL'],
    [new Map([["k", new (class Stack extends Set {})()]]), "jsValue.k is an instance of Stack"],
    [[Symbol()], "jsValue[0] is a symbol"],
    [{ [Symbol()]: 1 }, "jsValue is an object with a symbol as a key"],
  ])("what no literal can hold is refused with its path (%#)", (jsValue, message) => {
    expect(
      errorsOf(
        <File>
          <ts.ValueExpression jsValue={jsValue} />
        </File>,
      ),
    ).toEqual([expect.stringContaining(message)]);
  });

  it("an object may be shared, and nested a thousand deep", () => {
    const shared = { a: 1 };
    let deep: unknown = [shared, shared];
    for (let i = 0; i < 1000; i++) deep = i % 2 ? [deep] : { deep };
    expect(new Function(`return ${renderString(<ts.ValueExpression jsValue={deep} />)}`)()).toEqual(deep);
  });
});

describe("terminators", () => {
  const v = <ts.VarDeclaration name="v">1</ts.VarDeclaration>;
  const alias = <ts.TypeDeclaration name="T">1</ts.TypeDeclaration>;
  it.each([
    [<>{v}</>, "const v = 1"],
    [<>{v}use(v);</>, "const v = 1;\nuse(v);"],
    [<>{v} use(v);</>, "const v = 1; use(v);"],
    [<>{v};</>, "const v = 1;"],
    [<>{v} + 1</>, "const v = 1 + 1"],
    [<>{v} as const</>, "const v = 1 as const"],
    [<List>{v}use(v);</List>, "const v = 1\nuse(v);"],
    [<List>{v}[v].map(use);</List>, "const v = 1;\n[v].map(use);"],
    [
      <>
        <ts.VarDeclaration name="v">1;</ts.VarDeclaration>use(v);
      </>,
      "const v = 1;\nuse(v);",
    ],
    [
      <StatementList>
        {alias}
        {v}
      </StatementList>,
      "type T = 1;\nconst v = 1;",
    ],
    [<>{alias};</>, "type T = 1;"],
    [
      <>
        <ts.ClassDeclaration name="C" />
        use(C);
      </>,
      "class C {}\nuse(C);",
    ],
    [
      <>
        <ts.SingleLineCommentBlock>note</ts.SingleLineCommentBlock> use();
      </>,
      "// note\n use();",
    ],
    [
      <ts.InterfaceExpression>
        <ts.InterfaceMember name="a" type="1" />
        <ts.InterfaceMember name="b" type="2" />
      </ts.InterfaceExpression>,
      "{\n  a: 1;\n  b: 2\n}",
    ],
    [
      <ts.ObjectExpression>
        <ts.ObjectProperty name="a" value="1" />
        <ts.ObjectSpreadProperty value="b" />
      </ts.ObjectExpression>,
      "{\n  a: 1,\n  ...b\n}",
    ],
  ])("case %#", (tree, expected) => expect(renderString(tree)).toBe(expected));
});

it("keeps the value of a template that String.raw tags", () => {
  const raw = (text) => renderString(<ts.TemplateLiteral tag="String.raw" children={text} />);
  expect(raw("\\d+")).toBe("String.raw`\\d+`");
  const unit = fc.constantFrom("\\", "`", "$", "{", '"', "u", "\n", "\r", "\0", "\ud800");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => new Function(`return ${raw(text)}`)() === text),
    propertyRuns(300),
  );
});
