import { c } from "./c.js";
import { java } from "./java.js";
import { python } from "./python.js";
import { rust } from "./rust.js";
import type { Syntax } from "./syntax.js";
import { typescript } from "./typescript.js";

/** No language in particular: every default, and the comments of the file that it is printed in. */
export const generic: Syntax = { name: "text" };

const EXTENSIONS: [RegExp, Syntax][] = [
  [/\.[cm]?[jt]sx?$/, typescript],
  [/\.rs$/, rust],
  [/\.pyi?$/, python],
  [/\.java$/, java],
  [/\.(?:[ch]|cc|hh|[ch]pp|[ch]xx)$/, c],
];

export function syntaxOf(path: string): Syntax {
  return EXTENSIONS.find(([extension]) => extension.test(path))?.[1] ?? generic;
}
