import {
  children,
  childrenArray,
  code,
  createContext,
  defaultProps,
  findKeyedChild,
  findUnkeyedChildren,
  mergeProps,
  pickChildren,
  ref,
  RENDERABLE,
  renderString,
  splitProps,
  stc,
  taggedComponent,
  text,
  useContext,
} from "@pewter-js/core";
import * as wrapped from "@pewter-js/core/stc";
import * as core from "@pewter-js/core";
import "@pewter-js/core/testing";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

it("prints every kind of child", () => {
  const renderable = { [RENDERABLE]: () => "r" };
  expect([
    0,
    1n,
    "a",
    null,
    undefined,
    true,
    false,
    [["b"]],
    () => () => "c",
    ref("d"),
    renderable,
  ]).toRenderTo("01abcdr");
});

it("gives the nearest context value", () => {
  const Color = createContext("none");
  const Paint = () => useContext(Color);
  expect(
    <>
      <Paint />{" "}
      <Color.Provider value="red">
        <Paint /> <Color.Provider value="blue">{useContext(Color)}</Color.Provider> <Paint />
      </Color.Provider>{" "}
      <Paint />
    </>,
  ).toRenderTo("none red blue red none");
});

describe("code", () => {
  it("keeps lines, and indents values with their line", () => {
    expect(code`
      if (a) {
          ${"b\nc"}

              d
      }
    `).toRenderTo("if (a) {\n  b\n  c\n\n    d\n}");
  });

  it("takes an escape that JavaScript does not know as it is", () =>
    expect(code`C:\users`).toRenderTo("C:\\users"));

  it("is the same for CRLF and LF, as text is", () => {
    const strings = fc.array(fc.string({ unit: fc.constantFrom("a", " ", "  ", "\t", "\n") }), {
      minLength: 1,
      maxLength: 4,
    });
    const isSame = fc.property(strings, fc.constantFrom(code, text), (parts, tag) => {
      const print = (ending) =>
        renderString(
          tag(
            parts.map((part) => part.replaceAll("\n", ending)),
            ...parts.slice(1).map(() => `x${ending}y`),
          ),
        );
      expect(print("\r\n")).toBe(print("\n"));
    });
    fc.assert(isSame, propertyRuns(300));
  });
});

it("text joins lines with a space", () => {
  expect(text`
    one
    two ${"three"}
  `).toRenderTo("one two three");
});

it("stc and sti build elements without JSX", () => {
  const Greet = stc((props) => code`${props.greeting}, ${props.children}!`);
  expect(Greet({ greeting: "Hello" }).text`you`).toRenderTo("Hello, you!");
  expect(
    wrapped.indent().children(
      "a",
      wrapped.hbr(),
      wrapped.For({ each: [1, 2], comma: true }).children((n) => n),
    ),
  ).toRenderTo("a\n  1,\n  2");
  const NOT_COMPONENTS = /Context$|Error$|^(Basic|Lazy|Reactive|Output.|Symbol|Track|Trigger|[A-Z_]+$)/;
  const components = Object.keys(core).filter((name) => /^[A-Z]/.test(name) && !NOT_COMPONENTS.test(name));
  expect(components.filter((name) => !(name in wrapped))).toEqual([]);
});

describe("props", () => {
  it("are merged, split and defaulted without being read", () => {
    let reads = 0;
    const props = {
      get a() {
        return ++reads;
      },
      b: undefined,
      c: 3,
    };
    const [first, rest] = splitProps(defaultProps(mergeProps({ c: 0, d: 4 }, props), { b: 2 }), ["a"]);
    expect(reads).toBe(0);
    expect([{ ...first }, { ...rest }]).toEqual([{ a: 1 }, { b: 2, c: 3, d: 4 }]);
  });
});

describe("children", () => {
  const tag = Symbol();
  const Title = taggedComponent(tag, (props) => props.children);

  it("are flattened, and found by tag", () => {
    const Page = (props) => {
      const all = childrenArray(() => props.children);
      return [findKeyedChild(all, tag), ": ", findUnkeyedChildren(all)];
    };
    expect(
      <Page>
        a
        <>
          b<Title>T</Title>
        </>
      </Page>,
    ).toRenderTo("T: ab");
    expect(children(() => ["a", ["b"]], { preserveFragments: true })()).toEqual(["a", ["b"]]);
  });

  it("are picked out without calling functions", () => {
    const never = () => expect.unreachable();
    const title = <Title />;
    expect(pickChildren([never, [title]], [tag])).toEqual({ picked: [title], rest: [never, [undefined]] });
  });
});
