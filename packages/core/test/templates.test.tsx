import {
  Block,
  code,
  Declaration,
  Name,
  raw,
  refkey,
  REFKEYABLE,
  renderString,
  Scope,
} from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { format } from "node:util";
import { expect, it } from "vitest";

it("code keeps its columns where levels cannot express them", () => {
  const steps = code`
    steps:
      - with:
          ${"node: 20\ncache: npm"}
        uses: setup
  `;
  expect(renderString(<Block children={steps} />)).toBe(
    "{\n  steps:\n    - with:\n        node: 20\n        cache: npm\n      uses: setup\n}",
  );
});

/** For each line, the nearest line above it that is further left. */
const parentsOf = (lines) => {
  const columns = lines.map((line) => line.search(/\S/));
  return columns.map((column, i) => columns.findLastIndex((other, j) => j < i && other < column));
};

it("a random indented block keeps its structure", () =>
  fc.assert(
    fc.property(
      fc.array(fc.nat(8), { minLength: 1, maxLength: 8 }),
      fc.constantFrom(2, 4),
      (columns, tabWidth) => {
        const lines = columns.map((column) => `${" ".repeat(column)}x`);
        const template = [`\n${lines.join("\n")}\n`];
        const printed = renderString(code(template), { tabWidth }).split("\n");
        expect(parentsOf(printed)).toEqual(parentsOf(lines));
        const margin = Math.min(...columns);
        expect(renderString(raw(template)).split("\n")).toEqual(lines.map((line) => line.slice(margin)));
      },
    ),
    propertyRuns(200),
  ));

it("raw keeps columns, backslashes and spaces, and takes refkeys", () => {
  const key = refkey();
  const script = raw`
    re.match(r"\d\n\\", ${key})${"  "}
         \`\${HOME}\` \
  `;
  expect(
    renderString(
      <Scope>
        <Declaration name="id" refkey={key}>
          <Name />
        </Declaration>{" "}
        <Block children={script} />
      </Scope>,
    ),
  ).toBe('id {\n  re.match(r"\\d\\n\\\\", id)  \n       `${HOME}` \\\n}');
});

it("logging a refkey or an element does not throw", () => {
  for (const value of [refkey(), <Block />, code`a ${1}`, <hbr />])
    expect(format("%s %o", `${value}`, value)).toContain("pewter");
});

it("the refkey of what stands for one is that refkey", () => {
  const key = refkey();
  const own = { [REFKEYABLE]: () => refkey(own) };
  expect(refkey({ [REFKEYABLE]: () => key })).toBe(key);
  expect(refkey(own)).toBe(own[REFKEYABLE]());
});
