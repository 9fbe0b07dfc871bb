// The texts that `init` and `new` start files with.

export const CONFIG = `import { defineConfig } from "@pewter-js/cli";

// \`pewter run\` runs every generator in pewter/generators, and those listed here.
// Paths are taken from this file's folder.
export default defineConfig({
  // Where the files are written.
  out: "generated",
  // Keeps public names from changing their meaning when the data changes. Commit it.
  lock: "names.lock",
  // JSON, YAML, TOML or CSV files, merged into each generator's \`data\` prop.
  data: [],
  // Settings of single generators, such as
  //   api: { source: "./tools/api.tsx", out: "src/api", data: "api.yaml", format: true },
  generators: {},
  // Packages or folders that bring generators, starters and templates.
  plugins: [],
});
`;

export function generatorText(name: string): string {
  return `/** @jsxImportSource @pewter-js/core */
import type { GeneratorProps } from "@pewter-js/cli";
import { Output } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";

export default function Generator(props: GeneratorProps) {
  return (
    <Output idiomatic>
      <ts.SourceFile path="${name}.ts" notice>
        <ts.VarDeclaration export name="data">
          <ts.ValueExpression jsValue={props.data} />
        </ts.VarDeclaration>
      </ts.SourceFile>
    </Output>
  );
}
`;
}

export function templateText(wording: string): string {
  return `/** @jsxImportSource @pewter-js/core */
export default function Template() {
  return <>${wording}</>;
}
`;
}

/** A plugin with one of everything, by path from its folder. */
export function pluginFiles(name: string): Record<string, string> {
  return {
    [`templates/${name}/greeting.tsx`]: templateText(`Hello from ${name}.`),
    "generators/hello.tsx": `/** @jsxImportSource @pewter-js/core */
import type { GeneratorProps } from "@pewter-js/cli";
import { SourceFile } from "@pewter-js/core";

export default function Hello(props: GeneratorProps) {
  const Greeting = props.template("${name}/greeting");
  return (
    <SourceFile path="${name}.txt" filetype="text">
      <Greeting />
    </SourceFile>
  );
}
`,
    "starters/default.tsx": `/** @jsxImportSource @pewter-js/core */
import type { StarterProps } from "@pewter-js/cli";
import { code, SourceFile } from "@pewter-js/core";

export default function Starter(props: StarterProps) {
  return (
    <SourceFile path={\`\${props.name}.tsx\`} filetype="typescript">
      {code\`
        /** @jsxImportSource @pewter-js/core */
        import { SourceFile } from "@pewter-js/core";

        export default <SourceFile path="\${props.name}.txt" filetype="text">Started by ${name}.</SourceFile>;
      \`}
    </SourceFile>
  );
}
`,
  };
}
