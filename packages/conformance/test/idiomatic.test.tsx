import {
  code,
  createNamePolicy,
  NamePolicyContext,
  namekey,
  Output,
  refkey,
  render,
  SourceDirectory,
  SourceFile,
} from "@pewter-js/core";
import "@pewter-js/core/testing";
import * as go from "@pewter-js/go";
import * as json from "@pewter-js/json";
import * as py from "@pewter-js/python";
import { goFaults, hasGo } from "@pewter-js/tooling/go";
import { compileTypeScript, filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, ruff, runPython } from "@pewter-js/tooling/python";
import * as ts from "@pewter-js/typescript";
import { describe, expect, it } from "vitest";

const generate = (tree, props = {}) => filesOf(render(<Output idiomatic {...props} children={tree} />));
const messagesOf = (tree, idiomatic) =>
  render(<Output idiomatic={idiomatic} children={tree} />).diagnostics.map(({ message }) => message);

/** The names that declarations get in each language, in the order of `names`. */
const NAMES_IN = {
  typescript: (names) =>
    generate(
      <ts.SourceFile path="a.ts">
        {names.map((name) => (
          <ts.FunctionDeclaration export name={name} />
        ))}
      </ts.SourceFile>,
    )["a.ts"].match(/(?<=function )[^(]+/g),
  python: (names) =>
    Object.values(
      generate(
        <py.SourceFile path="a.py">
          <py.FunctionDeclaration name="f" parameters={names.map((name) => ({ name }))} />
        </py.SourceFile>,
      ),
    )
      .join("")
      .match(/\(([^]*)\)/)[1]
      .match(/\w+/g),
  go: (names) =>
    generate(
      <go.SourceFile path="a.go">
        <go.StructTypeDeclaration name="S">
          {names.map((name) => (
            <go.StructMember name={name} wireName={false} type="int" />
          ))}
        </go.StructTypeDeclaration>
      </go.SourceFile>,
    )["a.go"].match(/(?<=^\t)\w+/gm),
};

describe("a clash is settled", () => {
  const made = (name, fallback?) => namekey(name, { invented: true, fallback });
  const given = (name, fallback?) => namekey(name, { fallback });
  it.each([
    [
      "by signs",
      ["DateSent>", "DateSent", "DateSent<"],
      "dateSentGt dateSent dateSentLt",
      "date_sent_gt date_sent date_sent_lt",
      "DateSentGt DateSent DateSentLt",
    ],
    [
      "by a plus and a minus",
      ["GMT-1", "GMT+1"],
      "gmtMinus1 gmtPlus1",
      "gmt_minus_1 gmt_plus_1",
      "GMTMinus1 GMTPlus1",
    ],
    ["by a leading hyphen", ["-age", "age"], "minusAge age", "minus_age age", "MinusAge Age"],
    ["by the given spelling", ["user_id", "userId"], "user_id userId", "user_id userId", "User_id UserId"],
    ["by punctuation", ["a.b", "a/b"], "aDotB aSlashB", "a_dot_b a_slash_b", "ADotB ASlashB"],
    ["by case", ["t", "T"], "t T", "t T", "TLower T"],
    [
      "for the name from the data",
      [made("pet list", "pet page"), given("pet_list")],
      "petPage petList",
      "pet_page pet_list",
      "PetPage PetList",
    ],
    [
      "by second choices",
      [given("id", "query id"), given("id", "path id")],
      "queryId pathId",
      "query_id path_id",
      "QueryID PathID",
    ],
    [
      "for the name that only text can reach",
      [given("x", "other x"), "x"],
      "otherX x",
      "other_x x",
      "OtherX X",
    ],
    ["without taking a third name", ["a<", "a>", "a lt"], "a_ aGt aLt", "a_ a_gt a_lt", "A_ AGt ALt"],
  ])("%s", (_, names, ...expected) => {
    Object.values(NAMES_IN).forEach((namesIn, i) => {
      expect(namesIn(names).join(" ")).toBe(expected[i]);
      expect(namesIn(names.toReversed()).toReversed().join(" ")).toBe(expected[i]);
    });
  });

  it("by a second choice without idiomatic too", () => {
    expect(
      <ts.SourceFile path="a.ts">
        <ts.InterfaceDeclaration name={made("Page", "PageOfPets")} />
        <ts.InterfaceDeclaration name="Page" />
      </ts.SourceFile>,
    ).toRenderTo("interface PageOfPets {}\ninterface Page {}");
  });

  it("for the declaration that the user's own text holds", () => {
    const files = generate([
      <go.SourceFile path="models.go">
        <go.StructTypeDeclaration name="Nullable" />
      </go.SourceFile>,
      <go.SourceFile path="runtime.go">
        type Nullable int
        <go.Declaration name="Nullable" refkey={refkey()} />
      </go.SourceFile>,
    ]);
    expect(files["models.go"]).toContain("type ModelsNullable struct");
  });

  it("by the owner, for a member that only recasing makes an inherited one", () => {
    const base = refkey();
    const { "a.py": text } = generate(
      <py.SourceFile path="a.py">
        <py.ClassDeclaration name="pet" refkey={base}>
          <py.MethodDeclaration name="get name" />
        </py.ClassDeclaration>
        <py.ClassDeclaration name="dog" extends={base}>
          <py.MethodDeclaration name="get_name" />
        </py.ClassDeclaration>
      </py.SourceFile>,
    );
    expect(text.match(/(?<=def )\w+/g)).toEqual(["get_name", "dog_get_name"]);
  });

  it("for a Go method before a field, and for a type before an enum's constant", () => {
    const problem = refkey();
    const { "a.go": text } = generate(
      <go.SourceFile path="a.go">
        <go.EnumDeclaration name="order" type="string" members={["age"]} />
        <go.StructTypeDeclaration name="OrderAge" refkey={problem}>
          <go.StructMember name="Error" type="string" />
        </go.StructTypeDeclaration>
        <go.FunctionDeclaration name="Error" receiver={{ type: problem }} />
      </go.SourceFile>,
    );
    expect(text).toContain('OrderAgeValue Order = "age"');
    expect(text).toContain(
      'type OrderAge struct {\n\tErrorField string `json:"Error"`\n}\n\nfunc (OrderAge) Error() {}',
    );
  });

  it.each([false, true])("for Python's *args and self (idiomatic: %s)", (idiomatic) => {
    const parameters = [{ name: "args", refkey: refkey() }, "self"];
    const { "a.py": text } = generate(
      <py.SourceFile path="a.py">
        <py.ClassDeclaration name="A">
          <py.MethodDeclaration name="f" parameters={parameters} args />
        </py.ClassDeclaration>
      </py.SourceFile>,
      { idiomatic },
    );
    expect(text).toContain(`def f(self, args_, ${idiomatic ? "self_" : "self_2"}, *args):`);
  });
});

describe("an import that needs an alias is named for its module", () => {
  it("in TypeScript", () => {
    const [limit, path] = [refkey(), refkey()];
    const files = generate([
      ["network", "fetch"].map((module) => (
        <ts.SourceFile path={`${module}.ts`}>
          <ts.InterfaceDeclaration export name="RequestId" refkey={refkey(module)} />
        </ts.SourceFile>
      )),
      <ts.SourceFile path="config.ts">
        <ts.VarDeclaration export name="limit" refkey={limit} initializer="1" />
      </ts.SourceFile>,
      <ts.SourceFile path="main.ts">
        <ts.FunctionDeclaration
          export
          name="join"
          refkey={path}
          parameters={{ limit: code`${refkey("network")} | ${refkey("fetch")}` }}
        >
          <ts.VarDeclaration name="join" refkey={refkey()} initializer={path} />
          return [{limit}, {ts.node.path.join}];
        </ts.FunctionDeclaration>
      </ts.SourceFile>,
    ]);
    expect(files["main.ts"]).toBe(`import { join as pathJoin } from "node:path";
import { limit as configLimit } from "./config.js";
import type { RequestId as FetchRequestId } from "./fetch.js";
import type { RequestId as NetworkRequestId } from "./network.js";

export function join(limit: NetworkRequestId | FetchRequestId) {
  const localJoin = join;
  return [configLimit, pathJoin];
}
`);
    expect(compileTypeScript(files, { types: ["node"] }).errors).toEqual([]);
  });

  it("in Python, past a field that has the alias", () => {
    const { date, datetime, time } = py.std.datetime;
    const fields = Object.entries({ date, datetime, time, datetime_time: time });
    const files = generate(
      <py.SourceFile path="a.py">
        <py.DataclassDeclaration name="A">
          {fields.map(([name, type]) => (
            <py.VarDeclaration name={name} type={type} />
          ))}
        </py.DataclassDeclaration>
      </py.SourceFile>,
    );
    expect(files["a.py"].match(/\w+ as \w+/g)).toEqual([
      "date as datetime_date",
      "datetime as datetime_",
      "time as time_",
    ]);
    expect(ruff(files)).toEqual({ formatted: files, reports: [] });
  });

  it.skipIf(!hasGo())("in Go", () => {
    const { net, time, crypto, math } = go.std;
    const files = generate(
      <go.ModuleDirectory name="example.com/m">
        <go.SourceFile path="a.go">
          <go.FunctionDeclaration
            name="f"
            parameters={[
              { name: "url", type: "string" },
              { name: "time", type: "int" },
            ]}
            returnType="[]any"
          >
            {code`return []any{${net.url.PathEscape}(url), ${time.Now}, time, ${crypto.rand.Int}, ${math.rand.Int}}`}
          </go.FunctionDeclaration>
        </go.SourceFile>
      </go.ModuleDirectory>,
    );
    expect(files["a.go"]).toContain(
      '\tcryptorand "crypto/rand"\n\tmathrand "math/rand"\n\tneturl "net/url"\n\ttimepkg "time"\n',
    );
    expect(goFaults(temporaryDirectory(files))).toBe("");
  });
});

describe("files with safeName", () => {
  const text = (path, safeName = true) => <SourceFile path={path} safeName={safeName} children={path} />;
  it.each([
    [["pet.txt", "Pet.txt"], { "pet_lower.txt": "pet.txt\n", "Pet.txt": "Pet.txt\n" }],
    [["a<.txt", "a>.txt"], { "a_lt.txt": "a<.txt\n", "a_gt.txt": "a>.txt\n" }],
    [["a b.txt", "a_b.txt"], { "a_b_2.txt": "a b.txt\n", "a_b.txt": "a_b.txt\n" }],
  ])("are told apart in any order: %s", (paths, files) => {
    expect(generate(paths.map((path) => text(path)))).toEqual(files);
    expect(generate(paths.toReversed().map((path) => text(path)))).toEqual(files);
  });

  it("give way to a path that is spelled out", () => {
    expect(generate([text("Client.txt"), text("client.txt", false)])).toEqual({
      "Client_2.txt": "Client.txt\n",
      "client.txt": "client.txt\n",
    });
  });

  it.skipIf(!hasGo())("include directories, whose importers follow", () => {
    const files = generate(
      <go.ModuleDirectory name="example.com/m">
        {["c++", "c"].map((name) => (
          <go.SourceDirectory path={name} safeName>
            <go.SourceFile path="a.go">
              <go.VarDeclaration name="name" refkey={refkey(name)} jsValue={name} />
            </go.SourceFile>
          </go.SourceDirectory>
        ))}
        <go.SourceFile path="a.go">
          var _ = {refkey("c++")} + {refkey("c")}
        </go.SourceFile>
      </go.ModuleDirectory>,
    );
    expect(files["a.go"]).toContain("var _ = cplusplus.Name + c.Name");
    expect(goFaults(temporaryDirectory(files))).toBe("");
  });
});

describe("each language has its own policy and format", () => {
  const sideBySide = [
    <ts.SourceFile path="a.ts">
      <ts.FunctionDeclaration name="get_pet" />
    </ts.SourceFile>,
    <py.SourceFile path="a.py">
      <py.FunctionDeclaration name="getPet" />
    </py.SourceFile>,
    <go.SourceFile path="a.go">
      <go.FunctionDeclaration name="get_pet" />
    </go.SourceFile>,
  ];
  const namesWith = (props, tree = sideBySide) =>
    Object.values(generate(tree, props)).map((text) => text.match(/\w+(?=\()/)[0]);
  const shouting = (language?) => createNamePolicy((name) => name.toUpperCase(), language);

  it("unless the user gives one for it, or for all", () => {
    expect(namesWith({})).toEqual(["getPet", "get_pet", "GetPet"]);
    expect(namesWith({ namePolicy: shouting("Python") })).toEqual(["getPet", "GETPET", "GetPet"]);
    expect(namesWith({ namePolicy: shouting() })).toEqual(["GET_PET", "GETPET", "GET_PET"]);
  });

  it("and passes by that of another language, also without idiomatic", () => {
    const inner = <NamePolicyContext.Provider value={go.createGoNamePolicy()} children={sideBySide} />;
    expect(namesWith({ idiomatic: false, namePolicy: ts.createTSNamePolicy() }, inner)).toEqual([
      "getPet",
      "getPet",
      "GetPet",
    ]);
  });

  it("also in an inner Output", () => {
    expect(namesWith({}, <Output children={sideBySide} />)).toEqual(["getPet", "get_pet", "GetPet"]);
  });

  it("in which a TypeScript property keeps its spelling, and a comment does not repeat a type", () => {
    const row = refkey();
    const files = generate(
      <ts.SourceFile path="a.ts">
        <ts.InterfaceDeclaration export name="pet_row" refkey={row}>
          <ts.InterfaceMember name="born_on" type="string" />
          <ts.InterfaceMember name="on_save" type="() => void" />
          <ts.InterfaceMethod name="find_owner" />
        </ts.InterfaceDeclaration>
        <ts.ClassDeclaration export name="pet" implements={[row]}>
          <ts.ClassField name="born_on">""</ts.ClassField>
          <ts.ClassMethod name="on_save" />
          <ts.ClassMethod
            name="find_owner"
            parameters={[
              { name: "max_age", type: "number", optional: true, doc: "In days." },
              { name: "x", type: "1", optional: true },
            ]}
          />
        </ts.ClassDeclaration>
      </ts.SourceFile>,
    );
    expect(files["a.ts"]).toBe(`export interface PetRow {
  born_on: string;
  on_save: () => void;
  findOwner(): void;
}
export class Pet implements PetRow {
  born_on = "";
  on_save() {}
  /**
   * @param maxAge - In days.
   */
  findOwner(maxAge?: number, x?: 1) {}
}
`);
    expect(compileTypeScript(files).errors).toEqual([]);
  });

  it("which is Prettier's for TypeScript and JSON, and takes its options", () => {
    const files = [
      <ts.SourceFile path="a.ts">
        <ts.VarDeclaration name="a">
          <ts.ValueExpression jsValue={["x"]} />
        </ts.VarDeclaration>
      </ts.SourceFile>,
      <json.SourceFile path="a.json">
        <json.JsonValue jsValue={[1, 2]} />
      </json.SourceFile>,
    ];
    expect(generate(<ts.FormatOptions value={{ singleQuote: true }} children={files} />)).toEqual({
      "a.ts": "const a = ['x'];\n",
      "a.json": "[1, 2]\n",
    });
    const plain = <ts.FormatOptions value={{ style: "default" }} children={files} />;
    expect(generate(plain)).toEqual(generate(files, { idiomatic: false }));
  });
});

describe("a barrel or a package", () => {
  const tsModule = (name, extra?) => (
    <ts.SourceFile path={`${name}.ts`}>
      <ts.FunctionDeclaration export name="remove" refkey={refkey(name)}>
        return "{name}";
      </ts.FunctionDeclaration>
      {extra}
    </ts.SourceFile>
  );
  const pyModule = (name) => (
    <py.SourceFile path={`${name}.py`}>
      <py.FunctionDeclaration name="remove">return "{name}"</py.FunctionDeclaration>
    </py.SourceFile>
  );
  const both = (names) => [
    names.map((name) => tsModule(name)),
    <ts.BarrelFile />,
    <py.PackageDirectory path="p">{names.map(pyModule)}</py.PackageDirectory>,
  ];

  it("names what it renames for its module, and still exports what the module's text does", () => {
    const own =
      "export const extra = 1;\nexport type Size = 2;\nexport namespace inner { export const hidden = 3; }";
    const files = generate([tsModule("drafts", own), tsModule("users"), <ts.BarrelFile />]);
    expect(files["index.ts"]).toBe(
      'export { remove as draftsRemove, extra, type Size, inner } from "./drafts.js";\nexport { remove as usersRemove } from "./users.js";\n',
    );
    const { errors, load } = compileTypeScript(files);
    expect([errors, load("index.ts").usersRemove()]).toEqual([[], "users"]);
  });

  it("warns of the exports in text that it cannot list", () => {
    const tree = [tsModule("drafts", "export { remove as erase };"), tsModule("users"), <ts.BarrelFile />];
    expect(messagesOf(tree, true)).toEqual([
      expect.stringContaining("index.ts lists the exports of drafts.ts one by one"),
    ]);
  });

  it.each([false, true])("asks the nameConflictResolver (idiomatic: %s)", (idiomatic) => {
    const nameConflictResolver = (name, symbols) => {
      if (symbols.length > 1)
        for (const symbol of symbols) symbol.name = `${name}_${symbol.file.path.match(/(\w)\./)[1]}x`;
    };
    const files = generate(both(["a", "b"]), { idiomatic, nameConflictResolver });
    expect(files["index.ts"].match(/as \w+/g)).toEqual(
      idiomatic ? ["as removeAx", "as removeBx"] : ["as remove_ax", "as remove_bx"],
    );
    expect(files["p/__init__.py"]).toContain('__all__ = ["remove_ax", "remove_bx"]');
    expect(files["a.ts"]).toContain("function remove()");
  });

  it("is numbered as ever under tsNameConflictResolver", () => {
    const props = { idiomatic: false, nameConflictResolver: ts.tsNameConflictResolver };
    expect(generate(both(["a", "b"]), props)["index.ts"]).toContain("remove as remove_2");
  });

  it("gives one warning for all numbered names, which says what to do", () => {
    expect(messagesOf(both(["a", "b"]), false)).toEqual([
      `2 public names have a number, to settle a clash:
- remove_2 in index.ts, for "remove" of b.ts
- remove_2 in p/__init__.py, for "remove" of p/b.py
Write <Output idiomatic> to have names told apart by their signs, spelling or module.
A number can come to mean something else when the data changes, unless you keep a lock (--lock FILE).`,
    ]);
    expect(messagesOf(both(["a", "b"]), true)).toEqual([]);
  });

  it("does not warn of a private name", () => {
    const twice = [1, 2].map(() => <ts.FunctionDeclaration name="helper" />);
    expect(messagesOf(<ts.SourceFile path="a.ts" children={twice} />, false)).toEqual([]);
  });

  it("exports TypeScript modules as namespaces, which refkeys follow", () => {
    const files = generate([
      <ts.PackageDirectory name="lib" version="1.0.0" path="lib">
        {tsModule("net-work")}
        {tsModule("flat")}
        <SourceDirectory path="mail">
          {tsModule("drafts", <ts.InterfaceDeclaration export name="Draft" refkey={refkey("Draft")} />)}
          <ts.BarrelFile namespaces />
        </SourceDirectory>
        <ts.BarrelFile export="." namespaces={(path) => path !== "lib/flat.ts"} />
      </ts.PackageDirectory>,
      <ts.SourceFile path="main.ts">
        <ts.FunctionDeclaration export name="main" parameters={[{ name: "mail", type: refkey("Draft") }]}>
          return [{refkey("net-work")}(), {refkey("flat")}(), {refkey("drafts")}(), mail];
        </ts.FunctionDeclaration>
      </ts.SourceFile>,
    ]);
    expect(files["lib/index.ts"]).toBe(
      'export * as netWork from "./net-work.js";\nexport * from "./flat.js";\nexport * as mail from "./mail/index.js";\n',
    );
    expect(files["main.ts"]).toBe(`import { mail as libMail, netWork, remove } from "lib";

export function main(mail: libMail.drafts.Draft) {
  return [netWork.remove(), remove(), libMail.drafts.remove(), mail];
}
`);
    const { errors, load } = compileTypeScript({
      ...files,
      "main.ts": files["main.ts"].replace('"lib"', '"./lib/index.js"'),
    });
    expect([errors, load("main.ts").main(0)]).toEqual([[], ["net-work", "flat", "drafts", 0]]);
  });

  it.skipIf(!hasPython()).each(["absolute", "relative"])(
    "exports Python modules as namespaces, with %s imports",
    (imports) => {
      const files = generate(
        <py.PackageDirectory path="p" imports={imports} namespaces={(path) => path !== "p/flat.py"}>
          {["network", "flat"].map(pyModule)}
          <py.PackageDirectory path="mail" namespaces children={pyModule("drafts")} />
        </py.PackageDirectory>,
        { idiomatic: false },
      );
      expect(files["p/__init__.py"]).toContain('__all__ = ["mail", "network", "remove"]');
      expect(ruff(files).formatted).toEqual(files);
      const script = "from p import *\nprint(network.remove(), remove(), mail.drafts.remove())";
      expect(runPython(temporaryDirectory(files), script)).toBe("network flat drafts\n");
    },
  );
});

it("gives a second choice to the loser, though the winner has the same one", () => {
  const names = [namekey("a", { invented: true, fallback: "b" }), namekey("a", { fallback: "b" })];
  expect(NAMES_IN.typescript(names)).toEqual(["b", "a"]);
});
