import { code, Output, Prose, refkey, render } from "@pewter-js/core";
import { renderTraced } from "@pewter-js/core/trace";
import * as ts from "@pewter-js/typescript";
import { expect, it } from "vitest";

const key = refkey();
const Greeting = () => <Prose>{"héllo \x80\x90\x81 wörld ".repeat(12)}</Prose>;
const tree = (
  <Output namePolicy={ts.createTSNamePolicy()} endOfLine="crlf">
    <ts.SourceFile path="a.ts">
      <ts.FunctionDeclaration export name="Delete" refkey={key} doc={<Greeting />} />
    </ts.SourceFile>
    <ts.SourceFile path="b.ts">
      <ts.FunctionDeclaration name="run" parameters={["delete"]}>{code`${key}();`}</ts.FunctionDeclaration>
    </ts.SourceFile>
  </Output>
);

it("prints the same files, with a span for all their text", async () => {
  const { output, files } = await renderTraced(tree);
  expect(output).toEqual(render(tree));
  const visible = (text) => text.replace(/^ \* |\s/gm, "");
  for (const { contents, spans } of files) {
    expect(
      spans
        .map(({ start, end }) => contents.slice(start, end))
        .join("")
        .replace(/\s/g, ""),
    ).toBe(visible(contents));
  }
});

it("tells the component of a text, and the story of a name", async () => {
  const { files, components, symbols } = await renderTraced(tree);
  const spanAt = ({ contents, spans }, text) =>
    spans.find(({ start }) => start === contents.lastIndexOf(text));
  const prose = components[spanAt(files[0], "wörld").component];
  expect([prose.name, components[prose.parent].name, prose.source.lineNumber]).toEqual([
    "Prose",
    "Greeting",
    7,
  ]);

  expect(components[spanAt(files[1], "import").component].name).toBe("SourceFile");

  const reference = spanAt(files[1], "delete__2");
  expect(reference).toMatchObject({
    isReference: true,
    alias: { reason: "capture", from: "delete_", to: "delete__2" },
  });
  expect(symbols[reference.symbol]).toMatchObject({
    changes: [
      { reason: "policy", from: "Delete", to: "delete" },
      { reason: "keyword", from: "delete", to: "delete_" },
    ],
    declaration: { path: "a.ts", start: files[0].contents.indexOf("delete_") },
  });
});
