// The ways in which the tests of a language package look at a tree. Compiled for each side, like the cases.
import * as ay from "@alloy-js/core";
import "@alloy-js/core/testing";
import { expect } from "vitest";
import { listing } from "./cases.js";

// Outside Vitest's runner, every added matcher would throw for want of this, and so fail alike on both sides.
Object.assign(globalThis, { __vitest_worker__: {} });

export type Tree = () => ay.Children;

/** The serial number of a refkey depends on the cases before it. */
const withoutSerials = (text: string) => text.replace(/refkey\[.*?\]/g, "refkey[…]");

/** The text that `toRenderTo` compares. */
export function matched(tree: Tree, options?: ay.PrintTreeOptions): string {
  try {
    expect(tree()).toRenderTo("\0", options);
  } catch (error) {
    if (typeof error.actual === "string") return withoutSerials(error.actual);
    throw error;
  }
}

/** The files that `render` gives. */
export const rendered = (tree: Tree) => () => withoutSerials(listing(ay.render(tree())));

/** The start of the message that rendering throws. It is the package's own, so both cores must pass it on. */
export const thrown = (tree: Tree) => () => {
  try {
    return `Nothing is thrown: ${rendered(tree)()}`;
  } catch (error) {
    return error.message.split("\n")[0];
  }
};

/** A case for each tree. */
export function table(look: (tree: Tree) => () => unknown, trees: Record<string, Tree>) {
  return Object.fromEntries(Object.entries(trees).map(([name, tree]) => [name, look(tree)]));
}

/** Prints what `read` returns where it stands in the tree. */
export function Probe(props: { read: () => unknown }) {
  return JSON.stringify(props.read());
}

/** What core knows of a symbol. */
export function facts(symbol: ay.OutputSymbol | undefined) {
  return (
    symbol && {
      name: symbol.name,
      originalName: symbol.originalName,
      owner: symbol.ownerSymbol?.name,
      scope: symbol.scope?.name,
      spaces: symbol.spaces.map((space) => space.key),
      members: symbol.memberSpaces.map((space) => [space.key, ...space.symbolNames.keys()]),
      refkeys: symbol.refkeys.length,
      type: symbol.type?.name,
      flags: [symbol.isMemberSymbol, symbol.isAlias, symbol.isTransient, symbol.isTyped],
    }
  );
}

/** Prints what a refkey resolves to from where it stands. */
export function Resolved(props: { of: ay.Refkey }) {
  const result = ay.resolve(props.of);
  const names = (list: { name: string }[]) => list.map(({ name }) => name).join("/");
  return () => {
    if (!result.value) return "unresolved";
    const { symbol, lexicalDeclaration, commonScope, memberPath, pathUp, pathDown } = result.value;
    const paths = [memberPath, pathUp, pathDown, result.value.fullSymbolPath].map(names);
    return JSON.stringify([facts(symbol), lexicalDeclaration.name, commonScope?.name, ...paths]);
  };
}

/** A module that a package declares but does not export, which its own tests can reach. */
export const internal = (name: string, path: string) => import(new URL(path, import.meta.resolve(name)).href);
