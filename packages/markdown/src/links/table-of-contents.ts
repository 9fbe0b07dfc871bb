import { afterLink, type Children } from "@pewter-js/core";
import { block } from "../layout/container.js";
import { link } from "./reference.js";
import { anchorOf, headingsOf } from "./targets.js";

/** The props of `TableOfContents`. */
export interface TableOfContentsProps {
  /** The highest level of heading to list. Defaults to 2, which leaves out the title. */
  minLevel?: number;
  /** The lowest level of heading to list. Defaults to 6. */
  maxLevel?: number;
}

/** A nested list of links to the headings of this file, before it and after it. */
export function TableOfContents(props: TableOfContentsProps): Children {
  return () => {
    const { minLevel = 2, maxLevel = 6 } = props;
    const entries = afterLink((file) => {
      // Depth is counted, not taken from the level: a list cannot skip one.
      let above: number[] = [];
      return headingsOf(file)
        .filter(({ level }) => level >= minLevel && level <= maxLevel)
        .map((heading, i) => {
          above = [...above.filter((level) => level < heading.level), heading.level];
          const entry = link(heading.label(file), `#${anchorOf(heading, file)}`);
          return [i > 0 && "\n", "  ".repeat(above.length - 1), "- ", entry];
        });
    });
    return block({ kind: "list -", before: 2, after: 2 }, entries);
  };
}
