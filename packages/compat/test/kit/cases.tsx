// The ways in which a case looks at a tree. This module is compiled for each side, like the cases.
import * as ay from "@alloy-js/core";
import * as ts from "@alloy-js/typescript";

type Tree = () => ay.Children;
type Cases = Record<string, () => unknown>;

/** Two of these do not fit on a line. */
export const LONG = "x".repeat(45);
/** A sentence that does not fit on a line. */
export const SENTENCE = "one two three four five six ".repeat(4).trim();

/** Content of each size. */
export const CONTENTS: Record<string, Tree> = {
  none: () => undefined,
  empty: () => <ay.Show when={false}>x</ay.Show>,
  short: () => "a",
  wide: () => LONG + LONG,
  lines: () => (
    <>
      a<hbr />b
    </>
  ),
};

/** An endless supply of new refkeys, to destructure. */
export function* keys() {
  for (;;) yield ay.refkey();
}

/** A case for each variant, named `name variant`. A variant in an array is named by its JSON. */
export function each<T>(
  name: string,
  variants: Record<string, T> | T[],
  make: (variant: T) => () => unknown,
): Cases {
  const label = (variant: T) => JSON.stringify(variant).replaceAll(LONG, "…").replaceAll('"', "");
  const entries = Array.isArray(variants)
    ? variants.map((v) => [label(v), v] as const)
    : Object.entries(variants);
  return Object.fromEntries(entries.map(([key, variant]) => [`${name} ${key}`, make(variant)]));
}

/** The tree's text. */
export const printed = (tree: Tree, options?: ay.PrintTreeOptions) => () =>
  ay.printTree(ay.renderTree(tree()), options);

/** The text of the tree in a TypeScript file. */
export const inModule = (tree: Tree, options?: ay.PrintTreeOptions) =>
  printed(
    () => (
      <ay.Output>
        <ts.SourceFile path="test.ts">{tree()}</ts.SourceFile>
      </ay.Output>
    ),
    options,
  );

/** `inModule`, under TypeScript's name policy. */
export const recased = (tree: Tree) =>
  printed(() => (
    <ay.Output namePolicy={ts.createTSNamePolicy()}>
      <ts.SourceFile path="test.ts">{tree()}</ts.SourceFile>
    </ay.Output>
  ));

/** Every directory and file of an output, as one text. */
export function listing(entry: ay.OutputDirectory | ay.OutputFile): string {
  if (entry.kind === "directory") return `[${entry.path}]\n${entry.contents.map(listing).join("")}`;
  return "contents" in entry
    ? `--- ${entry.path} (${entry.filetype})\n${entry.contents}`
    : `--- ${entry.path} from ${entry.sourcePath}\n`;
}

/** The files of the tree in an `Output`. */
export const files = (tree: Tree, props?: ay.OutputProps) => () =>
  listing(ay.render(<ay.Output {...props}>{tree()}</ay.Output>));

/** The tree's text, and its text after each change. `note` adds to the record. */
export const changing =
  (build: (note: (value: unknown) => void) => [ay.Children, ...(() => unknown)[]]) => () => {
    const record: unknown[] = [];
    const [children, ...changes] = build((value) => void record.push(value));
    const tree = ay.renderTree(children);
    record.push(ay.printTree(tree));
    for (const change of changes) {
      change();
      record.push(ay.printTree(tree));
    }
    return record;
  };

/** Runs the effects that are due. Alloy exports no function for that, but printing does it. */
export function flush(): void {
  ay.printTree(ay.renderTree(""));
}

/** Prints a symbol's metadata. */
export function Metadata(props: { of: ay.Refkey }) {
  const symbol = ay.symbolForRefkey(props.of);
  return () => JSON.stringify(symbol.value?.metadata);
}
