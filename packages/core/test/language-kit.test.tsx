import { BasicSymbol, For, List, Output, ref, renderString, shallowReactive, Show } from "@pewter-js/core";
import {
  cycleNumbers,
  isGiven,
  joined,
  libraryKeys,
  listed,
  mapItems,
  optional,
  parenthesizedIf,
  relativePath,
  shortestChain,
  statement,
  wordsOf,
  wrapLine,
} from "@pewter-js/core/language";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { posix } from "node:path";
import { expect, it } from "vitest";

const file = fc
  .tuple(fc.array(fc.constantFrom("a", "ab", "b", ".a"), { maxLength: 3 }), fc.constantFrom("a.ts", "ab.ts"))
  .map((parts) => parts.flat().join("/"));

it("finds the path between two files that Node does", () =>
  fc.assert(
    fc.property(file, file, (from, to) => {
      expect(relativePath(from, to)).toBe(posix.relative(posix.dirname(from), to));
    }),
    propertyRuns(300),
  ));

it("gives two nodes one number if, and only if, each leads to the other", () =>
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(5), { maxLength: 2 }), { minLength: 6, maxLength: 6 }), (edges) => {
      const nodes = [...edges.keys()];
      const numbers = cycleNumbers(nodes, (node) => edges[node]);
      const reach = nodes.map((start) => new Set([start]));
      for (const reached of reach)
        for (const node of reached) edges[node].forEach((next) => reached.add(next));
      for (const a of nodes)
        for (const b of nodes)
          expect(numbers.get(a) === numbers.get(b)).toBe(reach[a].has(b) && reach[b].has(a));
    }),
    propertyRuns(100),
  ));

it("makes a library's symbol once for each output that refers to it", () => {
  const made = [];
  const library = libraryKeys({ ".": ["a", "unused"], sub: ["b"] }, (path) => (name) => {
    made.push(`${path} ${name}`);
    return new BasicSymbol(name, undefined);
  });
  const print = () => renderString(<Output>{[library.a, library["."].a, library.sub.b]}</Output>);
  expect([print(), print()]).toEqual(["aab", "aab"]);
  expect(made).toEqual([". a", "sub b", ". a", "sub b"]);
});

it("writes statements, lists and operands", () => {
  const operands = ["a", "a + b", undefined, <>a{" + "}c</>].map(
    (each) => each && parenthesizedIf((text) => text.includes("+"), each),
  );
  expect(renderString(["x", statement(joined(operands)), "y"])).toBe("x\na, (a + b), (a + c)\ny");
});

it("splits names into words, and comments into lines", () => {
  expect(["userIDs", "HTTPServer2", "-1", "größe_änderung"].map(wordsOf)).toEqual([
    ["user", "IDs"],
    ["HTTP", "Server2"],
    ["minus", "1"],
    ["größe", "änderung"],
  ]);
  expect(wrapLine("one two - three", 7, /^-$/)).toEqual(["one two -", "three"]);
});

it("finds a shortest chain, or none", () => {
  const edges = [[1, 2], [3], [4], [4], [0], [0]];
  const chainTo = (end) =>
    shortestChain(
      [0],
      (node) => node === end,
      (node) => edges[node],
    );
  expect([4, 0, 5].map(chainTo)).toEqual([[0, 2, 4], [0], undefined]);
});

it("maps the items of a list, those that are added later too, and renders none twice", () => {
  const quoted = (item) => ["'", item, "'"];
  const [names, rendered] = [shallowReactive(["b"]), []];
  const render = (name) => (rendered.push(name), name);
  const Grow = () => void names.unshift("a");
  const lists = [
    For({ each: names, space: true, children: render }),
    List({ children: ["c", "d"], space: true }),
  ];
  expect(renderString([lists.map((list) => [mapItems(list, quoted), "|"]), <Grow />])).toBe(
    "'a' 'b'|'c' 'd'|",
  );
  expect(rendered).toEqual(["b", "a"]);
});

it("takes a Show for not given only if it can never print anything", () => {
  expect(isGiven(<Show when={false}>a</Show>)).toBe(false);
  expect(isGiven(<Show when>a</Show>)).toBe(true);
  expect(isGiven(<Show when={false} fallback="b" />)).toBe(true);

  const isShown = ref(false);
  let runs = 0;
  const call = () => (runs++, listed([<Show when={isShown.value}>a</Show>, "b"]));
  const Change = () => void (isShown.value = true);
  expect(renderString([call, <Change />])).toBe("a, b");
  expect(runs).toBe(1);
});

it("lists no separator for an optional operand that prints nothing", () => {
  const Nothing = () => undefined;
  const keyword = optional(
    parenthesizedIf(() => false, <Nothing />),
    { before: "key=" },
  );
  expect(renderString(listed([keyword, "b"]))).toBe("b");
});
