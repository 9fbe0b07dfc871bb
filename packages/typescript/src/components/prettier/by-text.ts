// Prettier chooses a layout by what sort of code a part is. That is read from the part's printed text, so it makes no
// difference which components wrote it.
import { afterLink, capture, type Children, useFormatOptions } from "@pewter-js/core";

/** Some code, and its text as it is when no line is too long. */
export interface Piece {
  text: string;
  content: Children;
}

/** What `layout` makes of `parts` once their text is known. It must not declare or refer to anything of its own. */
export function byText(
  parts: readonly Children[],
  layout: (pieces: Piece[], width: number) => Children,
): Children {
  return () => {
    const held = parts.map((part) => (typeof part === "string" ? part : capture(part)));
    const pieces = (): Piece[] =>
      held.map((part) =>
        typeof part === "string"
          ? { text: part.trim(), content: part }
          : { text: part.text().trim(), content: part.content },
      );
    return [
      held.filter((part) => typeof part !== "string"),
      afterLink(({ printWidth }) => layout(pieces(), printWidth)),
    ];
  };
}

/** Whether it takes several lines at any width. */
export const mustBreak = ({ text }: Piece): boolean => text.includes("\n");

export const useTabWidth = (): number => useFormatOptions().tabWidth ?? 2;
