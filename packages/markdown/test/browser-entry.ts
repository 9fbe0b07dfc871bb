import { renderString } from "@pewter-js/core";
import { Frontmatter, Heading, SourceFile, TableOfContents } from "@pewter-js/markdown/stc";

export const page = renderString(
  SourceFile({ path: "a.md" }).children(
    Frontmatter({ jsValue: { a: 1 } }),
    Heading({ level: 2 }).children("*B* &amp; C"),
    TableOfContents(),
  ),
);
