// Renders classes that refer to one another with one of Alloy's language packages, on whichever core is resolved.
import {
  type Children,
  createComponent as h,
  List,
  Output,
  type Refkey,
  refkey,
  render,
} from "@alloy-js/core";
import { createHash } from "node:crypto";

export interface Measurement {
  milliseconds: number;
  megabytes: number;
  digest: string;
}

const numbers = (length: number): number[] => Array.from({ length }, (_, i) => i);
const COUNT = 500;

/** A file for each class, which has ten fields of other classes' types. */
function files(
  file: (name: string, key: Refkey, fields: Children) => Children,
  field: (name: string, type: Refkey) => Children,
): Children {
  return numbers(COUNT).map((i) => {
    const children = numbers(10).map((f) => field(`field${f}`, refkey("class", (i * 7 + f + 1) % COUNT)));
    return file(`Model${i}`, refkey("class", i), h(List, { children }));
  });
}

const TREES: Record<string, () => Promise<Children>> = {
  async csharp() {
    const { ClassDeclaration, Field, Namespace, SourceFile } = await import("@alloy-js/csharp");
    const children = files(
      (name, refkey, children) =>
        h(SourceFile, { path: `${name}.cs`, children: h(ClassDeclaration, { name, refkey, children }) }),
      (name, type) => h(Field, { name, type }),
    );
    return h(Namespace, { name: "Shop", children });
  },
  async go() {
    const go = await import("@alloy-js/go");
    const children = files(
      (name, refkey, children) =>
        h(go.SourceFile, {
          path: `${name}.go`,
          children: h(go.StructTypeDeclaration, { name, refkey, children }),
        }),
      (name, type) => h(go.StructMember, { name, type }),
    );
    return h(go.ModuleDirectory, {
      name: "shop",
      children: h(go.SourceDirectory, { path: "models", children }),
    });
  },
  async java() {
    const { Class, PackageDirectory, SourceFile, Variable } = await import("@alloy-js/java");
    const children = files(
      (name, refkey, children) =>
        h(SourceFile, { path: `${name}.java`, children: h(Class, { name, refkey, children }) }),
      (name, type) => [h(Variable, { name, type }), ";"],
    );
    return h(PackageDirectory, { package: "shop", children });
  },
  async python() {
    const { ClassDeclaration, SourceFile, VariableDeclaration } = await import("@alloy-js/python");
    return files(
      (name, refkey, children) =>
        h(SourceFile, { path: `${name}.py`, children: h(ClassDeclaration, { name, refkey, children }) }),
      (name, type) => h(VariableDeclaration, { name, type }),
    );
  },
};

const output = render(h(Output, { children: await TREES[process.argv[2]]() }));
const [milliseconds, megabytes] = [performance.now(), process.resourceUsage().maxRSS / 1024];
const text = JSON.stringify(output.contents, ["path", "contents"]);
const measurement: Measurement = {
  milliseconds,
  megabytes,
  digest: createHash("sha256").update(text).digest("hex"),
};
console.log(JSON.stringify(measurement));
