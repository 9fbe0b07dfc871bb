import { propertyRuns } from "@pewter-js/tooling/judges";
import { createWriter, type Writer } from "@pewter-js/writer";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe("forks", () => {
  it("keep the indentation of their place, and nest", () => {
    const w = createWriter();
    const forks: Writer[] = [];
    w.block("a {", () => forks.push(w.fork(), w.indent().fork()) && w.dedent().line("last"));
    const inner = forks[0].fork();
    forks[1].line("deep");
    forks[0].line("second");
    inner.indent().line("first");
    expect(w.toString()).toBe("a {\n    first\n  second\n    deep\n  last\n}\n");
    expect(forks[0].toString()).toBe("  first\nsecond\n");
  });

  it("may be in the middle of a line", () => {
    const w = createWriter().write("red ");
    const [fork, tag] = [w.fork(), w.tag("t")];
    w.write("blue");
    tag.write("cyan ");
    fork.write("green ");
    expect(w.toString()).toBe("red green cyan blue");
  });

  it("nest to any depth", () => {
    const w = createWriter();
    let fork = w;
    for (let i = 0; i < 30_000; i++) fork = fork.fork();
    fork.line("bottom");
    expect([w.toString(), w.hasContent()]).toEqual(["bottom\n", true]);
  });

  it("print what writing in order would", () => {
    const steps = fc.array(fc.tuple(fc.nat(), fc.constantFrom("line", "fork", "block")), { maxLength: 40 });
    const check = fc.property(steps, (plan) => {
      type Lines = (string | Lines)[];
      const places = [{ w: createWriter(), lines: [] as Lines, margin: "" }];
      plan.forEach(([pick, action], i) => {
        const { w, lines, margin } = places[pick % places.length];
        const fork = (inner: string): void => {
          places.push({ w: w.fork(), lines: [], margin: inner });
          lines.push(places[places.length - 1].lines);
        };
        if (action === "fork") return fork(margin);
        lines.push(`${margin}${i}:\n`);
        if (action === "line") w.line("$i:", [i]);
        else w.block("$i:", [i], () => fork(`${margin}  `));
      });
      const text = (lines: Lines | string): string =>
        typeof lines === "string" ? lines : lines.map(text).join("");
      expect(places[0].w.toString()).toBe(text(places[0].lines));
    });
    fc.assert(check, propertyRuns(200));
  });
});

describe("tags", () => {
  it("are written before and after they are placed, from any fork", () => {
    const w = createWriter();
    w.tag("head");
    w.tag("foot", () => w.line("one"));
    w.line("body").fork().tag("head").line("title");
    w.block("{", () => w.tag("foot"));
    w.tag("foot", (foot) => foot.line("two")).line("three");
    expect(w.toString()).toBe("title\nbody\n{\n  one\n  two\n  three\n}\n");
  });

  it("tell whether they have content, and are not placed by the question", () => {
    const w = createWriter();
    expect([w.hasContent("t"), w.hasContent()]).toEqual([false, false]);
    const fork = w.line("a").tag("t").blank().line().fork();
    expect([w.hasContent("t"), w.hasContent()]).toEqual([false, true]);
    fork.line("b");
    expect([w.hasContent("t"), w.toString()]).toEqual([true, "a\n\nb\n"]);
  });

  it("need a place if they have content", () => {
    const w = createWriter();
    w.tag("empty", () => {});
    w.tag("lost", () => w.line("x"));
    expect(() => w.toString()).toThrow('The tag "lost" has content, but no place.');
    w.tag("lost");
    expect(w.toString()).toBe("x\n");
    w.tag("loop", () => w.line("y").tag("loop"));
    expect(() => w.toString()).toThrow('The tag "loop" has content, but is placed inside itself');
  });
});

describe("defer", () => {
  it("runs last and prints in place, with its indentation", () => {
    const w = createWriter();
    const seen: string[] = [];
    w.block("{", () => w.defer(() => w.line("all: $names", [seen.join()]).defer(() => w.line("nested"))));
    for (const name of ["a", "b"]) w.line(name, void seen.push(name));
    expect(w.toString()).toBe("{\n  all: a,b\n  nested\n}\na\nb\n");
  });

  it("gives the same text again, and catches up with more writing", () => {
    const w = createWriter();
    let runs = 0;
    const top = w.fork();
    w.defer(() => {
      top.line("top");
      w.line("run $n", [++runs]).when(w.hasContent("notes"), () => w.line("notes:").tag("notes"));
      w.tag("end").line("end");
    });
    w.line("a").tag("end");
    expect([w.toString(), w.toString()]).toEqual(Array(2).fill("top\nrun 1\na\nend\n"));
    w.line("b").tag("notes", () => w.line("n"));
    expect(w.toString()).toBe("top\nrun 2\nnotes:\nn\na\nend\nb\n");
    expect(w.line("c").toString()).toBe("top\nrun 3\nnotes:\nn\na\nend\nb\nc\n");
  });

  it("leaves a writer that it made as it was", () => {
    const w = createWriter();
    let cached: Writer | undefined;
    w.defer(() => w.line((cached ??= createWriter().line("once"))));
    expect([w.toString(), w.line("more").toString()]).toEqual(["once\n", "once\nmore\n"]);
  });

  it("can be tried again after it has thrown", () => {
    const w = createWriter();
    const values: Record<string, string> = {};
    w.defer(() => w.line("a").line("$b", values));
    expect(() => w.toString()).toThrow("$b has no value");
    values.b = "b";
    expect(w.toString()).toBe("a\nb\n");
  });

  it("does not go on for ever", () => {
    const again = (w: Writer): Writer => w.defer(again);
    expect(() => again(createWriter()).toString()).toThrow("always defers another");
  });
});

describe("a writer in a writer", () => {
  it("shows what is written to it later, in each place", () => {
    const part = createWriter();
    const w = createWriter().line("f($a, $a)", { a: part });
    part.write("x");
    expect(w.toString()).toBe("f(x, x)\n");
  });

  it("may not be itself", () => {
    const Wrap = (props: { w: Writer }) => props.w;
    const [a, b, c, d] = [createWriter(), createWriter(), createWriter(), createWriter()];
    a.line("$a", [a]);
    b.fork().line(c.line(b));
    d.line(<Wrap w={d} />);
    for (const w of [a, b, d]) expect(() => w.toString()).toThrow("A writer contains itself.");
  });
});
