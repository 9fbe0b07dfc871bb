import type { Children } from "@pewter-js/core";
import { emphasized } from "../layout/container.js";

/** The props of `Italic`, `Bold` and `Strikethrough`. */
export interface EmphasisProps {
  /** Inline Markdown. If it prints nothing, neither does the emphasis. */
  children?: Children;
}

const ITALIC = { delimiters: ["*", "_"], tag: "em" };
const BOLD = { delimiters: ["**"], tag: "strong" };
const STRIKETHROUGH = { delimiters: ["~~"], tag: "del" };

/** `*children*`, or `<em>` where a parser would not pair the asterisks. */
export function Italic(props: EmphasisProps): Children {
  return emphasized(ITALIC, () => props.children);
}

/** `**children**`, or `<strong>` where a parser would not pair the asterisks. */
export function Bold(props: EmphasisProps): Children {
  return emphasized(BOLD, () => props.children);
}

/** `~~children~~`, or `<del>` where a parser would not pair the tildes. */
export function Strikethrough(props: EmphasisProps): Children {
  return emphasized(STRIKETHROUGH, () => props.children);
}
