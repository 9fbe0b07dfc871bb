// Lines that need no decision are joined without Prettier. The result must be what Prettier makes of the whole.
import { renderString } from "@pewter-js/core";
import { createIntrinsic } from "@pewter-js/core/jsx-runtime";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { expect, it } from "vitest";

const id = fc.constantFrom(Symbol("a"), Symbol("b"));

const { content } = fc.letrec((tie) => {
  const layout = (name, props = fc.constant({})) =>
    fc.tuple(props, tie("content")).map(([own, children]) => createIntrinsic(name, { ...own, children }));
  return {
    content: fc.array(tie("child"), { maxLength: 5 }),
    child: fc.oneof(
      { maxDepth: 4 },
      {
        weight: 6,
        arbitrary: fc.constantFrom(
          "a",
          "word",
          "two words ",
          " ",
          "\t",
          "long-identifier",
          "漢字漢字",
          "é",
          "x\ny",
        ),
      },
      { weight: 6, arbitrary: fc.constantFrom(<br />, <br />, <sbr />, <hbr />) },
      {
        weight: 3,
        arbitrary: fc.oneof(
          layout("group", fc.record({ shouldBreak: fc.nat(5).map((n) => n === 0) })),
          layout("indent"),
        ),
      },
      layout("fill"),
      layout("group", fc.record({ id })),
      fc.oneof(
        layout("ifBreak", fc.record({ groupId: id, flatContents: tie("content") })),
        layout("indentIfBreak", fc.record({ groupId: id, negate: fc.boolean() })),
      ),
      layout("ifBreak", fc.record({ flatContents: tie("content") })),
      layout("align", fc.constantFrom({ width: 3 }, { string: "> " }, { width: -1 })),
      fc.constantFrom("dedent", "dedentToRoot", "markAsRoot", "lineSuffix").chain((name) => layout(name)),
      fc.constantFrom(<lbr />, <breakParent />, <lineSuffixBoundary />),
    ),
  };
});

const options = fc.record({
  printWidth: fc.integer({ min: 5, max: 60 }),
  useTabs: fc.boolean(),
  tabWidth: fc.constantFrom(2, 4),
  endOfLine: fc.constantFrom("lf", "crlf"),
});

it("prints what Prettier makes of the whole doc", () =>
  fc.assert(
    fc.property(content, options, (tree, page) => {
      // All between two layouts that ask about one group goes to Prettier at once.
      const tie = <indentIfBreak groupId={/* @once */ Symbol()} />;
      const whole = [tie, tree, tie];
      expect(renderString(tree, page)).toBe(renderString(whole, page));
    }),
    propertyRuns(1500),
  ));

it("adds no line for a suffix at the end of the text", () => {
  const suffix = <lineSuffix children={<fill children={<sbr />} />} />;
  expect(renderString([suffix, <group>long-identifier</group>], { printWidth: 12 })).toBe("long-identifier");
});

it("does not count the space of a line that no text follows", () => {
  const group = <group children={["abcde", <br />]} />;
  expect(renderString([group, <hbr />, "f"], { printWidth: 5 })).toBe("abcde\nf");
});
