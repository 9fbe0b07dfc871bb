// Random nestings of the expression components evaluate to the value of the tree.
import { For, List, renderString } from "@pewter-js/core";
import { propertyRuns } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import fc from "fast-check";
import { expect, it } from "vitest";

const {
  ArrayExpression: Items,
  FunctionCallExpression: Call,
  MemberExpression: Chain,
  ValueExpression: Value,
} = ts;
const { Part } = Chain;
const Mine = (props) => <>{props.children}</>;

/** Makes a value on which every operation works, and which records it. `oracle` is the same expression, fully parenthesized. */
const RUNTIME = `
  const log = [];
  const show = (v) => typeof v === "function" ? v[LABEL] ?? "function" : Array.isArray(v) ? "[" + v.map(show) + "]" : Object(v) === v ? "{" + Object.values(v).map(show) + "}" : String(v);
  const LABEL = Symbol();
  const spy = (label) => (log.push(label), new Proxy(function () {}, {
    get: (_, key) => key === LABEL ? label : key === Symbol.toPrimitive ? () => label
      : key === "then" ? (label.startsWith("awaited") ? undefined : (done) => done(spy("awaited(" + label + ")"))) : spy("get(" + label + "," + String(key) + ")"),
    apply: (_, self, args) => spy("call(" + label + "," + show(args) + ")"),
    construct: (_, args) => spy("new(" + label + "," + show(args) + ")"),
  }));
  const s = spy("s");`;

const AsyncFunction = (async () => {}).constructor;
async function evaluate(statements) {
  const body = `${RUNTIME} let r; try { ${statements}\n} catch (error) { if (!(error instanceof TypeError)) throw error; log.push("threw"); } return [show(r), log];`;
  return new AsyncFunction(body)();
}

const node = (tree, oracle, awaits = false) => ({ tree, oracle: `(${oracle})`, awaits });
const made = (parts, tree, oracle) =>
  node(
    tree,
    oracle,
    parts.some((part) => part.awaits),
  );
const chain = (base, ...parts) => (
  <Chain>
    <Part>{base.tree}</Part>
    {parts}
  </Chain>
);

const { expression } = fc.letrec((tie) => {
  const e = tie("expression");
  const pair = fc.tuple(e, e);
  const sync = e.filter(({ awaits }) => !awaits);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constant(node("s", "s")),
      fc.constantFrom(1, -2, 1.5, "t").map((value) => node(<Value jsValue={value} />, JSON.stringify(value))),
      e.map((x) => made([x], <Mine>{x.tree}</Mine>, x.oracle)),
      e.map((x) => made([x], chain(x, <Part id="x" />), `${x.oracle}.x`)),
      e.map((x) =>
        made(
          [x],
          chain(x, <Part id="x" />, <Part args />, <Part id="y" />, <Part args />),
          `${x.oracle}.x().y()`,
        ),
      ),
      e.map((x) => node(chain(x, <Part id="x" await />), `await ${x.oracle}.x`, true)),
      e.map((x) =>
        node(
          <Chain>
            <Part await>{x.tree}</Part>
            <Part id="x" />
          </Chain>,
          `(await ${x.oracle}).x`,
          true,
        ),
      ),
      pair.map(([x, y]) =>
        made(
          [x, y],
          chain(
            x,
            <Part>
              <Items children={y.tree} />
            </Part>,
          ),
          `${x.oracle}[[${y.oracle}]]`,
        ),
      ),
      pair.map(([x, y]) =>
        made([x, y], <Call target={x.tree} args={[y.tree]} />, `${x.oracle}(${y.oracle})`),
      ),
      e.map((x) => node(<Call await target={x.tree} />, `await ${x.oracle}()`, true)),
      e.map((x) => made([x], <ts.NewExpression target={x.tree} />, `new ${x.oracle}()`)),
      e.map((x) => made([x], <ts.TemplateLiteral tag={x.tree}>t</ts.TemplateLiteral>, `${x.oracle}\`t\``)),
      e.map((x) => made([x], <Value jsValue={{ x: <Mine>{x.tree}</Mine> }} />, `{ x: ${x.oracle} }`)),
      pair.map(([x, y]) =>
        made(
          [x, y],
          <Items
            children={[x, y].map(({ tree }) => (
              <Mine>{tree}</Mine>
            ))}
          />,
          `[${x.oracle}, ${y.oracle}]`,
        ),
      ),
      pair.map(([x, y]) =>
        made(
          [x, y],
          <Items>
            <For each={[x, y]}>{({ tree }) => tree}</For>
          </Items>,
          `[${x.oracle}, ${y.oracle}]`,
        ),
      ),
      sync.map((x) => node(<ts.ArrowFunction expression={x.tree} />, `() => ${x.oracle}`)),
      sync.map((x) =>
        node(
          <ts.FunctionExpression>return {x.tree};</ts.FunctionExpression>,
          `function () { return ${x.oracle}; }`,
        ),
      ),
      fc.constant(node(<Mine>s.no ? s.a : s.b</Mine>, "s.no ? s.a : s.b")),
    ),
  };
});

it("evaluates to the value of the tree, as a value and as a statement", () =>
  fc.assert(
    fc.asyncProperty(expression, async ({ tree, oracle }) => {
      const statements = renderString(
        <List>
          {"s.first()"}
          <>{tree};</>
          <>r = {tree};</>
        </List>,
      );
      const expected = await evaluate(`s.first(); ${oracle}; r = ${oracle};`);
      const actual = await evaluate(statements);
      // A function as a key is its source text, which differs in layout.
      if (!/\[\[.*(=>|function)/.test(oracle)) expect(actual, statements).toEqual(expected);
    }),
    propertyRuns(400),
  ));
