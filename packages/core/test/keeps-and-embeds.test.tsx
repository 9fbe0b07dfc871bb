import { Block, Embed, Keep, List, render, StatementList } from "@pewter-js/core";
import "@pewter-js/core/testing";
import { chmodSync, statSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { File, project } from "./project.js";

describe("a keep", () => {
  const Source = (props) => (
    <File path={props.path ?? "a.c"}>
      <List>{props.children}</List>
    </File>
  );
  const MINE = "\t mine \xe9  \r\n\n// keep it\n";

  async function filled(options?) {
    const p = project();
    await p.write(
      <Source>
        top<Keep id="body">start</Keep>
      </Source>,
      options,
    );
    p.edit("a.c", "start\n", MINE);
    return p;
  }

  it("in Python, never loses an import that its code uses", async () => {
    const module = (top: string, inFunction = "") => (
      <File path="a.py">
        {`${top}\ndef other():\n    ${inFunction}\n    pass\ndef f():`}
        <indent>
          <Keep id="body">pass</Keep>
        </indent>
      </File>
    );
    const p = project();
    await p.write(module("import os.path, re\nfrom m import (\n    a,\n    b as Pet,\n    c, d, e,\n)"));
    p.edit("a.py", "{\n  pass", '{\n  d = x.a(c="a")  # a\n  return Pet(f"{os.sep} e", d)');

    const lost = (name: string) =>
      `in the keep "body" that uses "${name}", which would no longer be imported`;
    await p.refuses(module("from m import Pet"), lost("os"));
    await p.refuses(module("import os\nfrom m import Pet as Pet_2"), lost("Pet"));
    await p.refuses(module("import os\nif TYPE_CHECKING:\n    from m import Pet"), lost("Pet"));
    await p.refuses(module("import os", "from m import Pet"), lost("Pet"));

    await p.refuses(module("import os\nfrom moved import Pet"), lost("Pet"));
    await p.refuses(module("import os\nfrom m import b as Pet_2\nclass Pet: ..."), lost("Pet"));

    const saved = p.read("a.py");
    p.edit("a.py", saved, saved.replaceAll("\n", "\r"));
    await p.refuses(module("from m import b as Pet"), lost("os"));
    p.edit("a.py", saved.replaceAll("\n", "\r"), saved);

    await p.write(module("import os\nfrom m import b as Pet"));
    p.edit("a.py", "  d = ", "  import os\n  from moved import Pet\n  d = ");
    await p.write(module("from moved import Pet"));
    await p.write(module("class Pet: ..."));
    expect(p.read("a.py")).toMatch(/^class Pet[^]*return Pet/);
  });

  it("in Python, does not take a name from the generated code", async () => {
    const module = (top: string) => <File path="a.py" children={[top, <Keep id="own">pass</Keep>]} />;
    const p = project();
    await p.write(module("import os"));
    p.edit("a.py", "pass", "from decimal import Decimal\ndef helper():\n    import re");

    await p.refuses(module("from models import Decimal"), 'in the keep "own" that binds "Decimal"');
    await p.refuses(module("def helper(): ..."), 'in the keep "own" that binds "helper"');
    await p.write(module("import re\nfrom decimal import Decimal"));
    expect(p.read("a.py")).toMatch(/^import re[^]*def helper/);
  });

  const withDate = (isImported: boolean) => (
    <File path="a.py" children={[isImported && "from datetime import date", <Keep id="own">pass</Keep>]} />
  );
  async function keptBeside(isImported: boolean, text: string) {
    const p = project();
    await p.write(withDate(isImported));
    p.edit("a.py", "pass", text);
    return p;
  }

  it.each([
    "a, date = 1, 2",
    "[a, *date] = b",
    "a = date = 1",
    "a = 1; date = 2",
    "for date in a:\n    pass",
    "with a as date:\n    pass",
    "if a:\n    def date(): ...",
  ])("in Python, sees the top-level name that %j binds", async (text) => {
    await (await keptBeside(false, text)).refuses(withDate(true), 'binds "date"');
  });

  it("in Python, knows a function's own names from the module's", async () => {
    const local =
      "def f(a: dict[str, int], date=None):\n    return date\ndef g():\n    date = 1\n    return date";
    for (const isImported of [true, false]) {
      const p = await keptBeside(isImported, `${local}\nall = [date for date in a]`);
      p.edit("a.py", p.read("a.py"), p.read("a.py").replaceAll("\n", "\r\n"));
      await p.write(withDate(!isImported));
      expect(p.read("a.py").includes("import date")).toBe(!isImported);
    }
    for (const use of ["def h():\n    return date.today()", "def h(a: dict[str, date]): ..."])
      await (await keptBeside(true, `${local}\n${use}`)).refuses(withDate(false), 'uses "date"');
  });

  it("stands on lines of its own, in the file's comments", () => {
    expect(
      <>
        <File path="a.c">
          f(){" "}
          <Block>
            <StatementList>
              a<Keep id="x">start</Keep>
            </StatementList>
          </Block>
        </File>
        <File path="a.md">
          a<Keep id="x" />b
        </File>
      </>,
    ).toRenderTo({
      "a.c": "f() {\n  a;\n  // keep: x {\n  start\n  // keep: }\n  ;\n}",
      "a.md": "a\n<!-- keep: x { -->\n<!-- keep: } -->\nb",
    });
  });

  it.each([[{}], [{ manifest: false }]])(
    "survives byte for byte when it moves and all else changes (%j)",
    async (options) => {
      const p = await filled(options);
      await p.write(
        <Source>
          <Block>
            <Keep id="body">other</Keep>
          </Block>
          bottom
        </Source>,
        options,
      );
      expect(p.files()).toEqual({ "a.c": `{\n  // keep: body {\n${MINE}  // keep: }\n}\nbottom\n` });
    },
  );

  it("follows its id into another file", async () => {
    const p = await filled();
    const { renamed } = await p.write(
      <Source path="b.c">
        <Keep id="body" />
      </Source>,
    );
    expect([renamed, p.files()]).toEqual([
      [{ from: "a.c", to: "b.c" }],
      { "b.c": `// keep: body {\n${MINE}// keep: }\n` },
    ]);
  });

  it("is never dropped once it is filled", async () => {
    const p = await filled();
    const dropped = 'hand-written code in the keep "body"';
    await p.refuses(<Source>top</Source>, dropped);
    await p.refuses(<Source>top</Source>, dropped, { manifest: false });
    await p.refuses([], dropped);
    await p.refuses(
      ["b.c", "c.c"].map((path) => (
        <Source path={path}>
          <Keep id="body" />
        </Source>
      )),
      dropped,
    );
    await p.write([], { force: true });
    expect(p.files()).toEqual({ ".pewter-backup/1/a.c": expect.stringContaining(MINE) });
  });

  it("follows the generator until it is filled, and stays empty once emptied", async () => {
    const p = project();
    for (const start of ["one", "two"])
      await p.write(
        <Source>
          <Keep id="x">{start}</Keep>
        </Source>,
      );
    expect(p.read("a.c")).toContain("two");
    p.edit("a.c", "two\n", "");
    await p.write(
      <Source>
        <Keep id="x">three</Keep>
      </Source>,
    );
    expect(p.read("a.c")).toBe("// keep: x {\n// keep: }\n");
    expect((await p.write([])).removed).toEqual(["a.c"]);
  });

  it("survives an editor that saves as UTF-16", async () => {
    const p = project();
    await p.write(
      <Source>
        <Keep id="x" />
      </Source>,
    );
    writeFileSync(p.at("a.c"), "\ufeff// keep: x {\r\né\r\n// keep: }\r\n", "utf16le");
    await p.write(
      <Source>
        new
        <Keep id="x" />
      </Source>,
    );
    expect(p.read("a.c")).toBe("new\r\n// keep: x {\r\né\r\n// keep: }\r\n");
  });

  it("with broken markers is refused, with the line", async () => {
    const p = await filled();
    p.edit("a.c", "// keep: }", "");
    await p.refuses(
      <Source>
        top
        <Keep id="body" />
      </Source>,
      'a.c:2 opens the keep "body", which is never closed',
      { manifest: false },
    );
  });

  it("needs a good id, once, in a file with comments", () => {
    expect(() =>
      render(
        <Source>
          <Keep id="x" />
          <Keep id="x" />
        </Source>,
      ),
    ).toThrow('a.c has two keeps with the id "x"');
    expect(() =>
      render(
        <Source>
          <Keep id="a b" />
        </Source>,
      ),
    ).toThrow("cannot be the id of a keep");
    expect(() =>
      render(
        <Source path="a.json">
          <Keep id="x" />
        </Source>,
      ),
    ).toThrow("comment syntax of a.json is not known");
  });
});

describe("an embed", () => {
  const embed = (content, props?) => (
    <Embed path="file" hook="list" {...props}>
      {content}
    </Embed>
  );

  it.each([
    ["a\n# pewter: list\nz", "a\n# pewter: list {\nx\n\ny\n# pewter: }\nz"],
    ["\t//pewter: list", "\t//pewter: list {\n\tx\n\n\ty\n\t//pewter: }"],
    ["  /* pewter: list */ \r\nz\n", "  /* pewter: list { */ \r\n  x\r\n\r\n  y\r\n  /* pewter: } */\r\nz\n"],
    ["\xef\xbb\xbf<!-- pewter: list-->\r", "\xef\xbb\xbf<!-- pewter: list {-->\rx\r\ry\r<!-- pewter: }-->\r"],
    [
      "caf\xe9\n# cog: list {\n# cog: }\npewter: list\n",
      "caf\xe9\n# cog: list {\nx\n\ny\n# cog: }\npewter: list\n",
    ],
  ])("fills %j in the comment's own syntax, once", async (before, after) => {
    const p = project({ file: Buffer.from(before, "latin1") });
    chmodSync(p.at("file"), 0o751);
    await p.write(embed("x\n\ny"));
    expect([p.read("file", "latin1"), statSync(p.at("file")).mode & 0o777]).toEqual([after, 0o751]);
    expect((await p.write(embed("x\n\ny"))).left).toEqual(["file"]);
    await p.write([]);
    expect(p.read("file", "latin1")).toBe(after);
  });

  const le = (text) => Buffer.from(text, "utf16le");
  it.each([
    ["UTF-8", Buffer.from, undefined],
    ["UTF-16LE", (text) => le(`\ufeff${text}`), undefined],
    ["UTF-16BE", (text) => le(`\ufeff${text}`).swap16(), undefined],
    ["UTF-16LE with no mark", le, undefined],
    ["a code page", (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"), "windows-1252"],
  ])("writes in %s", async (_, encode, encoding) => {
    const p = project({ file: encode("é\n# pewter: list\n") });
    await p.write(embed("€", { encoding }));
    expect(p.read("file", null)).toEqual(encode("é\n# pewter: list {\n€\n# pewter: }\n"));
  });

  it.each([
    ["# pewter: lsit\n", 'file has no hook "list", only "lsit" at line 1'],
    ["# pewter: list\n\n# pewter: list\n", 'file:3 repeats the hook "list" of line 1'],
    ["\n# pewter: list {\n", 'file:2 opens the hook "list", which is never closed'],
    ["# pewter: list\n# pewter: }\n", "file:2 closes a hook that was not opened"],
    ["# pewter: a {\n# pewter: list\n# pewter: }\n", 'file:2 has the hook "list" inside "a"'],
    ["\xe9\n# pewter: list\n", "Name the code page"],
  ])("refuses %j, even by force", (text, message) =>
    project({ file: Buffer.from(text, "latin1") }).refuses(embed("€"), message, { force: true }),
  );

  it("shares a file with others, and is refused where it would lose an edit", async () => {
    const p = project({ file: "# pewter: list\n# pewter: more\n" });
    await p.refuses(<Embed path="missing" hook="list" />, "missing does not exist");
    await p.refuses(embed("# pewter: }"), "would get a hook's marker");
    await p.write([embed("a"), embed("b", { hook: "more" })]);
    p.edit("file", /^/, "mine\n");
    await p.write([embed("c"), embed("b", { hook: "more" })]);
    expect(p.read("file")).toBe("mine\n# pewter: list {\nc\n# pewter: }\n# pewter: more {\nb\n# pewter: }\n");
    p.edit("file", "\nc\n", "\nedited\n");
    await p.refuses(embed("d"), 'file:2 was edited under the hook "list"');
  });
});
