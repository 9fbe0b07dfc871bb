import { type Children, Output, render } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import { filesOf, propertyRuns } from "@pewter-js/tooling/judges";
import fc from "fast-check";
import type { Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";

/** The text of a Markdown file with these children. */
export function print(content: Children): string {
  const file = <md.SourceFile path="doc.md">{content}</md.SourceFile>;
  return filesOf(render(<Output>{file}</Output>))["doc.md"];
}

/** What a GFM parser makes of that file. */
export function parse(content: Children): Root {
  return fromMarkdown(print(content), { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
}

/** The same, as HTML. */
export function html(content: Children): string {
  return micromark(print(content), {
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
    allowDangerousHtml: true,
  });
}

/** Runs `check` on seeded values of `arbitrary`. */
export function always<T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void): void {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    propertyRuns(60),
  );
}
