import { transformSync } from "@babel/core";
import plugin from "@pewter-js/babel-plugin-jsx";
import { describe, expect, it, vi } from "vitest";

const compile = (source: string, options = {}) =>
  transformSync(source, {
    filename: "src/gen.tsx",
    plugins: [[plugin, options]],
    parserOpts: { plugins: ["typescript"] },
    configFile: false,
    highlightCode: false,
  });

/** The line and the subject of each warning. The children start on line 2. */
function warningsOf(children: string, options = {}, tag = "A") {
  const warnings: string[] = [];
  compile(`<${tag}>\n${children}\n</${tag}>`, { ...options, onWarning: (text) => warnings.push(text) });
  return warnings.map((text) => /:(\d+) has (?:a )?(\S+)/.exec(text)?.slice(1).join(" "));
}

describe("a warning", () => {
  it("names the file and the line, and says to use code", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    compile('<A>\n  const o = {};\n  // say hello\n  console.log("hi");\n</A>');
    const printed = warn.mock.calls.flat();
    warn.mockRestore();
    expect(printed).toEqual([
      expect.stringMatching(/^warning: src\/gen\.tsx:2 has \{\} in JSX text.*\nUse a `code` template/),
      expect.stringMatching(/^warning: src\/gen\.tsx:3 has a \/\/ comment.*\nUse a `code` template/),
    ]);
  });

  it.each([
    ["f() { }", ["2 {}"]],
    ["class B {\n}", ["2 {}"]],
    ["{}", ["2 {}"]],
    ["import { a, b } from 'c'; {(d(), e)}", ["2 {a,"]],
    ["{signature} {}", ["2 {}"]],
    ["{x && <>a = {}</>}", ["2 {}"]],
    ["a(); // why\r\n\r\nb();", ["2 //"]],
    ["// one\n// two\nb();", ["2 //", "3 //"]],
    ["// why\n{statement}", ["2 //"]],
    ["// why\n{/* aside */}\n<B />", ["2 //"]],
    ["// of {name}\nb();", ["2 //"]],
    ["// it's at https://example.com\nb('c');", ["2 //"]],
    ["a<hbr />\n/// doc\nb", ["3 //"]],
  ])("is given for %j", (children, expected) => expect(warningsOf(children)).toEqual(expected));

  it.each([
    "a {/* comment */} b {\n// comment\n} c",
    "<B />\n{}\n<C />",
    'a = {"{}"};',
    "See https://example.com/a//b and\nmore",
    "{scheme}://{host}\n{protocol}//{host}\n//example.com/a.js\nmore",
    'a("b // c", " // {d}"); /* // */\ne();',
    "a();\n// last",
    "// last {name}\n{/* aside */}",
    "// why\n<hbr />\nb();",
    "// why<hbr />\nb();",
    '// why{"\\n"}\nb();',
    "// why\n{more && <><hbr />b();</>}",
    "// why\n<Indent>b();</Indent>",
    '// a long comment on{" "}\n{name}',
  ])("is not given for %j", (children) => expect(warningsOf(children)).toEqual([]));

  it("knows that a list parts its children, but not the lines of one", () => {
    expect(warningsOf("// why\n{a}\n// why\nb()", {}, "ts.StatementList")).toEqual(["4 //"]);
  });

  it("knows that preserved white space keeps lines, but not braces", () => {
    expect(warningsOf("// why\na = {};", { whitespace: "preserve" })).toEqual(["3 {}"]);
  });
});

describe("a syntax error", () => {
  const compiling = (children: string) => () => compile(`const a = (<A>\n${children}\n</A>);`);

  it.each([
    ["if (a) {\n  return 1;\n}", "{ on line 2"],
    ["f() {\n  g({ a: 1 });\n}", "{ on line 2"],
    ["a\n{ b: 1 }", "{ on line 3"],
    ["f = () => { a && b; }", "{ on line 2"],
    ["{a} < {b}", "< on line 2"],
    ["for (i = 0; i<n; i++)", "< on line 2"],
    ["a <= b", "< on line 2"],
    ["let a: Array<string>;\n{b}\n<B>c</B>", "< on line 2"],
    ["let a: Map<string, number>;", "< on line 2"],
    ["{list.map((x) => <>Promise<{x}></>)}", "< on line 2"],
  ])("in %j says to use code", (children, culprit) => {
    expect(compiling(children)).toThrow(new RegExp(`The ${culprit} is in JSX text.*\n.*use a \`code\``));
  });

  it.each(["<B>", "<B c= />", "{list.map((x) => x +)}", "a {b} c</A>); const = (<A>"])(
    "in %j, which is not of that kind, does not",
    (children) => {
      expect(compiling(children)).toThrow(SyntaxError);
      expect(compiling(children)).not.toThrow("`code`");
    },
  );

  it("is not raised by a > or a }, which print as they are", () => {
    expect(compiling("a => b > c }")()?.code).toContain('"a => b > c }"');
  });
});

it("warns of a backslash that a code template drops, and of no other", () => {
  const warnings: string[] = [];
  const source = [
    'import { code as c, raw } from "@pewter-js/core";',
    "c`a\\n\\\\d \\${x} \\` \\u0041`; raw`\\d`; other`\\d`;",
    "<A>{c`first",
    "${1} /\\d+/`}</A>;",
    "(c) => c`\\d`;",
  ];
  compile(source.join("\n"), { onWarning: (text) => warnings.push(text) });
  expect(warnings).toEqual([
    "src/gen.tsx:4 has \\d in a `code` template, where it prints only d.\nWrite \\\\d, or use `raw`, which keeps backslashes.",
  ]);
});
