import { type Children, code, memberRefkey, NamePolicyContext, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Probe, run } from "./programs.js";

const policy = go.createGoNamePolicy();

const name = fc.constantFrom(
  ..."a a_2 A _a _ type type_ len string init main nil math Math p0 p1 名 2x userId user_id UserID Probe self".split(
    " ",
  ),
);
const file = fc.record({
  values: fc.array(name, { minLength: 1, maxLength: 3 }),
  owner: name,
  fields: fc.uniqueArray(name, { maxLength: 3 }),
  method: name,
  receiver: name,
  parameters: fc.array(name, { maxLength: 3 }),
});

// Each declaration has a number of its own as its value. A method lists all that it can see.
function namedProgram(
  id: string,
  files: (typeof file extends fc.Arbitrary<infer T> ? T : never)[],
): [Children, unknown] {
  let count = 0;
  const numbered = (names: string[]) =>
    names.map((text) => ({ name: text, refkey: refkey(), value: ++count }));
  const plans = files.map((each) => ({
    ...each,
    values: numbered(each.values),
    fields: numbered(each.fields),
    parameters: numbered(each.parameters),
    keys: { owner: refkey(), method: refkey(), receiver: refkey() },
  }));
  const inSight = (i: number) => plans.slice(0, i === 0 ? 1 : undefined).flatMap(({ values }) => values);
  const calls = plans.map(({ keys, fields, parameters }) => {
    const value = (
      <go.CompositeLiteral type={keys.owner} entries={fields.map((each) => [each.refkey, each.value])} />
    );
    const target = <go.SelectorExpression target={value} member={keys.method} />;
    return <go.FunctionCallExpression target={target} args={parameters.map((each) => each.value)} />;
  });
  const tree = plans.map(({ values, fields, parameters, keys, ...names }, i) => {
    const exported = i === 0 || undefined;
    const listed = [
      ...[...inSight(i), ...parameters].map((each) => each.refkey),
      ...fields.map((each) => memberRefkey(keys.receiver, each.refkey)),
      code`${go.std.math.Abs}(0)`,
    ];
    return (
      <go.SourceFile path={i === 0 ? `${id}/p0/a.go` : `${id}/f${i}.go`}>
        {values.map((each) => (
          <go.VariableDeclaration {...each} jsValue={each.value} exported={exported} />
        ))}
        <go.FunctionDeclaration
          name={names.method}
          refkey={keys.method}
          exported={exported}
          receiver={{ name: names.receiver, refkey: keys.receiver, type: keys.owner }}
          parameters={parameters.map((each) => ({ ...each, type: "int" }))}
          returns="any"
        >
          return <go.CompositeLiteral type="[]any" elements={listed} />
        </go.FunctionDeclaration>
        <go.StructTypeDeclaration name={names.owner} refkey={keys.owner} exported={exported}>
          {fields.map((each) => (
            <go.StructMember {...each} type="int" exported={exported} />
          ))}
        </go.StructTypeDeclaration>
        {i === 1 && (
          <Probe id={id}>
            <go.CompositeLiteral type="[]any" elements={calls} />
          </Probe>
        )}
      </go.SourceFile>
    );
  });
  const expected = plans.map((plan, i) => [
    ...[...inSight(i), ...plan.parameters, ...plan.fields].map((each) => each.value),
    0,
  ]);
  return [tree, expected];
}

it("gives each reference the value that it was meant for", (context) => {
  const samples = fc.sample(fc.array(file, { minLength: 2, maxLength: 6 }), propertyRuns(4));
  const programs = samples.map((files, i) => namedProgram(`r${i}`, files));
  const trees = programs.map(([tree], i) =>
    i % 2 ? tree : <NamePolicyContext.Provider value={policy}>{tree}</NamePolicyContext.Provider>,
  );
  const { results } = run(
    context,
    trees,
    programs.map((_, i) => `r${i}`),
  );
  expect(results).toEqual(Object.fromEntries(programs.map(([, expected], i) => [`r${i}`, expected])));
});

interface Sum {
  code: Children;
  value: bigint;
}

const OPERATIONS: Record<string, (a: bigint, b: bigint) => bigint> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&^": (a, b) => a & ~b,
};

const { sum } = fc.letrec<{ sum: Sum }>((tie) => ({
  sum: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.integer({ min: -3, max: 3 }).map((n) => ({ code: String(n), value: BigInt(n) })),
    ...[1, 2, 3].map(() =>
      fc
        .tuple(tie("sum"), fc.constantFrom(...Object.keys(OPERATIONS)), tie("sum"))
        .map(([left, operator, right]) => ({
          code: <go.BinaryExpression left={left.code} operator={operator} right={right.code} />,
          value: OPERATIONS[operator](left.value, right.value),
        })),
    ),
    fc.tuple(fc.constantFrom("-" as const, "^" as const), tie("sum")).map(([operator, each]) => ({
      code: <go.UnaryExpression operator={operator}>{each.code}</go.UnaryExpression>,
      value: operator === "-" ? -each.value : ~each.value,
    })),
    fc.tuple(fc.array(tie("sum"), { minLength: 1, maxLength: 2 }), fc.boolean()).map(([args, multiline]) => ({
      code: (
        <go.FunctionCallExpression
          target="first"
          args={args.map((each) => each.code)}
          multiline={multiline}
        />
      ),
      value: args[0].value,
    })),
  ),
}));

const LINES = [
  "",
  "",
  "Plain words",
  "A sentence.",
  "- item",
  "* item",
  "1. item",
  "2) item",
  "  - deep",
  "    code {",
  "\tcode",
  "}",
  "# Title",
  "## Title",
  "```",
  "``a''",
  "[a]: https://a.b",
  "See [a].",
  "+build x",
  "go:embed x",
  "ends in {",
  "word ".repeat(18) + "- 1. # word ".repeat(3),
];
const doc = fc.option(
  fc.array(fc.constantFrom(...LINES), { maxLength: 8 }).map((lines) => lines.join("\n")),
  { nil: undefined },
);
const comment = fc.constantFrom(undefined, undefined, "note");
const label = fc.constantFrom("a", "bb", "名前", "a_rather_long_name", "x".repeat(50));
const scalarType = fc.constantFrom("int", "[]string", "map[string]any", "func(a, b int) error");
const json = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.parse(JSON.stringify(value)));
const table = fc.dictionary(
  fc.oneof(label, fc.string({ maxLength: 120, size: "medium" })),
  fc.oneof(fc.nat(), json),
  { maxKeys: 8 },
);

const { fields } = fc.letrec<{ fields: Children }>((tie) => ({
  fields: fc
    .array(
      fc.record({
        name: label,
        type: fc.oneof(
          { maxDepth: 2 },
          { arbitrary: scalarType, weight: 4 },
          tie("fields").map((inner) => <go.StructDeclaration>{inner}</go.StructDeclaration>),
        ),
        tag: fc.constantFrom(undefined, { db: "a" }, { db: "`" }),
        isEmbedded: fc.boolean(),
        doc: fc.constantFrom(undefined, undefined, "Words."),
        comment,
      }),
      { maxLength: 4 },
    )
    .map((all) =>
      all.map((each, i) =>
        each.isEmbedded && i === 1 ? (
          <go.StructEmbed {...each}>error</go.StructEmbed>
        ) : (
          <go.StructMember {...each} wireName={false} />
        ),
      ),
    ),
}));

const spec = fc.record({
  name: label,
  comment,
  type: fc.constantFrom(undefined, "any"),
  jsValue: fc.oneof(fc.nat(), table),
  doc: fc.constantFrom(undefined, undefined, "Words."),
});

const declaration = fc.oneof(
  fc.record({ name: label, doc, children: fields }).map((props) => <go.StructTypeDeclaration {...props} />),
  fc.record({ name: label, doc }).map((props) => <go.FunctionDeclaration {...props} />),
  fc
    .record({ name: label, doc, jsValue: table, comment })
    .map((props) => <go.VariableDeclaration {...props} />),
  fc
    .record({
      name: label,
      doc,
      members: fc.array(fc.record({ name: label, comment, jsValue: fc.constantFrom(undefined, 7) })),
    })
    .map(({ members, ...props }) => (
      // Given values are far apart, so that no member counts on to another's.
      <go.EnumDeclaration
        {...props}
        members={members.map((each, i) => ({ ...each, jsValue: each.jsValue && each.jsValue + 100 * i }))}
      />
    )),
  fc.array(fc.tuple(spec, fc.boolean()), { maxLength: 5 }).map((specs) => (
    <go.VariableDeclarationGroup>
      {specs.map(([props, isBare]) => (
        <go.VariableDeclaration {...(isBare ? { ...props, type: "int", jsValue: undefined } : props)} />
      ))}
    </go.VariableDeclarationGroup>
  )),
  fc
    .array(fc.record({ name: label, alias: fc.boolean(), children: scalarType }), { maxLength: 3 })
    .map((types) => (
      <go.TypeDeclarationGroup>
        {types.map((props) => (
          <go.TypeDeclaration {...props} />
        ))}
      </go.TypeDeclarationGroup>
    )),
);

it("writes values and expressions that mean what was given, among declarations that gofmt leaves alone", (context) => {
  const sums = fc.sample(sum, propertyRuns(60));
  const values = fc.sample(json, propertyRuns(40));
  const tree = (
    <go.SourceFile path="v/a.go">
      {"func first(all ...int) int {\nreturn all[0]\n}"}
      <Probe
        id="sums"
        setUp={[
          "var all []int\n",
          sums.map((each) => ["all = append(all, ", each.code, ")\n_ = ", each.code, "\n"]),
        ]}
      >
        all
      </Probe>
      <Probe id="values">
        <go.ValueExpression jsValue={values} />
      </Probe>
      {fc.sample(declaration, propertyRuns(100))}
    </go.SourceFile>
  );
  expect(run(context, tree, ["sums", "values"]).results).toEqual({
    sums: sums.map(({ value }) => Number(value)),
    values,
  });
});
