import { expect, it } from "vitest";
import { plainGenerator, sandbox } from "./sandbox.js";

const SHOW = plainGenerator('{ "data.json": JSON.stringify(data) }');

it.concurrent.each([
  ["d.yaml", "# Models\n", "d.yaml", "d.yaml is empty: it holds no value."],
  ["d.csv", "id,name\n", "d.csv", "d.csv is empty: it has no rows below a header."],
  ["d.txt", 'name = "shop"\n', "d.txt", "d.txt is data of an unknown kind"],
  ["data/README.md", "Soon.", "data", "data has no data files."],
])("writes nothing when %s is %j", async (name, text, given, message) => {
  const project = sandbox({ "gen.js": SHOW, [name]: text });
  const { status, stderr } = await project.pewter(`run gen.js -o out -d ${given}`);
  expect([status, project.has("out")]).toEqual([1, false]);
  expect(stderr).toContain(`error: ${message}`);
});

it.concurrent("merges tables under their names, and says what it leaves out", async () => {
  const project = sandbox({
    "gen.js": SHOW,
    "mixed/a.yaml": "big: 9007199254740993",
    "mixed/b.yaml": "# Nothing yet.",
    "mixed/named.toml": "named = true",
    "mixed/ruff.toml": "line-length = 100",
    "sheets/items.csv": Buffer.from("\ufeffid\tname\r\n1\tCafé\r\n", "utf16le"),
    "sheets/~$items.csv": "Excel's lock",
  });
  const { stderr } = await project.pewter("run gen.js -o out -d mixed mixed/named.toml sheets");
  expect(JSON.parse(project.read("out/data.json"))).toEqual({
    big: 2 ** 53,
    named: true,
    items: [{ id: "1", name: "Café" }],
  });
  expect(stderr.match(/^warning: \S+ \w+ \w+/gm)).toEqual([
    "warning: mixed/ruff.toml is not",
    "warning: mixed/a.yaml:1:6 has 9007199254740993",
    "warning: mixed/b.yaml is empty",
  ]);
});

it("does not remove every file for a table in which the generator finds nothing", async () => {
  const project = sandbox({ "gen.js": plainGenerator("data.files ?? {}"), "d.toml": '[files]\na = "1"\n' });
  await project.pewter("run gen.js -o out -d d.toml");
  project.write("d.toml", 'name = "shop"\n');
  const { status, stderr } = await project.pewter("run gen.js -o out -d d.toml");
  expect([status, stderr, project.has("out/a")]).toEqual([
    1,
    expect.stringContaining("makes no file of d.toml"),
    true,
  ]);
});
