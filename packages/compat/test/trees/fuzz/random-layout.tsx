import * as ay from "@alloy-js/core";
import { createIntrinsic } from "@alloy-js/core/jsx-runtime";
import * as ts from "@alloy-js/typescript";
import fc from "fast-check";
import { inModule, printed } from "../../kit/cases.js";
import { fuzz, samples } from "../../kit/random.js";

// A shape is a text, or [name, props, ...shapes].
const oneOf = fc.constantFrom;
const flags = (...names) =>
  fc.subarray(names).map((chosen) => Object.fromEntries(chosen.map((name) => [name, true])));
const shapes = (leaves, parents) =>
  fc.letrec((tie) => ({
    shape: fc.oneof({ maxDepth: 3, depthSize: "large" }, leaves, leaves, tie("parent")),
    parent: fc
      .tuple(parents, fc.array(tie("shape"), { maxLength: 4 }))
      .map(([head, children]) => [...head, ...children]),
  })).parent;

function build(shape) {
  if (typeof shape === "string") return shape;
  const [name, props, ...children] = shape;
  // Prettier counts two spaces in a row as one when it fits a line, so each has a word after it.
  if (name === "br") return [<br />, "w"];
  if (name === "For")
    return (
      <ay.For each={children} {...props}>
        {build}
      </ay.For>
    );
  if (name in ay && /^[A-Z]/.test(name))
    return ay.createComponent(ay[name], {
      ...props,
      get children() {
        return children.map(build);
      },
    });
  return createIntrinsic(name, { ...props, children: children.map(build) });
}

const words = oneOf("a", "bbbb", "cccccccc");
const intrinsics = shapes(
  fc.oneof(
    words,
    words,
    oneOf("br", "br", "sbr", "hbr", "lbr", "breakParent").map((name) => [name, {}]),
  ),
  oneOf(
    ["group", {}],
    ["group", {}],
    ["group", { shouldBreak: true }],
    ["indent", {}],
    ["dedent", {}],
    ["align", { width: 3 }],
    ["align", { string: "> " }],
    ["ifBreak", { flatContents: "flat" }],
    ["markAsRoot", {}],
    ["dedentToRoot", {}],
  ),
);
const lists = shapes(
  fc.oneof(words, words, oneOf("", ["Show", { when: false }])),
  fc.oneof(
    fc.tuple(
      oneOf("List", "For"),
      fc
        .tuple(
          flags("comma", "enderPunctuation"),
          oneOf(
            {},
            { line: true },
            { softline: true },
            { space: true },
            { doubleHardline: true },
            { joiner: "|" },
            { ender: "." },
          ),
        )
        .map(([one, other]) => ({ ...one, ...other })),
    ),
    oneOf(["group", {}], ["Block", {}], ["Block", { inline: true }], ["Indent", { softline: true }]),
  ),
);
const part = fc
  .tuple(
    oneOf(
      { id: "a" },
      { id: "bbbbbbbbbb" },
      { id: "cccccc" },
      { id: "d-e" },
      { index: 0 },
      { args: [] },
      { args: ["x"] },
      { args: ["yyyyyyyyyyyy", "zzzzzzzzzzzz"] },
    ),
    oneOf({}, {}, {}, {}, {}, {}, { nullish: true }, { nullish: true }, { await: true }),
  )
  .map(([what, how]) => ({ ...what, ...how }));
/** Whether a call chain has members in a row. expressions.tsx pins how the two sides break those. */
function hasRunInChain(parts) {
  const kinds = parts.map((part) => (part.args ? "c" : "m")).join("");
  return !parts.some((part) => part.await) && /c.*c/.test(kinds) && /^m|mm/.test(kinds);
}
const chains = fc.array(part, { maxLength: 8 }).filter((parts) => !hasRunInChain(parts));
const { Part } = ts.MemberExpression;

export default {
  ...fuzz("intrinsics", samples(intrinsics, 400), (shape) => printed(() => build(shape), { printWidth: 14 })),
  ...fuzz("lists", samples(lists, 300), (shape) =>
    printed(() => <group>{build(shape)}</group>, { printWidth: 20 }),
  ),
  ...fuzz("MemberExpression", samples(chains, 300), (parts) =>
    inModule(
      () => (
        <ts.MemberExpression>
          <Part id="base" />
          <Part id="member" />
          {parts.map((props) => (
            <Part {...props} />
          ))}
        </ts.MemberExpression>
      ),
      { printWidth: 30 },
    ),
  ),
};
