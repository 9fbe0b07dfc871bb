import { LockError, namekey, Output, parseLock, refkey, render, SourceDirectory } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import * as py from "@pewter-js/python";
import { filesOf } from "@pewter-js/tooling/judges";
import * as ts from "@pewter-js/typescript";
import { describe, expect, it } from "vitest";

/** Renders one tree after another with one lock. */
function history(text?: string, props = { idiomatic: true }) {
  return (tree, options?) => {
    const output = render(<Output {...props} children={tree} />, { lock: parseLock(text, options) });
    ({ text } = output.lock);
    const warnings = output.diagnostics.map(({ message }) => message);
    return { ...output.lock, files: filesOf(output), warnings };
  };
}

const fn = (name, value, key?) => (
  <ts.FunctionDeclaration export name={name} refkey={key && refkey(key)}>
    return "{value}";
  </ts.FunctionDeclaration>
);
const file = (path, ...children) => <ts.SourceFile path={`${path}.ts`} children={children} />;
const barrel = (...files) => [files, <ts.BarrelFile />];
const removers = (...names) => barrel(...names.map((name) => file(name, fn("remove", name))));
const exportsOf = ({ text }) =>
  Object.fromEntries(
    Array.from(text.matchAll(/^index\.ts (\w+) = (\S+) \w+$/gm), ([, name, path]) => [name, path]),
  );
const functionsIn = (text) =>
  Object.fromEntries(
    Array.from(text.matchAll(/function (\w+)\(\) {\s+return "(.*)"/g), ([, name, value]) => [name, value]),
  );
const withoutHashes = (text) => text.replace(/ hash=\S+/g, "");

it("has a version, and a sorted line for each public name", () => {
  const { text } = history()([
    <ts.SourceFile path="my pets.ts" safeName>
      <ts.InterfaceDeclaration export name="pet" refkey={refkey("model", "pet")}>
        <ts.InterfaceMember name="first name" type="string" />
      </ts.InterfaceDeclaration>
      <ts.FunctionDeclaration name="helper" />
    </ts.SourceFile>,
    <ts.BarrelFile />,
    <py.SourceFile path="a.py">
      <py.FunctionDeclaration name="find" parameters={["maxAge"]} kwargs />
    </py.SourceFile>,
    <go.SourceFile path="a.go">
      <go.EnumDeclaration name="zone" members={["GMT+1"]} />
    </go.SourceFile>,
  ]);
  expect(withoutHashes(text).replace(/^#.*\n/, "")).toBe(`version 1

[default]
./ Zone given=zone kind=type file=a.go
./ ZoneGmt1 given="zone GMT+1" file=a.go
a.py find
a.py find.max_age given=maxAge
index.ts Pet = my_pets.ts Pet
my_pets.ts * given="my pets.ts"
my_pets.ts Pet given=pet kind=type key=model/pet
my_pets.ts Pet."first name"

end
`);
});

describe.each([true, false])("with idiomatic: %s", (idiomatic) => {
  const other = (name) => (idiomatic ? `${name}Remove` : "remove_2");

  it("leaves a name with its owner, and the newcomer gives way", () => {
    const next = history(undefined, { idiomatic });
    next(removers("drafts"));
    const result = next(removers("accounts", "drafts"));
    expect(exportsOf(result)).toEqual({ remove: "drafts.ts", [other("accounts")]: "accounts.ts" });
    expect(result.added.map(({ name }) => name)).toEqual(["remove", other("accounts")]);
  });

  it("does not hand on the name of what has gone, until the lock is reset", () => {
    const next = history(undefined, { idiomatic });
    next(removers("drafts"));
    expect(next(removers()).removed).toEqual([
      { path: "drafts.ts", name: "remove" },
      { path: "index.ts", name: "remove" },
    ]);
    expect(next(removers("accounts")).files["index.ts"]).toBe(
      `export { remove as ${other("accounts")} } from "./accounts.js";\n`,
    );
    expect(exportsOf(next(removers("accounts", "drafts")))).toMatchObject({ remove: "drafts.ts" });
    const afresh = next(removers("accounts"), { reset: true });
    expect([exportsOf(afresh), afresh.text.includes("removed")]).toEqual([{ remove: "accounts.ts" }, false]);
    expect(afresh.removed).toContainEqual({ path: "index.ts", name: "remove" });
  });
});

it("stays as it is when only a body changes, or the switch is turned on", () => {
  const { text } = history(undefined, { idiomatic: false })(barrel(file("a", fn("get_pet", "one"))));
  const result = history(text)(barrel(file("a", fn("get_pet", "two"))));
  expect([result.isChanged, functionsIn(result.files["a.ts"])]).toEqual([false, { get_pet: "two" }]);
});

it("takes a name that the user has written into it", () => {
  const { text } = history()(file("a", fn("get", "one")));
  expect(
    history(text.replace("a.ts get", "a.ts fetchOne given=get"))(file("a", fn("get", "one"))).files["a.ts"],
  ).toContain("fetchOne()");
});

describe("a declaration that moves", () => {
  it("keeps its name and its members' names, if it is the only one", () => {
    const sizes = (path, ...names) =>
      barrel(
        file(
          path,
          <ts.EnumDeclaration
            export
            name="Size"
            jsValue={Object.fromEntries(names.map((name) => [name, name]))}
          />,
        ),
      );
    const next = history();
    next(sizes("a", "x+"));
    next(sizes("a", "x+", "x-"));
    const result = next(sizes("b", "x-", "x+"));
    expect(result.files["b.ts"]).toContain('XMinus = "x-",\n  X = "x+"');
    expect(result).toMatchObject({
      added: [],
      removed: [],
      moved: [{ name: "Size", from: "a.ts", path: "b.ts" }],
    });
    expect(result.warnings).toEqual([expect.stringContaining("and so may their text:\n- Size in b.ts")]);
    expect(exportsOf(next(sizes("a", "x-", "x+")))).toEqual({ Size: "a.ts" });
  });

  it.each([
    ["its text", fn("remove", "drafts"), fn("remove", "drafts")],
    ["its refkey", fn("remove", "one", "drafts"), fn("remove", "two", "drafts")],
  ])("is told from others of its name by %s", (_, before, after) => {
    const next = history();
    next(barrel(file("drafts", before), file("users", fn("remove", "users"))));
    const result = next(barrel(file("mail", after), file("users", fn("remove", "users"))));
    expect([exportsOf(result), result.warnings]).toEqual([
      { draftsRemove: "mail.ts", usersRemove: "users.ts" },
      [],
    ]);
  });

  it("is not confused with one that comes as another goes", () => {
    const next = history();
    next(removers("drafts", "users"));
    expect(exportsOf(next(removers("accounts", "users")))).toEqual({
      accountsRemove: "accounts.ts",
      usersRemove: "users.ts",
    });
  });

  it("keeps its name in a barrel that moves with it", () => {
    const next = history();
    next(<SourceDirectory path="src" children={removers("drafts")} />);
    next(<SourceDirectory path="src" children={removers("accounts", "drafts")} />);
    const { files, removed } = next(<SourceDirectory path="lib" children={removers("accounts", "drafts")} />);
    expect([files["lib/index.ts"], removed]).toEqual([
      expect.stringContaining('export { remove } from "./drafts.js"'),
      [],
    ]);
  });
});

describe("declarations of one name in one file", () => {
  const twins = (...values) =>
    file(
      "a",
      values.map((value) => fn("get", value)),
    );

  it("are told apart by their text", () => {
    const next = history();
    next(twins("z"));
    expect(functionsIn(next(twins("a", "z")).files["a.ts"])).toEqual({ get: "z", get_2: "a" });
    expect(functionsIn(next(twins("edited", "a")).files["a.ts"])).toEqual({ get: "edited", get_2: "a" });
  });

  it("lose their names, with a warning, if all change at once", () => {
    const next = history();
    next(twins("a", "b"));
    const { files, warnings } = next(twins("c", "d"));
    expect(Object.keys(functionsIn(files["a.ts"])).sort()).toEqual(["get_3", "get_4"]);
    expect(warnings[1]).toContain("cannot tell which declaration each of these names stood for");
  });

  it("may be a type and a value", () => {
    const next = history();
    const [type, value] = [
      <ts.InterfaceDeclaration export name="Pet" />,
      <ts.FunctionDeclaration export component name="Pet" />,
    ];
    next(file("a", type));
    expect(next(file("a", value, type)).files["a.ts"]).toBe(
      "export function Pet() {}\nexport interface Pet {}\n",
    );
    expect(next(file("a", type, value)).isChanged).toBe(false);
  });
});

it("refuses to give a locked name to a key, which cannot give way", () => {
  const client = (...names) =>
    file(
      "a",
      <ts.ClassDeclaration export name="A">
        {names.map((name) => (
          <ts.ClassMethod name={name} />
        ))}
      </ts.ClassDeclaration>,
    );
  const next = history();
  next(client("get_pet"));
  expect(() => next(client("get_pet", "getPet"))).toThrow(
    "what has them now cannot give way:\n- A.getPet in a.ts",
  );
});

it("says so if the language now needs a locked name", () => {
  const model = (...names) => (
    <py.SourceFile path="a.py">
      <py.PydanticClassDeclaration name="A">
        {names.map((name) => (
          <py.VarDeclaration name={name} type="int" />
        ))}
      </py.PydanticClassDeclaration>
    </py.SourceFile>
  );
  const next = history();
  next(model("userId"));
  const { files, warnings, removed } = next(model("userId", "user_id"));
  expect(files["a.py"]).not.toContain("    user_id: ");
  expect([removed, warnings.at(-1)]).toEqual([
    [{ path: "a.py", name: "A.user_id" }],
    expect.stringContaining("cannot keep these names"),
  ]);
});

it("keeps a parameter's name when it comes to hide something", () => {
  const module = (body?) => (
    <py.SourceFile path="a.py">
      <py.FunctionDeclaration name="limit" refkey={refkey("limit")} />
      <py.FunctionDeclaration name="f" parameters={[{ name: "limit", refkey: refkey() }]} children={body} />
    </py.SourceFile>
  );
  const next = history();
  next(module());
  expect(next(module(["return ", refkey("limit")])).files["a.py"]).toContain(
    "a_limit = limit\n\n\ndef f(limit):\n    return a_limit",
  );
});

describe("after a merge", () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}=======\n${theirs}>>>>>>> other\n`;
  const base = history()(removers("drafts")).text;

  it("has the names of both sides", () => {
    const merged = conflict(
      history(base)(removers("drafts", "a")).text,
      history(base)(removers("drafts", "b")).text,
    );
    const result = history(merged)(removers("a", "b", "drafts"));
    expect(exportsOf(result)).toEqual({ aRemove: "a.ts", bRemove: "b.ts", remove: "drafts.ts" });
    expect([result.isChanged, result.added, result.text.includes("<<<")]).toEqual([true, [], false]);
  });

  it("gives a name that the sides dispute to neither, whichever way they were merged", () => {
    const sides = [
      ["a", "user_id"],
      ["b", "userId"],
    ].map(([path, name]) => barrel(file(path, fn("remove", path)), file("c", fn(name, name))));
    const [ours, theirs] = sides.map((tree) => history()(tree).text);
    const merged = barrel(
      file("a", fn("remove", "a")),
      file("b", fn("remove", "b")),
      file("c", fn("user_id", "user_id"), fn("userId", "userId")),
    );
    const result = history(conflict(ours, theirs))(merged);
    expect(Object.keys(exportsOf(result))).toEqual(["aRemove", "bRemove", "userId_2", "user_id"]);
    expect(result.warnings.at(-1)).toContain("gave these names to different things");
    expect(history(conflict(theirs, ours))(merged).text).toBe(result.text);
    expect(history(result.text)(merged).isChanged).toBe(false);
  });
});

it("keeps the names of other generators", () => {
  const first = history()(removers("a"), { generator: "one" }).text;
  const both = history(first)(removers("b"), { generator: "two words" }).text;
  expect(parseLock(both).generators).toEqual(["one", "two words"]);
  expect(history(both)(removers("a"), { generator: "one" }).isChanged).toBe(false);
});

describe("a text that is not as it was written", () => {
  const { text } = history()(removers("a", "b"));

  it.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["spaces, a comment and no last line break", `# Mine.\n${text.replaceAll("\n", "  \n\n")}`.trimEnd()],
    ["lines out of order", text.replace(/^(a\.ts.*\n)([^]*)end/m, "$2$1end")],
  ])("is the same lock with %s", (_, changed) => {
    expect(history(changed)(removers("a", "b")).isChanged).toBe(false);
  });

  it.each([
    [text.replace("version 1", "version 2"), "has version 2, and this Pewter reads up to 1"],
    ["", 'is damaged: it does not start with "version 1"'],
    ['{ "lockfileVersion": 3 }', 'is damaged: it does not start with "version 1"'],
    [text.slice(0, -20), "it may have been cut short"],
    [text.replace("a.ts remove", "a.ts remove colour=red"), '"colour=red" has no meaning there'],
    [text.replace("a.ts remove", 'a.ts "remove'), 'in the line `a.ts "remove'],
    [text.replace("[default]\n", ""), "no [generator] comes before it"],
    [text.replace("a.ts remove", "<<<<<<< HEAD\na.ts remove"), "in the line `<<<<<<< HEAD`"],
  ])("is refused: %#", (damaged, message) => {
    expect(() => parseLock(damaged)).toThrow(LockError);
    expect(() => parseLock(damaged, { reset: true })).toThrow(message);
  });
});

it("is not a path", () => {
  expect(() => render([], { lock: "names.lock" })).toThrow("Write `lock: readLock(path)`.");
});

describe("a declaration that takes a namesake's place", () => {
  it.each([
    ["refkey", (name) => name],
    ["text", () => undefined],
  ])("is known by its %s", (_, keyOf) => {
    const next = history();
    const get = (name) => fn("get", name, keyOf(name));
    next(barrel(file("a", get("A")), file("b", get("B"))));
    const { files } = next(barrel(file("b", get("A"))));
    expect(files["index.ts"]).toContain("as aGet }");
    expect(files["index.ts"]).not.toContain("bGet");
  });
});

it("warns where a name passes to something with another second choice, or with none", () => {
  const op = (fallback) => (
    <py.SourceFile path="a.py">
      <py.FunctionDeclaration name="op" parameters={[{ name: namekey("id", { fallback }) }]} />
    </py.SourceFile>
  );
  for (const fallback of ["query id", undefined]) {
    const next = history();
    next(op("path id"));
    expect(next(op(fallback)).warnings).toEqual([expect.stringMatching(/assumes[^]*op\.id in a\.py/)]);
  }
});

it("does not let a new Go field hide a promoted one", () => {
  const structs = (own) => (
    <go.SourceFile path="a.go">
      <go.StructTypeDeclaration name="pet" refkey={refkey("pet")}>
        <go.StructMember name="user_id" type="string" />
      </go.StructTypeDeclaration>
      <go.StructTypeDeclaration name="dog">
        <go.StructEmbed>{refkey("pet")}</go.StructEmbed>
        {own && <go.StructMember name={own} type="string" />}
      </go.StructTypeDeclaration>
    </go.SourceFile>
  );
  const next = history();
  next(structs(undefined));
  expect(next(structs("userId")).files["a.go"].match(/\w+(?= +string)/g)).toEqual(["UserID", "UserId"]);
});

it("keeps a name reserved that was changed by hand, as the manual says", () => {
  const next = history("version 1\n[default]\npets.ts fetchPet given=getPet\npets.ts getPet former\nend\n");
  const { files } = next(file("pets", fn("getPet", "old"), fn("get_pet", "new")));
  expect(functionsIn(files["pets.ts"])).toEqual({ fetchPet: "old", get_pet: "new" });
});

it("writes a number's sign in words, and no underscore before it", () => {
  const { files } = history()(file("a", <ts.EnumDeclaration name="E" members={["-1", "GMT-1", "GMT+1"]} />));
  expect(files["a.ts"].match(/\w+(?=,)/g)).toEqual(["Minus1", "GmtMinus1", "GmtPlus1"]);
});
