import { createWriter, defineSyntax, generic, python, type Writer } from "@pewter-js/writer";
import { describe, expect, it } from "vitest";

const x = (w: Writer): Writer => w.line("x");

describe("blocks", () => {
  it.each([
    ["f() {", "}"],
    ["v = ([{", "}])"],
    ["call( (<", ">) )"],
    ["a\t[\t{", "}\t]"],
    ["each(() => {", "}"],
    ["class A<T> {  ", "}"],
  ])("close %j with %j", (opening, closer) => {
    expect(createWriter().block(opening, x).toString()).toBe(`${opening.trimEnd()}\n  x\n${closer}\n`);
  });

  it("do not close a value's brackets", () => {
    expect(createWriter().block("case $c", ["("], x).line("y").toString()).toBe("case (\n  x\ny\n");
  });

  it("close the syntax's own pairs, or none", () => {
    const w = createWriter({ syntax: { ...generic, brackets: { "/*": "*/", do: "end" } } });
    w.block("/*", x)
      .block("loop do", () => {})
      .block("todo", x)
      .block("{", x);
    expect(w.toString()).toBe("/*\n  x\n*/\nloop do\nend\ntodo\n  x\n{\n  x\n");
    expect(
      createWriter({ syntax: { ...generic, brackets: {} } })
        .block("{", x)
        .toString(),
    ).toBe("{\n  x\n");
  });

  it("are appended to and continued", () => {
    const w = createWriter();
    w.block("(function () {", () => {
      w.block("if (a) {", x).append(" else if ($b) {", ["b"], x).append(" else {", x);
      w.line("y").append(";");
    }).append(")($arg)", [1]);
    expect(w.toString()).toBe(
      "(function () {\n  if (a) {\n    x\n  } else if (b) {\n    x\n  } else {\n    x\n  }\n  y;\n})(1)\n",
    );
  });

  it("do not append into a comment, or into a block with no closing line", () => {
    expect(createWriter().block("if a:", x).append("else:", x).toString()).toBe("if a:\n  x\nelse:\n  x\n");
    expect(createWriter().comment("note").append(";").toString()).toBe("// note\n;\n");
  });

  it("close at once when empty, and end a line that the body left open", () => {
    const w = createWriter().block("a {", (b) => b.fork().blank());
    expect(w.block("b {", () => w.write("x")).toString()).toBe("a {}\nb {\n  x\n}\n");
  });

  it("get the syntax's filler when they have no code", () => {
    const w = createWriter({ syntax: python });
    w.block("if a:", () => w.comment("later"))
      .block("else:", x)
      .block("class A:", () => w.docs("A."));
    expect(w.toString()).toBe('if a:\n    # later\n    pass\nelse:\n    x\nclass A:\n    """A."""\n');
  });

  it("are closed when the body throws", () => {
    const w = createWriter();
    expect(() => w.block("{", () => w.line("x").line("$y", []))).toThrow("$y");
    expect(w.line("z").toString()).toBe("{\n  x\n}\nz\n");
  });

  it("refuse a body that cannot work", () => {
    const A = () => "a";
    expect(() => createWriter().block("{", async () => {})).toThrow("cannot be async");
    expect(() => createWriter().block("{", () => "x")).toThrow("returned content and wrote none");
    expect(() => createWriter().block("{", (<A />) as never)).toThrow("must be a function that writes");
    expect(() => createWriter().append(<A />, x)).toThrow("must be a string");
    expect(() => createWriter().block("{", [] as never)).toThrow("has no body");
  });
});

describe("indentation", () => {
  it("goes in and out by hand", () => {
    const w = createWriter().line("if {").indent().line("a").dedent().line("} else {").indent(2).line("b");
    expect(w.dedent(2).indent(x).line("}").toString()).toBe("if {\n  a\n} else {\n    b\n  x\n}\n");
  });

  it.each(["\t", "   ", ""])("may be %j, on the first line too", (indent) => {
    const w = createWriter({ indent }).indent().block("{", x);
    expect(w.toString()).toBe(`${indent}{\n${indent}${indent}x\n${indent}}\n`);
  });

  it("may step out of a block for a label", () => {
    const w = createWriter().block("class A {", (b) => b.dedent().line("public:").indent().line("int a;"));
    expect(w.toString()).toBe("class A {\npublic:\n  int a;\n}\n");
  });

  it("must balance", () => {
    expect(() => createWriter().dedent()).toThrow("`dedent` has no `indent` to match");
    expect(() => createWriter().indent().fork().dedent()).toThrow("`dedent` has no `indent` to match");
    expect(() => createWriter().block("{", (w) => w.indent())).toThrow("not balanced");
    expect(() => createWriter().block("{", (w) => w.dedent())).toThrow("not balanced");
    expect(() => createWriter().indent(-1)).toThrow("not negative");
    expect(() => createWriter({ indent: 4 as never })).toThrow("`indent` must be a string");
  });
});

describe("lines", () => {
  it("are written in parts", () => {
    expect(createWriter().write("a").write("$b", [1]).line(";").write("c\n").write("d").toString()).toBe(
      "a1;\nc\nd",
    );
  });

  it("may be empty, with no indentation", () => {
    const w = createWriter().block("{", (b) => b.line().line("a").line("").line());
    expect(w.toString()).toBe("{\n\n  a\n\n\n}\n");
  });

  it("are parted by blanks that neither add up nor stand at an edge", () => {
    const w = createWriter().blank();
    w.block("{", () => w.blank().write("a").blank().blank().line("b").blank(2).line("c").blank());
    expect(w.blank().line("d").blank().toString()).toBe("{\n  a\n\n  b\n\n\n  c\n}\n\nd\n");
  });

  it("may be raw", () => {
    const w = createWriter();
    w.block("{", () => w.write("s = `").raw("$a \n b`").line(";").raw("#if X \n").line("y"));
    expect(w.toString()).toBe("{\n  s = `$a \n b`;\n#if X \n  y\n}\n");
  });

  it("may end in CRLF", () => {
    expect(createWriter({ endOfLine: "crlf" }).block("{", x).toString()).toBe("{\r\n  x\r\n}\r\n");
  });

  it("have conditional fragments", () => {
    const w = createWriter()
      .write("class A")
      .when("B", " extends $B", ["B"])
      .when([0].some(Boolean), " implements");
    w.block(" {", () => w.when(true, x).when(null, x));
    expect(w.toString()).toBe("class A extends B {\n  x\n}\n");
  });
});

describe("lists", () => {
  const items = ["alpha", false, "beta", null];

  it("are on one line, or on many, without what is left out", () => {
    const w = createWriter({ printWidth: 5 })
      .list("f(", items, { layout: "inline", trailing: true })
      .line(";");
    w.list("v = [", new Set(items), { layout: "lines", separator: ";" }).line();
    expect(w.toString()).toBe("f(alpha, beta);\nv = [\n  alpha;\n  beta\n]\n");
  });

  it("break if the whole line does not fit", () => {
    const print = (printWidth: number): string =>
      String(
        createWriter({ printWidth, indent: "\t" }).list("fn f(", items, { trailing: true }).block(" {", x),
      );
    expect(print(19)).toBe("fn f(alpha, beta) {\n\tx\n}\n");
    expect(print(18)).toBe("fn f(\n\talpha,\n\tbeta,\n) {\n\tx\n}\n");
  });

  it("may be empty, and nest", () => {
    const w = createWriter().list("[", [createWriter().list("(", [null], { layout: "lines" }), 0]);
    expect(w.toString()).toBe("[(), 0]");
  });

  it("refuse what is no list", () => {
    expect(() => createWriter().list("(", "ab")).toThrow("not an array");
    expect(() => createWriter().list("(", [], { layout: "tall" as never })).toThrow('"tall" is not a layout');
  });
});

describe("helpers", () => {
  const css = defineSyntax({
    name: "CSS",
    helpers: {
      property: (w, name: string, value: string) => w.line("$name: $value;", [name, value]),
      pixels: (_w, count: number) => `${count}px`,
      reset: (w) => void w.line("all: unset;"),
    },
  });

  it("are methods of the writer, its forks and its tags, and chain", () => {
    const w = createWriter({ syntax: css });
    w.block("p {", (b) => b.fork().reset().property("top", w.pixels(2)).tag("t").reset());
    expect(w.toString()).toBe("p {\n  all: unset;\n  top: 2px;\n  all: unset;\n}\n");
  });

  it("may not hide a method", () => {
    expect(() => createWriter({ syntax: { name: "X", helpers: { line() {} } } })).toThrow('helper "line"');
    expect(() => createWriter({ syntax: "rust" as never })).toThrow("rust is not a syntax");
  });
});
