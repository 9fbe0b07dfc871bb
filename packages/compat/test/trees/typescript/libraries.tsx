import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { each, files } from "../../kit/cases.js";
import { a, Definitions, NO_TSCONFIG, only, Type, Var } from "../../kit/modules.js";

const { List } = ay;
const { PackageDirectory: Package, SourceFile: File } = ts;
const library = () =>
  ts.createPackage({
    name: "lib",
    version: "^1.0.0",
    descriptor: {
      ".": {
        default: "main",
        named: [
          "a",
          "x_y",
          { name: "K", staticMembers: ["s", { name: "t", staticMembers: ["u"] }], instanceMembers: ["i"] },
        ],
      },
      "./sub": { default: "sub", named: ["z"] },
    },
  });
const withLibrary = (tree, output?) => () => {
  const lib = library();
  return files(() => tree(lib), { externals: [lib, ts.node.fs], ...output })();
};

export default {
  "a library": withLibrary((lib) => (
    <File path="a.ts">
      {lib.default} {lib.x_y} {lib.K.static.s} {lib.K.static.t.static.u} {lib["./sub"].z}{" "}
      {lib["./sub"].default} <Type of={lib.a} />
    </File>
  )),
  "a library under the name policy": withLibrary(
    (lib) => (
      <File path="a.ts">
        {lib.x_y} {lib.K}
      </File>
    ),
    { namePolicy: ts.createTSNamePolicy() },
  ),
  "a library among files": withLibrary((lib) => (
    <>
      <Definitions />
      <File path="a.ts">
        {a} {lib.a} {ts.node.fs["./promises"].readFile} {ts.node.fs.link}
      </File>
    </>
  )),
  "a library's instance member": withLibrary((lib) => (
    <File path="a.ts">
      <List>
        <Var name="v" refkey={a} type={lib.K} />
        {ay.memberRefkey(a, lib.K.instance.i)}
      </List>
    </File>
  )),
  "a library that is not in externals": files(() => <File path="a.ts">{library().a}</File>),
  "Node's modules": () =>
    Object.entries({ fs: ["readFileSync", "existsSync"], path: ["join", "default"] }).map(([name, members]) =>
      files(
        () => (
          <File path="a.ts">
            <List>{members.map((member) => ts.node[name][member])}</List>
          </File>
        ),
        { externals: [ts.node[name]] },
      )(),
    ),
  ...each(
    "dependencies as",
    [{}, { kind: "peerDependencies" }, { kind: "devDependencies", version: "9" }],
    (options) =>
      only(
        /package\.json/,
        withLibrary((lib) => (
          <Package name="p" version="1.0.0" dependencies={{ z: "1" }} packages={[[lib, options]]}>
            <File path="a.ts">
              {lib.a} {ts.node.fs.link}
            </File>
          </Package>
        )),
      ),
  ),
  "a library that is not used": only(
    /package\.json/,
    withLibrary((lib) => (
      <Package name="p" version="1.0.0" packages={[[lib, { kind: "peerDependencies" }]]} />
    )),
  ),
  "a builtin library": only(NO_TSCONFIG, () => {
    const lib = ts.createPackage({
      name: "node:x",
      version: "1",
      builtin: true,
      descriptor: { ".": { named: ["a"] } },
    });
    return files(
      () => (
        <Package name="p" version="1.0.0">
          <File path="a.ts">{lib.a}</File>
        </Package>
      ),
      { externals: [lib] },
    )();
  }),
  "a library in two renders": () => {
    const lib = library();
    return [1, 2].map(files(() => <File path="a.ts">{lib.a}</File>, { externals: [lib] }));
  },
  "two libraries with one name": () => {
    const [one, two] = ["one", "two"].map((name) =>
      ts.createPackage({ name, version: "1", descriptor: { ".": { default: "d", named: ["a"] } } }),
    );
    return files(
      () => (
        <File path="a.ts">
          {two.a} {one.a} {one.default} {two.default}
        </File>
      ),
      { externals: [one, two] },
    )();
  },
  "two libraries as dependencies": only(/package\.json/, () => {
    const libs = ["z", "a"].map((name) =>
      ts.createPackage({ name, version: "1", descriptor: { ".": { named: ["x"] } } }),
    );
    return files(
      () => (
        <Package name="p" version="1.0.0" dependencies={{ m: "1" }}>
          <File path="a.ts">
            {libs[0].x} {libs[1].x}
          </File>
        </Package>
      ),
      { externals: libs },
    )();
  }),
  "a library that is also given as a dependency": only(
    /package\.json/,
    withLibrary((lib) => (
      <Package name="p" version="1.0.0" dependencies={{ lib: "^1.2.0" }}>
        <File path="a.ts">{lib.a}</File>
      </Package>
    )),
  ),
  "a library's members by name": withLibrary((lib) => (
    <File path="a.ts">{ay.memberRefkey(lib.K, lib.K.static.s)}</File>
  )),
  "a library's instance member by itself": withLibrary((lib) => <File path="a.ts">{lib.K.instance.i}</File>),
  "a library in a MemberExpression": withLibrary((lib) => (
    <File path="a.ts">
      <ts.MemberExpression>
        <ts.MemberExpression.Part refkey={lib.K} />
        <ts.MemberExpression.Part refkey={lib.K.static.s} />
        <ts.MemberExpression.Part args={[lib.a]} />
      </ts.MemberExpression>
    </File>
  )),
};
