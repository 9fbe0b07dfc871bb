import { DataError, parseData } from "@pewter-js/cli/data";
import { propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parse, stringify } from "yaml";

const valueOf = (name: string, text: string) => parseData(text, name).value;
const warningsOf = (name: string, text: string) => parseData(text, name).warnings;
function expectRefusal(name: string, text: string, message: string) {
  expect(() => parseData(text, name)).toThrow(DataError);
  expect(() => parseData(text, name)).toThrow(message);
}

/** A tag sends the whole file to the full parser. */
const TAGGED = "tagged: !!binary aGk=\n";

it.each([
  ["d.yaml", "# Models\n"],
  ["d.yaml", "---\n"],
  ["d.yaml", "%YAML 1.1\n---\n"],
  ["d.json", "// Models\n"],
  ["d.json", "null"],
  ["d.toml", "# Models\n"],
  ["d.csv", "id,name\n,\n"],
  ["d", ""],
])("finds no data in %s when it is %j", (name, text) => expect(valueOf(name, text)).toBeUndefined());

it("names what pasting has brought along", () => {
  expectRefusal("d.csv", "```csv\na,b\n1,2\n```", "d.csv is in a Markdown code fence.");
  expectRefusal("d.yaml", "a:\u00a01\nb: 2", "no-break space");
  expectRefusal("d.toml", "a = 1\nb =\u00a02", "no-break space");
});

describe("the kind of a file", () => {
  it.each(["a: [1]", '{"a": [1]}', '{"a": [1] // yes\n}', "{a: [1]}"])("is told from %j", (text) => {
    for (const name of ["/dev/stdin", "d.txt"]) expect(valueOf(name, text)).toStrictEqual({ a: [1] });
  });

  it.each(['name = "shop"\nport = 80', "id,name\n1,tea", "<a>1</a>", "[shop]\nport = 80"])(
    "is not guessed from %j",
    (text) => {
      expectRefusal("d.txt", text, "d.txt is data of an unknown kind");
      expectRefusal("d.yaml", text, "is not YAML");
    },
  );

  it("may be a lone value that is meant as one", () => {
    expect(['"a"', "# Text.\n--- |\n a\n", "3"].map((text) => valueOf("d.yaml", text))).toEqual([
      "a",
      "a\n",
      3,
    ]);
  });
});

describe("YAML", () => {
  it.each([
    "a: [0b1, -0x1, 0x1F, 0o17, 017, 1_000, +1, -0, 1., -.5, 1e3, -.inf, .NaN, ~, yes, True, 2024-01-02, <<]",
    "a: &a { x: 1, y: 1 }\nb: { y: 2, <<: [*a, { z: 1 }] }\n__proto__: { own: true }",
    "%YAML 1.1\n---\na: [yes, 017, 2024-01-02]",
    "a: [!!str 1, !!int '2', !!set { x }, !!timestamp 2024-01-02]",
    "[a, b]: 1",
    "a: {{ name }}",
  ])("reads %j as the yaml package does", (text) => {
    expect(valueOf("d.yaml", text)).toEqual(parse(text, { merge: true, logLevel: "error" }));
  });

  it("reads back any value", () => {
    const values = fc.array(fc.jsonValue({ stringUnit: "grapheme" }), { minLength: 1 });
    fc.assert(
      fc.property(values, (value) => {
        const text = stringify(value);
        expect(parseData(text, "d.yaml")).toEqual({ value: parse(text), warnings: [] });
      }),
      propertyRuns(100),
    );
  });

  it("warns of an unknown tag", () => {
    expect(parseData("a: 1\ninc: !include other.yaml", "d.yaml")).toEqual({
      value: { a: 1, inc: "other.yaml" },
      warnings: [
        "d.yaml:2:6 has the tag !include, which is not known for such a value. The value is read without it.",
      ],
    });
  });
});

describe("TOML", () => {
  it("gives plain objects, and dates as they are written", () => {
    const text = `# 2024-01-02\n2024-01-01 = "2024-01-02"\n[[a.b]]\nat = [1979-05-27 07:32:00.123456-07:00, 2024-01-02, 07:32:00]\nn = 1_000`;
    expect(valueOf("d.toml", text)).toStrictEqual({
      "2024-01-01": "2024-01-02",
      a: { b: [{ at: ["1979-05-27 07:32:00.123456-07:00", "2024-01-02", "07:32:00"], n: 1000 }] },
    });
  });

  it("names the place of a mistake", () =>
    expectRefusal("d.toml", "a = 1\nb = tea", "d.toml:2:5 is not TOML"));
});

describe("CSV", () => {
  const ROWS = [
    { id: "007", name: "tea, green", price: "2,5" },
    { id: "2", name: '5" nail', price: "" },
  ];

  it.each([
    'id,name,price\n007,"tea, green","2,5"\n2,"5"" nail",\n',
    '\ufeffid;name;price\r\n007;tea, green;2,5\r\n2;5" nail;\r\n',
    'id\tname\tprice\n007\ttea, green\t2,5\n2\t"5"" nail"\t\n',
    'sep=|\nid|name|price\n007|tea, green|2,5\n2|"5"" nail"|',
    'Prices, in euros;;\n;;\nid;name;price\n007;tea, green;2,5\n;;\n\n2;"5"" nail";\n;;\n',
    'Prices\nid, name, price\n007, "tea, green", "2,5"\n2, "5"" nail",\n',
    'Prices\nAs of,May\n\n,id,name,price,\n,007,"tea, green","2,5",\n,2,"5"" nail",,\n',
  ])("reads %j", (text) => expect(parseData(text, "d.csv")).toEqual({ value: ROWS, warnings: [] }));

  it("reads one column, whatever its cells hold", () => {
    expect(valueOf("d.csv", "name\na;b\nc\nd")).toEqual([{ name: "a;b" }, { name: "c" }, { name: "d" }]);
  });

  it.each([
    ["id,id\n1,2", 'd.csv:1:1 has two columns named "id".'],
    ["id,name\n1,tea\n2,tea, green", 'd.csv:3:1 has "green" in column 3, which has no name'],
    [",name\n0,tea\n1,milk", 'd.csv:2:1 has "0" in column 1, which has no name'],
    ['id,name\n1,"tea\n2,milk', "d.csv:2:1 is not CSV: a quote is never closed."],
  ])("refuses %j", (text, message) => expectRefusal("d.csv", text, message));

  it.each([
    ["id,name\n1,tea\n2", "d.csv:3:1 is the first row with fewer cells"],
    ["name,price\n,EUR\ntea,1\nmilk,2", "d.csv:2:1 looks like a row of units"],
    ["name,price\ntea,1\nmilk,2\nTotal,3", "d.csv:4:1 looks like a row of totals"],
    ["id,\n1,tea\n2,milk", "d.csv:2:1 is read as the header"],
    ["Names\n\nname\ntea", "d.csv:1:1 is read as the header of the one column"],
  ])("warns of %j", (text, warning) =>
    expect(warningsOf("d.csv", text)).toEqual([expect.stringContaining(warning)]),
  );
});

describe("a number that cannot be held exactly", () => {
  const EXACT = '9007199254740992, 0.1, 1.50000000000000000000, 1e300, "\\" 9007199254740993 "';
  const FORMS = [
    ["d.json", `{"a": [${EXACT},\n N]}`],
    ["d.json", `{"a": [${EXACT}, // 9007199254740993\n N]}`],
    ["d.yaml", `a: [${EXACT},\n N]`],
    ["d.yaml", `a: [${EXACT},\n N]\n${TAGGED}`],
    ["d.toml", `a = [${EXACT}, # 9007199254740993\n N]`],
  ];

  it.each(["9007199254740993", "-9223372036854775808", "0.12345678901234567890", "1e400", "1.5e-400"])(
    "gets a warning: %s",
    (literal) => {
      const warning = `:2:2 has ${literal}, which a number cannot hold exactly. It is read as ${Number(literal)}.`;
      for (const [name, form] of FORMS) {
        const { value, warnings } = parseData(form.replace("N]", `${literal}]`), name);
        expect(warnings, form).toEqual([expect.stringContaining(name + warning)]);
        expect(Object(value).a.at(-1)).toBe(Number(literal));
      }
    },
  );

  it("is not listed without end", () => {
    const warnings = warningsOf("d.json", `[${Array(50).fill("9007199254740993")}]`);
    expect(warnings.slice(20)).toEqual(["d.json has more warnings (30)."]);
  });
});

describe("limits", () => {
  const nested = (levels: number) => "[".repeat(levels - 1) + "]".repeat(levels - 1);
  const FORMS: [string, (levels: number) => string][] = [
    ["d.json", (n) => `{"a": ${nested(n)}}`],
    ["d.json", (n) => `{"a": ${nested(n)},}`],
    ["d.yaml", (n) => `a: ${nested(n)}`],
    ["d.yaml", (n) => `${TAGGED}a: ${nested(n)}`],
    ["d.yaml", (n) => `${"- ".repeat(n)}1`],
    ["d.yaml", (n) => `a: &a ${nested(n - 1)}\nb: [*a]`],
    ["d.toml", (n) => `a = ${nested(n)}`],
    ["d.toml", (n) => `${"a.".repeat(n - 1)}a = 1`],
  ];

  it.each(FORMS)("%s may be 500 levels deep (%#)", (name, form) => {
    expect(valueOf(name, form(500))).toBeDefined();
    for (const levels of [501, 50_000]) expectRefusal(name, form(levels), "more than 500 levels deep");
  });

  const doubling = (first: string, next: (aliases: string) => string) =>
    Array.from(
      { length: 10 },
      (_, i) => `a${i}: &a${i} ${i ? next(`[${Array(9).fill(`*a${i - 1}`)}]`) : first}`,
    ).join("\n");

  it.each(["", TAGGED])("holds aliases to a million values (%#)", (start) => {
    const tooLarge = "aliases that expand to more than 1,000,000 values";
    expectRefusal("d.yaml", start + doubling("x", String), tooLarge);
    expectRefusal("d.yaml", `${start}a: &a ${"x".repeat(100_000)}\nb: [${Array(2000).fill("*a")}]`, tooLarge);
    expectRefusal("d.yaml", `${start}a: &a { b: *a }`, "aliases that never end");
    expect(valueOf("d.yaml", `${start}a: &a [1]\nb: [${Array(500).fill("*a")}]`)).toHaveProperty(
      "b.499",
      [1],
    );
  });

  it("does not multiply merges", () => {
    const merges = doubling("{ x: 1 }", (aliases) => `{ <<: ${aliases} }`);
    expect(valueOf("d.yaml", merges)).toHaveProperty("a9", { x: 1 });
    expectRefusal("d.yaml", TAGGED + merges, "aliases that expand");
  });
});
