import { transformSync } from "@babel/core";
import plugin from "@pewter-js/babel-plugin-jsx";
import * as core from "@pewter-js/core";
import * as runtime from "@pewter-js/core/jsx-runtime";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const compile = (source, options = {}) =>
  transformSync(source, {
    filename: "src/gen.jsx",
    plugins: [[plugin, options]],
    configFile: false,
    sourceMaps: true,
  });

/** Compiles and runs the body of a function, with core's exports and `scope` as its variables. */
function evaluate(body, scope = {}, options = {}, pragma = "") {
  const code = compile(`${pragma}\nfunction main() { ${body} }`, options).code.replace(
    /import \{ (\w+) as (\w+) \}.*/g,
    "const $2 = runtime.$1;",
  );
  const variables = { ...core, runtime, ...scope };
  return new Function(...Object.keys(variables), `${code}\nreturn main();`)(...Object.values(variables));
}

const print = (jsx, ...rest) => core.renderString(evaluate(`return ${jsx};`, ...rest));
const Any = () => undefined;

it("makes getters of the props that can change, and of no others", () => {
  const { props } = evaluate(
    'return <Any a="s" b={x} c={() => x.y} d={/*@once*/ x.y} flag e={x.y} f={x()} g={<Any />} h={[...x]} data-i={"k" in x} />;',
    { Any, x: () => {} },
  );
  const getters = Object.entries(Object.getOwnPropertyDescriptors(props)).filter(([, { get }]) => get);
  expect(getters.map(([name]) => name)).toEqual(["e", "f", "g", "h", "data-i"]);
  expect(props.flag).toBe(true);
});

it("makes each child that can change follow its own state", () => {
  const state = core.reactive({ n: 1, rest: { comma: true } });
  const tree = core.renderTree(
    evaluate("return <ns.List space {...state.rest}>{state.n}<group>{state.n + 1}</group></ns.List>;", {
      state,
      ns: core,
    }),
  );
  expect(core.printTree(tree)).toBe("1, 2");
  Object.assign(state, { n: 5, rest: { semicolon: true } });
  expect(core.printTree(tree)).toBe("5; 6");
});

it("keeps a conditional element while its condition stays true", () => {
  const n = core.ref(1);
  let runs = 0;
  const tree = core.renderTree(
    evaluate('return <>{n.value > 0 ? <Count /> : "-"}{n.value && <Count />}</>;', {
      n,
      Count: () => ++runs,
    }),
  );
  n.value = 2;
  expect(core.printTree(tree)).toBe("12");
  n.value = 0;
  expect(core.printTree(tree)).toBe("-");
});

it("merges spreads in order, and lets JSX children win", () => {
  const { props } = evaluate('return <Any a={1} b={1} {...rest} c={3} children="prop">child</Any>;', {
    Any,
    rest: { b: 2, c: 2 },
  });
  expect({ ...props }).toEqual({ a: 1, b: 2, c: 3, children: "child" });
});

it("keeps the meaning of this, arguments, super, await and yield", async () => {
  const made = evaluate(
    `class Base { get base() { return "super"; } }
     class Own extends Base {
       own = "this"; Tag = Any;
       make() { return <this.Tag a={this.own} b={arguments[0]} c={super.base}><Any d={this.own} /></this.Tag>; }
       async wait() { return <Any e={String(await "await")} />; }
       *give() { return <Any f={String(yield)} />; }
     }
     return new Own();`,
    { Any },
  );
  const { a, b, c, children } = made.make("arguments").props;
  const generator = made.give();
  generator.next();
  expect([
    a,
    b,
    c,
    children.props.d,
    (await made.wait()).props.e,
    generator.next("yield").value.props.f,
  ]).toEqual(["this", "arguments", "super", "this", "await", "yield"]);
});

it("joins static text in an intrinsic, and keeps a component's children apart", () => {
  expect(compile('<indent>a{"b"}{/* c */}d</indent>').code).toContain('children: ["abd"]');
  expect(print('<List comma space>a{"b"}</List>')).toBe("a, b");
});

it("records where each component was written, unless told not to", () => {
  expect(evaluate("return <Any />;", { Any }).source).toEqual({
    fileName: "src/gen.jsx",
    lineNumber: 2,
    columnNumber: 26,
  });
  expect(evaluate("return <Any />;", { Any }, { sourceLocations: false }).source).toBeUndefined();
});

it("imports the runtime that the option or the file names", () => {
  expect(compile("<A />", { importSource: "one" }).code).toContain('"one/jsx-runtime"');
  expect(compile("/** @jsxImportSource two */\n<A />").code).toContain('"two/jsx-runtime"');
});

it("says what is wrong with a bad tag or option", () => {
  expect(() => compile("<ts:File />")).toThrow("Write <ts.File>");
  expect(() => compile("<A />", { whitespace: "keep" })).toThrow('must be "standard" or "preserve"');
});

describe("white space", () => {
  const source = `<>

      a  &lt;&#32;
        b {"c\\nd"}

      <For each={[1, 2]} comma space>
        {(n) => n}
      </For>

    </>`;

  it("is standard by default", () => expect(print(source)).toBe("a  <  b c\nd1, 2"));

  it("is kept by the option or the pragma", () => {
    const kept = "a  <\n  b c\n  d\n\n1, 2";
    expect(print(source, {}, { whitespace: "preserve" })).toBe(kept);
    expect(print(source, {}, {}, "/** @pewter preserve-whitespace */")).toBe(kept);
  });

  it("is the same for CRLF and LF sources", () => {
    const text = fc.string({
      unit: fc.constantFrom(
        "a",
        " ",
        "  ",
        "\t",
        "\n",
        "\n",
        "{1}",
        "<hbr />",
        "{`x\ny`}",
        '<Show when="p\n q">s\n t</Show>',
        "&amp;",
      ),
    });
    const isSame = fc.property(text, fc.constantFrom("standard", "preserve"), (content, whitespace) => {
      const [lf, crlf] = ["\n", "\r\n"].map((ending) =>
        print(`<>${content}</>`.replaceAll("\n", ending), {}, { whitespace }),
      );
      expect(crlf).toBe(lf);
    });
    fc.assert(isSame, propertyRuns(150));
  });
});

it("follows an intrinsic's props, and the JSX in those that are constant", () => {
  const [width, word] = [core.ref(1), core.ref("a")];
  const jsx = "<indent children={[<align width={width.value}><hbr />x</align>, <>{word.value}</>]} />";
  expect(compile(jsx).code).not.toContain("get children");
  const tree = core.renderTree(evaluate(`return ${jsx};`, { width, word }));
  expect(core.printTree(tree)).toBe("\n   xa");
  [width.value, word.value] = [2, "b"];
  expect(core.printTree(tree)).toBe("\n    xb");
});
