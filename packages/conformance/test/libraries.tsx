// One small library in each language, made from a list of items. Each item is a public name whose value is the item's
// id, so running the code tells what every name means.
import { code, namekey, Output, refkey, render, SourceDirectory } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import * as py from "@pewter-js/python";
import * as lua from "@pewter-js/sample-custom-language";
import { hasGo, runGo } from "@pewter-js/tooling/go";
import { compileTypeScript, filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { hasPython, runPython } from "@pewter-js/tooling/python";
import * as ts from "@pewter-js/typescript";
import { expect } from "vitest";
import { LuaFactory } from "wasmoon";

export interface Item {
  id: number;
  name: string;
  kind: "function" | "constant" | "method" | "field" | "parameter";
  /** For a function: its module. */
  module: string;
  /** It has a refkey that is made of strings. */
  isKeyed?: boolean;
  isInvented?: boolean;
}

/** The id that each public name gives. */
export type Meanings = Record<string, number>;

const named = ({ id, name, isKeyed, isInvented }: Item) => ({
  name: isInvented ? namekey(name, { invented: true }) : name,
  refkey: isKeyed ? refkey("item", String(id)) : undefined,
});
const ofKind = (items: Item[], kind: Item["kind"]) => items.filter((item) => item.kind === kind);
const modulesOf = (items: Item[]) => {
  const functions = ofKind(items, "function");
  const names = [...new Set(functions.map(({ module }) => module))];
  return names.map((name) => ({ name, functions: functions.filter(({ module }) => module === name) }));
};

/** Puts several libraries side by side, in `p0`, `p1` and so on. */
const sideBySide = (libraries: Record<string, string>[], rewrite = (text: string, _i: number) => text) =>
  Object.fromEntries(
    libraries.flatMap((files, i) =>
      Object.entries(files).map(([path, text]) => [path.replace(/^lib/, `p${i}`), rewrite(text, i)]),
    ),
  );

const typescript = {
  name: "TypeScript",
  isMissing: false,
  tree: (items: Item[]) => (
    <SourceDirectory path="lib">
      {modulesOf(items).map(({ name, functions }) => (
        <ts.SourceFile path={`${name}.ts`} safeName>
          {functions.map((item) => (
            <ts.FunctionDeclaration export {...named(item)}>
              return {item.id};
            </ts.FunctionDeclaration>
          ))}
        </ts.SourceFile>
      ))}
      <ts.SourceFile path="members.ts">
        <ts.EnumDeclaration export name="Constants">
          {ofKind(items, "constant").map((item) => (
            <ts.EnumMember {...named(item)} jsValue={item.id} />
          ))}
        </ts.EnumDeclaration>
        {["Base", "Derived"].map((name, level) => (
          <ts.ClassDeclaration export name={name} refkey={refkey(name)} extends={level > 0 && refkey("Base")}>
            {ofKind(items, "method")
              .filter((item) => item.name.length % 2 === level)
              .map((item) => (
                <ts.ClassMethod safeName {...named(item)}>
                  return {item.id};
                </ts.ClassMethod>
              ))}
          </ts.ClassDeclaration>
        ))}
      </ts.SourceFile>
      <ts.BarrelFile />
    </SourceDirectory>
  ),
  async run(libraries): Promise<Meanings[]> {
    const files = sideBySide(libraries);
    const { errors, load } = compileTypeScript(files, { lib: ["lib.es2022.d.ts"] });
    expect(errors).toEqual([]);
    return libraries.map((_, i) => {
      const meanings = {};
      for (const path of Object.keys(files).filter((each) => each.startsWith(`p${i}/`))) {
        const { Base, Derived, Constants, ...functions } = load(path);
        for (const [name, call] of Object.entries(functions))
          meanings[`${path.split("/")[1]} ${name}`] = call();
        if (!Derived) continue;
        for (const [name, id] of Object.entries(Constants))
          if (typeof id === "number") meanings[`Constants.${name}`] = id;
        for (const name of [Base, Derived].flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype)))
          if (name !== "constructor") meanings[`Derived.${name}`] = new Derived()[name]();
      }
      return meanings;
    });
  },
};

const PYTHON_PROBE = `
import dataclasses, importlib, inspect, json, pkgutil
def meanings(name):
    package = importlib.import_module(name)
    members = importlib.import_module(name + ".members")
    found = {}
    for module in [each.name for each in pkgutil.iter_modules(package.__path__) if each.name != "members"]:
        for key, value in inspect.getmembers(importlib.import_module(f"{name}.{module}"), inspect.isfunction):
            found[f"{module} {key}"] = value()
    for key in package.__all__:
        if key not in ("Base", "Constants", "Derived", "Record", "call"): found[key] = getattr(package, key)()
    found.update({f"Constants.{key}": each.value for key, each in members.Constants.__members__.items()})
    found.update({f"Derived.{key}": call() for key, call in inspect.getmembers(members.Derived(), inspect.ismethod)})
    found.update({f"Record.{key}": value for key, value in dataclasses.asdict(members.Record()).items()})
    found.update({f"call.{key}": each.default for key, each in inspect.signature(members.call).parameters.items()})
    return found
`;

const python = {
  name: "Python",
  isMissing: !hasPython(),
  tree: (items: Item[]) => (
    <py.PackageDirectory path="lib" imports="relative">
      {modulesOf(items).map(({ name, functions }) => (
        <py.SourceFile path={`${name}.py`} safeName>
          {functions.map((item) => (
            <py.FunctionDeclaration {...named(item)}>return {item.id}</py.FunctionDeclaration>
          ))}
        </py.SourceFile>
      ))}
      <py.SourceFile path="members.py">
        <py.EnumDeclaration
          name="Constants"
          members={ofKind(items, "constant").map((item) => ({ ...named(item), jsValue: item.id }))}
        />
        {["Base", "Derived"].map((name, level) => (
          <py.ClassDeclaration name={name} refkey={refkey(name)} extends={level > 0 ? [refkey("Base")] : []}>
            {ofKind(items, "method")
              .filter((item) => item.name.length % 2 === level)
              .map((item) => (
                <py.MethodDeclaration {...named(item)}>return {item.id}</py.MethodDeclaration>
              ))}
          </py.ClassDeclaration>
        ))}
        <py.DataclassDeclaration name="Record">
          {ofKind(items, "field").map((item) => (
            <py.VarDeclaration {...named(item)} type="int" initializer={String(item.id)} />
          ))}
        </py.DataclassDeclaration>
        <py.FunctionDeclaration
          name="call"
          parameters={[
            "*",
            ...ofKind(items, "parameter").map((item) => ({ ...named(item), jsValue: item.id })),
          ]}
        />
      </py.SourceFile>
    </py.PackageDirectory>
  ),
  async run(libraries): Promise<Meanings[]> {
    const script = `${PYTHON_PROBE}\nprint(json.dumps([meanings(f"p{i}") for i in range(${libraries.length})]))`;
    return JSON.parse(runPython(temporaryDirectory(sideBySide(libraries)), script));
  },
};

/** Go cannot list a package's names as it runs, so they are read from the text. Members come from reflection. */
function goProbe(files: Record<string, string>, i: number): string {
  const text = Object.values(files).join("\n");
  const values = [
    ...Array.from(text.matchAll(/^func (\w+)\(\)/gm), ([, name]) => `"${name}": p${i}.${name}()`),
    ...Array.from(text.matchAll(/^\t(\w+) +Constants =/gm), ([, name]) => `"${name}": int(p${i}.${name})`),
  ];
  return `members(p${i}.Record{}, map[string]int{${values.join(", ")}}),`;
}

const goMain = (libraries) => `package main
import ("encoding/json"; "os"; "reflect"; "strconv"; ${libraries.map((_, i) => `p${i} "m/p${i}"`).join("; ")})
func members(record any, found map[string]int) map[string]int {
  t := reflect.TypeOf(record)
  for i := 0; i < t.NumField(); i++ { if t.Field(i).IsExported() { found["Record." + t.Field(i).Name], _ = strconv.Atoi(t.Field(i).Tag.Get("id")) } }
  for i := 0; i < t.NumMethod(); i++ { found["Record." + t.Method(i).Name] = int(reflect.ValueOf(record).Method(i).Call(nil)[0].Int()) }
  return found
}
func main() { json.NewEncoder(os.Stdout).Encode([]map[string]int{
${libraries.map(goProbe).join("\n")}
}) }`;

const golang = {
  name: "Go",
  isMissing: !hasGo(),
  tree: (items: Item[]) => (
    <go.SourceDirectory path="lib">
      {modulesOf(items).map(({ name, functions }) => (
        <go.SourceFile path={`${name}.go`} safeName>
          {functions.map((item) => (
            <go.FunctionDeclaration export {...named(item)} returnType="int">
              return {item.id}
            </go.FunctionDeclaration>
          ))}
        </go.SourceFile>
      ))}
      <go.SourceFile path="members.go">
        <go.EnumDeclaration
          name="Constants"
          members={ofKind(items, "constant").map((item) => ({
            ...named(item),
            name: item.name,
            jsValue: item.id,
          }))}
        />
        <go.StructTypeDeclaration name="Record" refkey={refkey("Record")}>
          {ofKind(items, "field").map((item) => (
            <go.StructMember export {...named(item)} wireName={false} type="int" tag={{ id: `${item.id}` }} />
          ))}
        </go.StructTypeDeclaration>
        {ofKind(items, "method").map((item) => (
          <go.FunctionDeclaration
            export
            {...named(item)}
            receiver={{ type: refkey("Record") }}
            returnType="int"
          >
            return {item.id}
          </go.FunctionDeclaration>
        ))}
      </go.SourceFile>
    </go.SourceDirectory>
  ),
  async run(libraries): Promise<Meanings[]> {
    const files = {
      ...sideBySide(libraries),
      "go.mod": "module m\n\ngo 1.19\n",
      "main.go": goMain(libraries),
    };
    return JSON.parse(runGo(temporaryDirectory(files), "run", "."));
  },
};

/** A language of the user's own, which says nothing of `naming`. */
const custom = {
  name: "Lua",
  isMissing: false,
  tree: (items: Item[]) => (
    <SourceDirectory path="lib">
      {modulesOf(items).map(({ name, functions }) => (
        <lua.Module path={`${name}.lua`} safeName>
          {functions.map((item) => (
            <lua.Def {...named(item)}>{code`return ${item.id}`}</lua.Def>
          ))}
        </lua.Module>
      ))}
    </SourceDirectory>
  ),
  async run(libraries): Promise<Meanings[]> {
    const engine = await new LuaFactory().createEngine();
    return libraries.map((files) => {
      const entries = Object.entries<string>(files).flatMap(([path, text]) =>
        Object.entries(engine.doStringSync(text)).map(([name, call]) => [`${path} ${name}`, call()]),
      );
      return Object.fromEntries(entries);
    });
  },
};

export const LANGUAGES = [typescript, python, golang, custom];

export function generate(language, items: Item[], idiomatic: boolean, lock?) {
  const output = render(<Output idiomatic={idiomatic}>{language.tree(items)}</Output>, { lock });
  return { files: filesOf(output), lock: output.lock };
}
