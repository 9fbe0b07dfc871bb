import type { Children } from "@pewter-js/core";
import { TextFile } from "./text-file.js";

const CONFIG = `import { defineConfig } from "@pewter-js/cli";

export default defineConfig({
  // Keeps public names from changing their meaning when the data changes. Commit it.
  lock: "names.lock",
  generators: {
    models: { source: "src/generator.tsx", data: "schema.yaml", out: "generated" },
  },
});
`;

const DATA = `# A field's type is string, number, boolean or the name of a model.
models:
  Owner:
    name: string
  Pet:
    name: string
    age: number
    owner: Owner
`;

const SCHEMA = `/** The type of each field, by name. */
export type Fields = Record<string, string>;

/** What schema.yaml holds. */
export interface Schema {
  models: Record<string, Fields>;
}
`;

const GENERATOR = `import { For, Output } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import { Model } from "./model.js";
import type { Schema } from "./schema.js";

/** A file for each model, and an index that exports them all. */
export default function Generator(props: { data: Schema }) {
  return (
    <Output idiomatic>
      <For each={Object.entries(props.data.models)}>
        {([name, fields]) => (
          <ts.SourceFile path={\`\${name.toLowerCase()}.ts\`} safeName notice>
            <Model name={name} fields={fields} />
          </ts.SourceFile>
        )}
      </For>
      <ts.BarrelFile />
    </Output>
  );
}
`;

const MODEL = `import { For, refkey } from "@pewter-js/core";
import * as ts from "@pewter-js/typescript";
import type { Fields } from "./schema.js";

const PRIMITIVES = ["string", "number", "boolean"];

/** The same name gives the same key. Printing a key refers to its declaration, and imports it. */
const modelKey = (name: string) => refkey("model", name);

export interface ModelProps {
  name: string;
  fields: Fields;
}

/** The interface of one model. */
export function Model(props: ModelProps) {
  return (
    <ts.InterfaceDeclaration export name={props.name} refkey={modelKey(props.name)}>
      <For each={Object.entries(props.fields)} semicolon hardline enderPunctuation>
        {([name, type]) => (
          <ts.InterfaceMember name={name} type={PRIMITIVES.includes(type) ? type : modelKey(type)} />
        )}
      </For>
    </ts.InterfaceDeclaration>
  );
}
`;

const TEST = `import { Output } from "@pewter-js/core";
import "@pewter-js/core/testing";
import * as ts from "@pewter-js/typescript";
import { expect, it } from "vitest";
import { Model } from "../src/model.js";

it("imports the model that a field refers to", () => {
  expect(
    <Output idiomatic>
      <ts.SourceFile path="owner.ts">
        <Model name="Owner" fields={{ name: "string" }} />
      </ts.SourceFile>
      <ts.SourceFile path="pet.ts">
        <Model name="Pet" fields={{ owner: "Owner" }} />
      </ts.SourceFile>
    </Output>,
  ).toRenderStrictly({
    "owner.ts": \`
      export interface Owner {
        name: string;
      }
    \`,
    "pet.ts": \`
      import type { Owner } from "./owner.js";

      export interface Pet {
        owner: Owner;
      }
    \`,
  });
});
`;

/** The files of a project that turns a schema into TypeScript. */
export function Emitter(): Children {
  return (
    <>
      <TextFile path="pewter.config.ts">{CONFIG}</TextFile>
      <TextFile path="schema.yaml">{DATA}</TextFile>
      <TextFile path="src/schema.ts">{SCHEMA}</TextFile>
      <TextFile path="src/generator.tsx">{GENERATOR}</TextFile>
      <TextFile path="src/model.tsx">{MODEL}</TextFile>
      <TextFile path="test/model.test.tsx">{TEST}</TextFile>
    </>
  );
}
