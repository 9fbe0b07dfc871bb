import { type Children, code, For, Output, refkey, render } from "@pewter-js/core";
import * as go from "@pewter-js/go";
import { goFaults, hasGo, runGo } from "@pewter-js/tooling/go";
import { filesOf, temporaryDirectory } from "@pewter-js/tooling/judges";
import { expect, type TestContext } from "vitest";

const isGoMissing = !hasGo();

/** The files of a tree in the module `example.com/m`, under Go's usual names unless `asGiven`. */
export function generate(tree: Children, asGiven = false): Record<string, string> {
  return filesOf(
    render(
      <Output namePolicy={asGiven ? undefined : go.createGoNamePolicy()}>
        <go.ModuleDirectory name="example.com/m">{tree}</go.ModuleDirectory>
      </Output>,
    ),
  );
}

/** What follows the package clause of a file that holds `tree`. */
export function body(tree: Children, asGiven = false): string {
  const files = generate(<go.SourceFile path="a.go">{tree}</go.SourceFile>, asGiven);
  return files["a.go"].replace("package m\n\n", "");
}

/** A function that `run` calls. Its children give the value that it returns. */
export function Probe(props: { id: string; setUp?: Children; children?: Children }): Children {
  return (
    <go.FunctionDeclaration name="Probe" refkey={refkey("probe", props.id)} returns="any">
      <go.StatementList>
        {props.setUp}
        {code`return ${props.children}`}
      </go.StatementList>
    </go.FunctionDeclaration>
  );
}

/** Go must vet and build `tree`, and gofmt leave it alone. Returns what its probes give, through JSON, and its files. */
export function run(
  { skip }: TestContext,
  tree: Children,
  probes: string[],
): { results: Record<string, unknown>; files: Record<string, string> } {
  skip(isGoMissing, "go is not installed");
  const { encoding, os } = go.std;
  const files = generate(
    [
      tree,
      <go.SourceFile path="main.go" package="main">
        <go.FunctionDeclaration name="main">
          {code`
            results := map[string]any{}
            ${(<For each={probes}>{(id) => code`results["${id}"] = ${refkey("probe", id)}()`}</For>)}
            if err := ${encoding.json.NewEncoder}(${os.Stdout}).Encode(results); err != nil {
              panic(err)
            }
          `}
        </go.FunctionDeclaration>
      </go.SourceFile>,
    ],
    true,
  );
  const directory = temporaryDirectory(files);
  expect(goFaults(directory)).toBe("");
  return { results: JSON.parse(runGo(directory, "run", ".")), files };
}
