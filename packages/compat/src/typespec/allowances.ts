/** A difference that formatting leaves, and that is not counted as one. docs/migrating-from-alloy.md gives the reasons. */
export interface Allowance {
  /** What the command calls it. */
  name: string;
  /** Takes the difference out of a file's text. */
  remove(text: string): string;
}

/** Everything that is allowed to differ. */
export const ALLOWANCES: Allowance[] = [
  { name: "blank lines", remove: (text) => text.replace(/\n{2,}/g, "\n") },
  { name: "a line break between } and /**", remove: (text) => text.replaceAll("} /**", "}\n/**") },
  {
    name: "`type` in imports",
    remove: (text) =>
      text.replace(/^import [^;]*;/gm, (statement) => statement.replace(/\btype (?=[\w${])/g, "")),
  },
];
