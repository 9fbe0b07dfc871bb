import { code, ref } from "@pewter-js/core";
import { createWriter, generic, type Values, type WriterOptions } from "@pewter-js/writer";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const line = (template: string, values?: Values, options?: WriterOptions): string =>
  createWriter(options).line(template, values).toString();

describe("placeholders", () => {
  it("are filled by position or by name", () => {
    expect(line("let $a: $b = $a;", ["x", "u8", 0])).toBe("let x: u8 = 0;\n");
    expect(line("$T make$T($größe)", { T: "Cup", größe: 3n })).toBe("Cup makeCup(3)\n");
  });

  it("may stand in any brackets", () => {
    expect(line("$a ${a}1 $[a]2 $<a>3 $(a)4", { a: "v" })).toBe("v v1 v2 v3 v4\n");
  });

  it("take any child", () => {
    const Name = () => "element";
    const values = [
      <Name />,
      createWriter().line("writer"),
      code`a${1}`,
      ref("ref"),
      () => "thunk",
      null,
      false,
    ];
    expect(line("$a($b, $c, $d, $e)$f$g", values)).toBe("element(writer, a1, ref, thunk)\n");
    expect(String(createWriter().line(<Name />))).toBe("element\n");
  });

  it("are not looked for in values, or without values", () => {
    expect(line("$a $b", ["$b $$ $&", "x"])).toBe("$b $$ $& x\n");
    expect(line("echo $HOME $$ ${x}")).toBe("echo $HOME $$ ${x}\n");
  });

  it("have an escape, and leave a lone dollar", () => {
    expect(line("$$a $$$a $${a} $ $.x ${a b}", ["v"])).toBe("$a $v ${a} $ $.x ${a b}\n");
  });

  it.each<[Values, string]>([
    [["x"], '$[b] has no value in "$a $[b]"'],
    [{ a: 1 }, "$[b] has no value"],
    [{ a: undefined, b: 1 }, "$a has no value"],
    [[1, 2, "third"], 'no placeholder for value 3 ("third")'],
    [{ a: 1, b: 2, c: 3, d: 4 }, 'no placeholder for "c", "d"'],
    ["xy" as never, "not an array or a plain object"],
    [new Map() as never, "not an array or a plain object"],
  ])("refuse %j, and write nothing", (values, message) => {
    const w = createWriter();
    expect(() => w.line("$a $[b]", values)).toThrow(message);
    expect(w.toString()).toBe("");
  });

  it("do not take a value from the prototype", () => {
    expect(() => line("$constructor", {})).toThrow("$constructor has no value");
  });

  it("refuse a template tag", () => {
    // @ts-expect-error -- as JavaScript would call it
    expect(() => createWriter().line`a ${1}`).toThrow("not template tags");
  });

  it.each<[RegExp, string, Values, string]>([
    [/%(?:(?<literal>%)|(\w+))/, "%n%% $n", { n: 5 }, "5% $n"],
    [/\$\/(\w+)\/|\$(\w+)/, "$/a/b $a", { a: 1 }, "1b 1"],
    [/\$(\w+)/, "${a} $a", [1], "${a} 1"],
    [/[A-Z_]{2,}/g, "int THE_NAME;", { THE_NAME: "n" }, "int n;"],
    [/\$\{ (.+?) \}/, "${ which one? }", { "which one?": "this" }, "this"],
  ])("follow the pattern %s", (placeholder, template, values, text) => {
    expect(line(template, values, { syntax: { ...generic, placeholder } })).toBe(`${text}\n`);
  });

  it("may have their names changed", () => {
    const syntax = { ...generic, placeholderKey: (name: string) => name.toLowerCase() };
    expect(line("$KEY=$Value", { key: "k", value: 1 }, { syntax })).toBe("k=1\n");
  });
});

describe("several lines", () => {
  it.each([
    ["\n      if (a)\n        b();\n\n      c();\n    ", "if (a)\n  b();\n\nc();"],
    ["enum E {\n        A,\n      }", "enum E {\n  A,\n}"],
    ["def f():\n        pass\n    ", "def f():\n    pass"],
    ["a\n  b\nc", "a\n  b\nc"],
    ["a\r\n\tb\r\n", "a\n\tb"],
    ["  a\n    b", "  a\n    b"],
  ])("lose the margin of %j", (template, text) => {
    expect(line(template)).toBe(`${text}\n`);
    expect(line(template, [])).toBe(`${text}\n`);
  });

  it("are indented with their place, and so are values", () => {
    const w = createWriter();
    const inner = createWriter().block("if (x) {", (b) => b.line("y();"));
    w.block("{", () => {
      w.line(
        `
        try {
          $text
          $inner
        } finally {}
        `,
        ["a(\n  1,\n\n);", inner],
      );
    });
    expect(w.toString()).toBe(
      "{\n  try {\n    a(\n      1,\n\n    );\n    if (x) {\n      y();\n    }\n  } finally {}\n}\n",
    );
  });

  it("keep the trailing spaces of a value", () => {
    expect(line("$text", ["one  \ntwo"])).toBe("one  \ntwo\n");
  });

  it.each(["while x:\n      step()", "def f():\n    if x:\n      a\n    b"])(
    "refuse the ambiguous %j",
    (text) => {
      expect(() => line(text)).toThrow(/indentation of the template that starts ".*:" is ambiguous/);
    },
  );

  it.each([
    ["ignore", "begin\nend\n"],
    [2, "begin\n  end\n"],
    ["keep", "begin\n      end\n"],
  ] as const)("settle ambiguity by %j", (ambiguousIndent, text) => {
    expect(line("begin\n      end", undefined, { ambiguousIndent })).toBe(text);
    expect(line("begin\n      $x", ["end"], { syntax: { ...generic, ambiguousIndent } })).toBe(text);
  });
});

it("keeps every column of a block, as a template and as a value", () => {
  const keepsColumns = fc.property(fc.array(fc.nat(9), { maxLength: 8 }), (columns) => {
    const lines = [0, ...columns].map((column) => `${" ".repeat(column)}x`);
    const at = (margin: string) => lines.map((line) => `${margin}${line}\n`).join("");
    const w = createWriter().block("{", (inner) => {
      inner.line(`\n${at("     ")}   `);
      inner.line(`\n${at("     ").replaceAll("x", "$x")}   `, { x: "x" });
      inner.line("   $block", [lines.join("\n")]);
    });
    expect(w.toString()).toBe(`{\n${at("  ")}${at("  ")}${at("     ")}}\n`);
  });
  fc.assert(keepsColumns, propertyRuns(100));
});
