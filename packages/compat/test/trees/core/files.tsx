import * as ay from "@alloy-js/core";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { each, files, listing, printed, flush } from "../../kit/cases.js";

const { AppendFile, AppendRegion, Output, SourceDirectory, TemplateFile, TemplateVariable, UpdateFile } = ay;
const File = (props) => <ay.SourceFile path="a.txt" filetype="text" {...props} />;
const Sample = () => (
  <>
    a
    <ay.Indent>
      <group>
        bbb
        <br />
        ccc
      </group>
    </ay.Indent>
  </>
);
const FORMATS = [{ tabWidth: 4 }, { useTabs: true }, { printWidth: 6 }, { insertFinalNewLine: false }];

/** Runs in a new working directory that holds `existing`. */
const within = (existing, run) => async () => {
  const [before, directory] = [process.cwd(), mkdtempSync(join(tmpdir(), "pewter-compat-"))];
  process.chdir(directory);
  try {
    for (const [path, text] of Object.entries(existing)) writeFileSync(path, text);
    return await run();
  } finally {
    process.chdir(before);
    rmSync(directory, { recursive: true });
  }
};
const onDisk = (existing, tree) =>
  within(existing, async () => listing(await ay.renderAsync(<Output>{tree()}</Output>)));
const loading = (make) =>
  onDisk({ "in.txt": "read" }, () => (
    <File>
      {() => {
        const resource = make();
        return () =>
          `${resource.loading} ${resource.data} ${resource.error?.code ?? resource.error?.message}`;
      }}
    </File>
  ));
const diagnosticsOf = (children) =>
  ay.getDiagnosticsForTree(ay.renderTree(children)).map(({ message, severity }) => [message, severity]);

export default {
  directories: files(() => (
    <>
      <SourceDirectory path="s/t">
        <File path="u/a.txt">a</File>
        <SourceDirectory path=".">
          <File />
        </SourceDirectory>
      </SourceDirectory>
      stray
      <File path="./b.txt">
        b<hbr />
      </File>
      <SourceDirectory path="empty" />
    </>
  )),
  basePath: files(
    () => (
      <SourceDirectory path="d">
        <File>a</File>
      </SourceDirectory>
    ),
    { basePath: "base" },
  ),
  ...each(
    "header",
    {
      text: () => "h",
      element: () => (
        <>
          h<hbr />
        </>
      ),
      empty: () => "",
      "thunk of nothing": () => () => undefined,
    },
    (header) => files(() => <File header={header()}>a</File>),
  ),
  ...each("Output with", FORMATS, (format) =>
    files(
      () => (
        <File>
          <Sample />
        </File>
      ),
      format,
    ),
  ),
  ...each("SourceFile with", FORMATS, (format) =>
    files(
      () => (
        <>
          <File {...format}>
            <Sample />
          </File>
          <File path="b">
            <Sample />
          </File>
        </>
      ),
      { tabWidth: 3 },
    ),
  ),
  ...each("FormatOptions with", FORMATS, (format) =>
    files(() => (
      <ay.FormatOptions value={format}>
        <File>
          <Sample />
        </File>
      </ay.FormatOptions>
    )),
  ),
  ...each(
    "render with",
    FORMATS,
    (format) => () =>
      listing(
        ay.render(
          <Output>
            <File>
              <Sample />
            </File>
          </Output>,
          format,
        ),
      ),
  ),
  "format options of a language": files(() => {
    const { Provider, useFormatOptions } = ay.createFormatOptionsContextFor("text", { a: 1, b: 1 });
    const Read = () => JSON.stringify([useFormatOptions(), useFormatOptions({ a: 3, b: undefined })]);
    return (
      <File>
        <Read />
        <Provider value={{ b: 2 }}>
          <Read />
        </Provider>
      </File>
    );
  }),
  useFormatOptions: files(
    () => (
      <File>{() => [ay.useFormatOptions().tabWidth, ay.useFormatOptions({ printWidth: 9 }).printWidth]}</File>
    ),
    { tabWidth: 3 },
  ),
  "file and directory contexts": files(() => (
    <SourceDirectory path="d">
      <File>
        {() => {
          const { path, filetype } = ay.useContext(ay.SourceFileContext);
          const directory = ay.useContext(ay.SourceDirectoryContext);
          return (
            <>
              {path} {filetype} {directory.path} {directory.contents.map((entry) => entry.path).join()}
            </>
          );
        }}
      </File>
      <File path="b" />
      <SourceDirectory path="e" />
    </SourceDirectory>
  )),
  "two files of one path": files(() => (
    <>
      <File>a</File>
      <File>b</File>
    </>
  )),
  "printTree of two files": printed(() => (
    <Output>
      <File>a</File>x
      <File path="b" header="h">
        b
      </File>
    </Output>
  )),
  sourceFilesForTree: () => {
    const shown = ay.ref(false);
    const tree = ay.renderTree(
      <Output>
        <File>a</File>
        <ay.Show when={shown.value}>
          <File path="b">b</File>
        </ay.Show>
      </Output>,
    );
    shown.value = true;
    flush();
    return listing(ay.sourceFilesForTree(tree));
  },
  traverseOutput: async () => {
    const seen = [];
    await ay.traverseOutput(
      ay.render(
        <Output>
          <SourceDirectory path="d">
            <File />
          </SourceDirectory>
          <File />
        </Output>,
      ),
      { visitDirectory: ({ path }) => seen.push(`${path}/`), visitFile: ({ path }) => seen.push(path) },
    );
    return seen;
  },
  writeOutput: within({ "in.txt": "copied" }, async () => {
    await ay.writeOutput(
      ay.render(
        <Output>
          <SourceDirectory path="d">
            <File>a</File>
            <ay.CopyFile src={join(process.cwd(), "in.txt")} path="c.txt" />
          </SourceDirectory>
        </Output>,
      ),
      "out",
    );
    return readdirSync("out/d")
      .sort()
      .map((name) => [name, readFileSync(`out/d/${name}`, "utf8")]);
  }),
  "writeOutput of a CopyFile with a relative source": within({ "in.txt": "copied" }, async () => {
    await ay.writeOutput(
      ay.render(
        <Output>
          <ay.CopyFile src="in.txt" path="c.txt" />
        </Output>,
      ),
      "out",
    );
    return readFileSync("out/c.txt", "utf8");
  }),
  "what writeOutput leaves beside the files": within({}, async () => {
    await ay.writeOutput(
      ay.render(
        <Output>
          <File>a</File>
        </Output>,
      ),
      "out",
    );
    return readdirSync("out").sort();
  }),
  CopyFile: onDisk({ "in.txt": "a" }, () => (
    <SourceDirectory path="d">
      <ay.CopyFile src="in.txt" path="out.txt" />
    </SourceDirectory>
  )),
  ...each(
    "UpdateFile",
    {
      "of a file": { path: "old" },
      "of no file": { path: "new" },
      "with defaultContent": { path: "new", defaultContent: "default" },
      "with defaultContentPath": { path: "new", defaultContentPath: "old" },
      "with unused defaultContent": { path: "old", defaultContent: "default" },
    },
    (props) =>
      onDisk({ old: "one\ntwo\n" }, () => (
        <UpdateFile {...props}>{(text) => <>[{String(text)}]</>}</UpdateFile>
      )),
  ),
  ...each(
    "AppendFile to",
    {
      "a line": "a",
      "an ended line": "a\n",
      nothing: "",
      "a region": "h\n// alloy-append-start\nx\n// alloy-append-end\nf",
      "an empty region": "<!-- alloy-append-start -->\n<!-- alloy-append-end -->",
      "an indented region": "h\n  // alloy-append-start\n  x\n  // alloy-append-end\nf",
      "a region with no end": "// alloy-append-start\nx",
      "a region with no start": "x\n// alloy-append-end\n",
    },
    (text) =>
      onDisk({ f: text }, () => (
        <AppendFile path="f">
          <AppendRegion id="append">
            n<hbr />m
          </AppendRegion>
        </AppendFile>
      )),
  ),
  "AppendFile of plain children": onDisk({ f: "a" }, () => <AppendFile path="f">b</AppendFile>),
  "AppendFile to no file": onDisk({}, () => <AppendFile path="f">b</AppendFile>),
  "AppendFile to two regions": onDisk(
    { f: "# alloy-q-start\n# alloy-q-end\nmiddle\n# alloy-p-start\nold\n# alloy-p-end\n" },
    () => (
      <AppendFile path="f" regions={["p", "q"]}>
        <AppendRegion id="p" content="P" />
        <AppendRegion id="q">Q</AppendRegion>
      </AppendFile>
    ),
  ),
  "AppendFile to regions with no markers": onDisk({ f: "a" }, () => (
    <AppendFile path="f" regions={["p", "q"]}>
      <AppendRegion id="p" content="P" />
      <AppendRegion id="q">Q</AppendRegion>
    </AppendFile>
  )),
  "AppendFile with a region left out": onDisk({ f: "a" }, () => <AppendFile path="f" regions={["p"]} />),
  "AppendRegion with no content": onDisk({ f: "a" }, () => (
    <AppendFile path="f" regions={["p"]}>
      <AppendRegion id="p" />
    </AppendFile>
  )),
  TemplateFile: onDisk({ t: "a {{ x }} {{x}}\n  {{  y }} {{ a-b }} { z }" }, () => (
    <TemplateFile src="t" path="o">
      <TemplateVariable name="x" value="1" />
      <TemplateVariable name="y">
        p<hbr />q
      </TemplateVariable>
      <TemplateVariable name="unused" value="" />
    </TemplateFile>
  )),
  "TemplateFile with no variables": onDisk({ t: "a\n" }, () => <TemplateFile src="t" path="o" />),
  "TemplateFile with a variable left out": onDisk({ t: "a {{ x }}" }, () => (
    <TemplateFile src="t" path="o" />
  )),
  "TemplateFile of no file": onDisk({}, () => <TemplateFile src="t" path="o" />),
  "a resource": loading(() => ay.createResource(async () => "data")),
  "a resource that fails": loading(() => ay.createResource(() => Promise.reject(new Error("no")))),
  "a resource of a ref": loading(() => ay.createResource(ay.ref(2), async (n) => n * 2)),
  "a resource of a resource": loading(() => {
    const first = ay.createResource(async () => 2);
    return ay.createResource(
      () => first.data,
      async (n) => n * 2,
    );
  }),
  "a file resource": loading(() => ay.createFileResource("in.txt")),
  "a file resource of no file": loading(() => ay.createFileResource("none.txt")),
  diagnostics: () =>
    diagnosticsOf(() => {
      ay.emitDiagnostic({ message: "a" });
      ay.emitDiagnostic({ message: "b", severity: "error" });
      ay.emitDiagnostic({ message: "c", severity: "info" });
      ay.emitDiagnostic({ message: "d" }).dismiss();
    }),
  "render with a warning": files(() => (
    <File>{() => void ay.emitDiagnostic({ message: "a", severity: "warning" })}</File>
  )),
  "render with an error": files(() => (
    <File>{() => void ay.emitDiagnostic({ message: "a", severity: "error" })}</File>
  )),
};
