import type { Children } from "@pewter-js/core";
import { JsonFile, TextFile } from "./text-file.js";

const CONFIG = `import { defineConfig } from "@pewter-js/cli";

export default defineConfig({
  generators: {
    example: { source: "example/generator.tsx", out: "example/generated" },
  },
});
`;

const VITE_CONFIG = `import pewter from "@pewter-js/loader/vite";
import { defineConfig } from "vite";

export default defineConfig({
  // Without locations of its own, the library's errors point at its user's components.
  plugins: [pewter({ sourceLocations: false })],
  build: {
    lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
    // Packages are imported, and not bundled.
    rolldownOptions: { external: /^(?![./]|[A-Za-z]:)/ },
    minify: false,
    sourcemap: true,
  },
});
`;

const BUILD_TSCONFIG = {
  extends: "./tsconfig.json",
  compilerOptions: {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "src",
    outDir: "dist",
  },
  include: ["src"],
};

const COMPONENT = `import { type Children, refkey, type Refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";

export interface StringUnionProps {
  /** The type's name. */
  name: string;
  /** The strings that it allows. */
  values: readonly string[];
  /** Lets other code refer to the type. */
  refkey?: Refkey;
}

/** A union of strings, with an array of them for use at run time. */
export function StringUnion(props: StringUnionProps): Children {
  const values = refkey();
  return (
    <>
      <ts.VarDeclaration export name={\`\${props.name}Values\`} refkey={values}>
        <ts.ValueExpression jsValue={props.values} /> as const
      </ts.VarDeclaration>
      ;<hbr />
      <ts.TypeDeclaration export name={props.name} refkey={props.refkey}>
        (typeof {values})[number]
      </ts.TypeDeclaration>
    </>
  );
}
`;

const EXAMPLE = `import { Output, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { StringUnion } from "../src/index.js";

const color = refkey();

export default (
  <Output idiomatic>
    <ts.FormatOptions value={{ style: "prettier" }}>
      <ts.SourceFile path="color.ts" notice>
        <StringUnion name="Color" values={["red", "green"]} refkey={color} />
      </ts.SourceFile>
      <ts.SourceFile path="theme.ts" notice>
        <ts.VarDeclaration export name="accent" type={color}>
          "red"
        </ts.VarDeclaration>
        ;
      </ts.SourceFile>
    </ts.FormatOptions>
  </Output>
);
`;

const TEST = `import { Output } from "@pewter-js/core";
import "@pewter-js/core/testing";
import * as ts from "@pewter-js/typescript";
import { expect, it } from "vitest";
import { StringUnion } from "../src/index.js";

it("declares the values and their type", () => {
  expect(
    <Output idiomatic>
      <ts.SourceFile path="size.ts">
        <StringUnion name="Size" values={["small", "large"]} />
      </ts.SourceFile>
    </Output>,
  ).toRenderStrictly(\`
    export const sizeValues = ["small", "large"] as const;
    export type Size = (typeof sizeValues)[number];
  \`);
});
`;

/** The files of a package that offers components. */
export function Library(): Children {
  return (
    <>
      <TextFile path="pewter.config.ts">{CONFIG}</TextFile>
      <TextFile path="vite.config.ts">{VITE_CONFIG}</TextFile>
      <JsonFile path="tsconfig.build.json" value={BUILD_TSCONFIG} />
      <TextFile path="src/index.ts">
        {'export { StringUnion, type StringUnionProps } from "./string-union.js";\n'}
      </TextFile>
      <TextFile path="src/string-union.tsx">{COMPONENT}</TextFile>
      <TextFile path="example/generator.tsx">{EXAMPLE}</TextFile>
      <TextFile path="test/string-union.test.tsx">{TEST}</TextFile>
    </>
  );
}
