// Imports, barrels and packages.
import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { changing, each, files, keys, LONG, SENTENCE } from "../../kit/cases.js";

const { List, SourceDirectory: Directory } = ay;
const { PackageDirectory: Package, SourceFile: File } = ts;
const [a, b, c, d] = keys();
const Var = (props) => <ts.VarDeclaration export initializer="1" {...props} />;
const Type = (props) => <ts.Reference refkey={props.of} type />;
const exporting = (path, name, refkey, props?) => (
  <File path={path} {...props}>
    <Var name={name} refkey={refkey} />
  </File>
);
const Definitions = () => (
  <File path="defs.ts">
    <List>
      <Var name="a" refkey={a} />
      <ts.InterfaceDeclaration export name="B" refkey={b} />
      <ts.ClassDeclaration export name="C" refkey={c} />
      <ts.FunctionDeclaration export default name="d" refkey={d} />
    </List>
  </File>
);
const using = (tree, output?) =>
  files(
    () => (
      <>
        <Definitions />
        <File path="use.ts">{tree()}</File>
      </>
    ),
    output,
  );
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
/** The same case, with only the files whose path matches. */
const only = (pattern, run) => () =>
  run()
    .split(/^(?=--- |\[.*\]$)/m)
    .filter((file) => pattern.test(file.split("\n")[0]))
    .join("");
const NO_TSCONFIG = /^--- (?!.*tsconfig)/;

export default {
  ...each(
    "importing",
    {
      "a name": () => a,
      "a default": () => d,
      both: () => (
        <>
          {d} {c} {a} {a}
        </>
      ),
      "a type": () => <Type of={b} />,
      "a class as a type": () => <Type of={c} />,
      "a type and a value": () => (
        <>
          <Type of={b} /> {a}
        </>
      ),
      "a class both ways": () => (
        <>
          <Type of={c} /> {c}
        </>
      ),
      "a default as a type": () => <Type of={d} />,
      "a default and a name as types": () => (
        <>
          <Type of={d} /> <Type of={b} />
        </>
      ),
      "an interface by its bare refkey": () => b,
      "in TypeRefContext": () => <ts.TypeRefContext>{c}</ts.TypeRefContext>,
      "a variable's type": () => <Var name="v" type={c} />,
      "a signature's types": () => (
        <ts.FunctionDeclaration name="f" parameters={[{ name: "p", type: b, default: a }]} returnType={c} />
      ),
      "a constraint": () => <ts.FunctionDeclaration name="f" typeParameters={[{ name: "T", extends: c }]} />,
      "an alias's type": () => <ts.TypeDeclaration name="T">{c}</ts.TypeDeclaration>,
      "a member's type": () => (
        <ts.InterfaceDeclaration name="I">
          <ts.InterfaceMember name="m" type={c} />
        </ts.InterfaceDeclaration>
      ),
      "an interface's base": () => <ts.InterfaceDeclaration name="I" extends={c} />,
      "a class's base": () => <ts.ClassDeclaration name="D" extends={c} />,
      "a class's interface": () => <ts.ClassDeclaration name="D" implements={[b]} />,
      "a field's type": () => (
        <ts.ClassDeclaration name="D">
          <ts.ClassField name="f" type={c} />
        </ts.ClassDeclaration>
      ),
      "in a function type": () => <ts.FunctionType parameters={[{ name: "p", type: c }]} returnType={b} />,
      "in a comment": () => <ts.JSDoc>{a}</ts.JSDoc>,
      "in a function": () => <ts.FunctionDeclaration name="f">{a}</ts.FunctionDeclaration>,
      "a name that is declared earlier": () => (
        <List>
          <Var name="a" />
          {a}
        </List>
      ),
      "a name that is declared later": () => (
        <List>
          {a}
          <Var name="a" />
        </List>
      ),
      "a name that a parameter hides": () => (
        <ts.FunctionDeclaration name="f" parameters={["a"]}>
          {a}
        </ts.FunctionDeclaration>
      ),
    },
    (tree) => using(tree),
  ),
  "importing with tsNameConflictResolver": using(
    () => (
      <List>
        {a}
        {d}
        <Var name="a" />
        <Var name="d" />
      </List>
    ),
    { nameConflictResolver: ts.tsNameConflictResolver },
  ),
  "imports that wrap": files(() => (
    <>
      <File path="a.ts">
        <List>
          <Var name={LONG} refkey={a} />
          <Var name={`${LONG}2`} refkey={b} />
        </List>
      </File>
      <File path="b.ts">
        {a}
        <hbr />
        {b}
      </File>
      <File path="c.ts">{a}</File>
    </>
  )),
  "relative paths": files(() => (
    <>
      {exporting("top.ts", "a", a)}
      <Directory path="x/y">
        {exporting("deep.ts", "b", b)}
        <File path="use.ts">
          {a} {b} {c}
        </File>
      </Directory>
      <Directory path="z">{exporting("side.ts", "c", c)}</Directory>
      <File path="use.ts">
        {c} {b} {a}
      </File>
    </>
  )),
  ...each("equal names from two files,", { "used after": false, "used before": true }, (isFirst) =>
    files(() => {
      const use = (
        <File path="use.ts">
          {b} {a}
        </File>
      );
      return (
        <>
          {isFirst && use}
          {exporting("a.ts", "x", a)}
          {exporting("b.ts", "x", b)}
          {!isFirst && use}
        </>
      );
    }),
  ),
  "a name that was numbered in its file": files(() => (
    <>
      <File path="a.ts">
        <List>
          <Var name="x" />
          <Var name="x" refkey={a} />
        </List>
      </File>
      <File path="b.ts">{a}</File>
    </>
  )),
  "a name that is not exported": files(() => (
    <>
      <File path="a.ts">
        <Var export={false} name="a" refkey={a} />
      </File>
      <File path="b.ts">{a}</File>
    </>
  )),
  "a name that the user's own text exports": files(() => (
    <>
      <File path="a.ts">
        <ts.Declaration name="a" nameKind="variable" refkey={a}>
          export const a = 1;
        </ts.Declaration>
      </File>
      <File path="b.ts">{a}</File>
    </>
  )),
  "a name that is local to a function": files(() => (
    <File path="a.ts">
      <List>
        <ts.FunctionDeclaration name="f">
          <Var export={false} name="a" refkey={a} />
        </ts.FunctionDeclaration>
        {a}
      </List>
    </File>
  )),
  "a refkey that nothing declares": files(() => <File path="a.ts">{ay.refkey("none")}</File>),
  "imports come and go": changing(() => {
    const shown = ay.ref(false);
    return [
      <ay.Output>
        <Definitions />
        <hbr />
        <File path="use.ts">
          <Type of={c} />{" "}
          <ay.Show when={shown.value}>
            {a} {c}
          </ay.Show>
        </File>
      </ay.Output>,
      () => (shown.value = true),
      () => (shown.value = false),
    ];
  }),
  ...each(
    "SourceFile",
    [{ header: "// h" }, { headerComment: SENTENCE }, { header: "// h", headerComment: "c" }],
    (props) =>
      files(() => (
        <>
          <Definitions />
          <File path="a.ts" {...props}>
            {a}
          </File>
          <File path="b.ts" {...props}>
            b
          </File>
        </>
      )),
  ),
  "useSourceFile and usePackage": only(
    /a\.ts/,
    files(() => (
      <Package name="p" version="1.0.0" path="p">
        <File path="a.ts">
          {() => {
            const { scope } = ts.usePackage();
            return [ts.useSourceFile().scope.name, scope.name, scope.version, scope.path].join();
          }}
        </File>
      </Package>
    )),
  ),
  barrels: files(() => (
    <>
      {exporting("z.ts", "a", a)}
      <ts.BarrelFile />
      <Directory path="with">
        {exporting("b.ts", "b", b)}
        <ts.BarrelFile />
      </Directory>
      <Directory path="without">{exporting("c.ts", "c", c)}</Directory>
      <ay.SourceFile path="r.md" filetype="md" />
      {exporting("a.ts", "d", d)}
    </>
  )),
  "a barrel with a path": files(() => (
    <>
      {exporting("a.ts", "a", a)}
      <ts.BarrelFile path="all.ts" />
    </>
  )),
  "an empty barrel": files(() => <ts.BarrelFile />),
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
    "package.json with",
    [
      {},
      { description: "D", license: "MIT", author: "A", homepage: "H", type: "commonjs" },
      { repository: "r", keywords: ["k"] },
      {
        dependencies: { z: "1" },
        devDependencies: { y: "2" },
        peerDependencies: { x: "3" },
        scripts: { b: "tsc" },
      },
      { exports: { "./x": { import: "./x.js" } } },
    ],
    (props) =>
      only(
        /package\.json/,
        files(() => <Package name="p" version="1.0.0" {...props} />),
      ),
  ),
  PackageJsonFile: files(() => <ts.PackageJsonFile name="p" version="1.0.0" exports="./i.js" />),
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
  "importing from a package": only(
    NO_TSCONFIG,
    files(() => (
      <>
        <Package name="p" version="1.0.0" path="p">
          {exporting("a.ts", "a", a)}
          <Directory path="n">
            {exporting("c.ts", "c", c)}
            <ts.BarrelFile />
          </Directory>
          <ts.BarrelFile export="." />
        </Package>
        <Package name="q" version="2.0.0" path="q">
          {exporting("b.ts", "b", b, { export: "./bee" })}
        </Package>
        <Package name="r" version="1.0.0" path="r">
          <File path="use.ts">
            {a} {b}
          </File>
        </Package>
      </>
    )),
  ),
  ...each("a file exported as", [true, ".", "m", "./m"], (path) =>
    only(
      /package\.json/,
      files(() => (
        <Package name="p" version="1.0.0">
          {exporting("a.ts", "a", a, { export: path })}
        </Package>
      )),
    ),
  ),
  "exports below src": only(
    /package\.json/,
    files(() => (
      <Package name="p" version="1.0.0">
        <Directory path="src">
          {exporting("a.ts", "a", a)}
          <ts.BarrelFile export="." />
        </Directory>
      </Package>
    )),
  ),
  "exports below src, in a directory": only(
    /package\.json/,
    files(() => (
      <Package name="p" version="1.0.0" path="p">
        <Directory path="src">
          {exporting("a.ts", "a", a)}
          <ts.BarrelFile export="." />
        </Directory>
      </Package>
    )),
  ),
  "a name that its package does not export": files(() => (
    <>
      <Package name="p" version="1.0.0" path="p">
        {exporting("a.ts", "a", a)}
      </Package>
      <Package name="q" version="1.0.0" path="q">
        <File path="b.ts">{a}</File>
      </Package>
    </>
  )),
  ...each(
    "tsconfig.json",
    {
      "of no files": () => <Package name="p" version="1.0.0" />,
      "of files at the top": () => (
        <Package name="p" version="1.0.0" path=".">
          <File path="a.ts" />
        </Package>
      ),
      "of files in src": () => (
        <Package name="p" version="1.0.0">
          <Directory path="src">
            <File path="a.ts" />
          </Directory>
        </Package>
      ),
      "of a package in a directory": () => (
        <Package name="p" version="1.0.0" path="p">
          <File path="a.ts" />
        </Package>
      ),
      "with outDir": () => <Package name="p" version="1.0.0" tsConfig={{ outDir: "out" }} />,
    },
    (tree) => only(/tsconfig/, files(tree)),
  ),
  "TSConfigJson outside a package": files(() => <ts.TSConfigJson />),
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
  ...each(
    "equal names imported with",
    { "no resolver": undefined, tsNameConflictResolver: ts.tsNameConflictResolver },
    (nameConflictResolver) =>
      files(
        () => (
          <>
            {exporting("a.ts", "x", a)}
            {exporting("b.ts", "x", b)}
            <File path="c.ts">
              <ts.FunctionDeclaration export default name="x" refkey={c} />
            </File>
            <File path="d.ts">
              <ts.InterfaceDeclaration export name="x" refkey={d} />
            </File>
            <File path="use.ts">
              {a} {b} {c} <Type of={d} />
            </File>
          </>
        ),
        { nameConflictResolver },
      ),
  ),
  "imports under the name policy": files(
    () => (
      <>
        {exporting("a.ts", "x_y", a)}
        {exporting("b.ts", "x_y", b)}
        <File path="use.ts">
          {a} {b}
        </File>
      </>
    ),
    { namePolicy: ts.createTSNamePolicy() },
  ),
  "equal local names with tsNameConflictResolver": files(
    () => (
      <File path="a.ts">
        <List>
          <Var name="x" />
          <Var name="x" />
          <Var name="x" />
        </List>
      </File>
    ),
    { nameConflictResolver: ts.tsNameConflictResolver },
  ),
  "an import removed with its reference": changing(() => {
    const shown = ay.ref(true);
    return [
      <ay.Output>
        {exporting("a.ts", "x", a)}
        <hbr />
        {exporting("b.ts", "x", b)}
        <hbr />
        <File path="use.ts">
          <ay.Show when={shown.value}>{a}</ay.Show> {b}
        </File>
      </ay.Output>,
      () => (shown.value = false),
    ];
  }),
  "a barrel follows its directory": () => {
    const shown = ay.ref(false);
    const tree = ay.renderTree(
      <ay.Output>
        <ts.BarrelFile />
        <hbr />
        <ay.Show when={shown.value}>
          <File path="a.ts" />
        </ay.Show>
      </ay.Output>,
    );
    shown.value = true;
    return ay.printTree(tree);
  },
  "a default export from a package": only(
    /use/,
    files(() => (
      <>
        <Package name="p" version="1.0.0" path="p">
          <File path="a.ts" export=".">
            <ts.FunctionDeclaration export default name="f" refkey={a} />
          </File>
        </Package>
        <Package name="q" version="1.0.0" path="q">
          <File path="use.ts">{a}</File>
        </Package>
      </>
    )),
  ),
  "a package's nested barrels": only(
    NO_TSCONFIG,
    files(() => (
      <Package name="p" version="1.0.0" path=".">
        {exporting("a.ts", "a", a)}
        <Directory path="n">
          {exporting("b.ts", "b", b)}
          <ts.BarrelFile export="./n" />
        </Directory>
        <ts.BarrelFile export />
      </Package>
    )),
  ),
};
