import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";
import { each, files } from "../../kit/cases.js";
import { a, b, c, d, exporting, NO_TSCONFIG, only } from "../../kit/modules.js";

const { SourceDirectory: Directory } = ay;
const { PackageDirectory: Package, SourceFile: File } = ts;

export default {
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
