// Tests of the ways in which generated Go is known to break.
import { type Children, NamePolicyContext, refkey } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { expect, it, type TestContext } from "vitest";
import { run } from "./programs.js";

const policy = go.createGoNamePolicy();

/** The hazards of one file are the packages of one module, so that Go runs once for them all. */
export function hazards() {
  const packages = new Map<string, Children>();
  let outcome: ReturnType<typeof run> | undefined;

  /** `make` gives the declarations of a package's file, and may add files. Its probe must give `expected`. */
  return function hazard(
    title: string,
    make: (id: string, key: (name: unknown) => ReturnType<typeof refkey>) => Children,
    expected: unknown,
    {
      more,
      asGiven,
      shows = [],
    }: {
      more?: (key: (name: unknown) => ReturnType<typeof refkey>, id: string) => Children;
      asGiven?: boolean;
      shows?: string[];
    } = {},
  ): void {
    const id = `p${packages.size}`;
    const key = (name: unknown) => refkey(id, name);
    const files = () => [<go.SourceFile path="a.go">{make(id, key)}</go.SourceFile>, more?.(key, id)];
    const content = asGiven ? (
      files
    ) : (
      <NamePolicyContext.Provider value={policy}>{files}</NamePolicyContext.Provider>
    );
    packages.set(id, <go.SourceDirectory path={id}>{content}</go.SourceDirectory>);
    it(title, (context: TestContext) => {
      outcome ??= run(context, [...packages.values()], [...packages.keys()]);
      expect(outcome.results[id]).toEqual(expected);
      const text = Object.entries(outcome.files)
        .filter(([path]) => path.startsWith(`${id}/`))
        .flat()
        .join("\n");
      for (const part of shows) expect(text).toContain(part);
    });
  };
}
