import { type ImportDeclarationStructure, Project, type StatementStructures, StructureKind } from "ts-morph";
import type { Model } from "../models.js";
import { camel, type Files, layOutSdk, neighboursOf, pascal, serializerOf } from "./sdk-layout.js";

/** The `sdk` files, each from one ts-morph structure, which is its fastest way. */
export function sdk(count: number): Files {
  const { models, clients, pathOf, specifier, barrels } = layOutSdk(count);
  const project = new Project({ useInMemoryFileSystem: true });
  const files: Files = { ...barrels };

  function addFile(
    path: string,
    from: Model | undefined,
    used: Model[],
    declarations: StatementStructures[],
  ): void {
    const imports = used.map((model): ImportDeclarationStructure => ({
      kind: StructureKind.ImportDeclaration,
      moduleSpecifier: specifier(from, model),
      namedImports: [{ name: pascal(model.name), isTypeOnly: true }, serializerOf(model)],
    }));
    files[path] = project.createSourceFile(path, { statements: [...imports, ...declarations] }).getFullText();
  }

  for (const model of models) {
    const properties = model.fields.map(({ name, type }) =>
      typeof type === "string"
        ? `  ${name}: input.${name},`
        : `  ${name}: ${serializerOf(type)}(input.${name}),`,
    );
    addFile(`${pathOf(model)}.ts`, model, neighboursOf(model), [
      {
        kind: StructureKind.Interface,
        isExported: true,
        name: pascal(model.name),
        docs: [`\nThe ${model.name} resource.`],
        properties: model.fields.map(({ name, type }) => ({
          name: camel(name),
          type: typeof type === "string" ? type : pascal(type.name),
        })),
      },
      {
        kind: StructureKind.Function,
        isExported: true,
        name: serializerOf(model),
        parameters: [{ name: "input", type: "any" }],
        returnType: "unknown",
        statements: ["return {", ...properties, "};"].join("\n"),
      },
    ]);
  }

  clients.forEach((group, i) => {
    const methods = group.map((model) => ({
      isAsync: true,
      name: camel(`put_${model.name}`),
      parameters: [{ name: "body", type: pascal(model.name) }],
      returnType: `Promise<${pascal(model.name)}>`,
      statements: `const response = await fetch("/${model.name}", {\n  method: "PUT",\n  body: JSON.stringify(${serializerOf(model)}(body)),\n});\nreturn response.json();`,
    }));
    addFile(`client${i}.ts`, undefined, group, [
      { kind: StructureKind.Class, isExported: true, name: `Client_${i}Api`, methods },
    ]);
  });
  return files;
}
