import { type Code, code, def, imp, joinCode } from "ts-poet";
import type { Model } from "../models.js";
import { camel, type Files, layOutSdk, pascal, serializerOf } from "./sdk-layout.js";

/** The `sdk` files, with ts-poet's automatic imports and its formatter. */
export function sdk(count: number): Files {
  const { models, clients, pathOf, barrels } = layOutSdk(count);
  const typeOf = (model: Model): Code => code`${imp(`t:${pascal(model.name)}@./${pathOf(model)}.js`)}`;
  const serializer = (model: Model): Code => code`${imp(`${serializerOf(model)}@./${pathOf(model)}.js`)}`;
  const files: Files = { ...barrels };

  for (const model of models) {
    const members = model.fields.map(
      ({ name, type }) => code`${camel(name)}: ${typeof type === "string" ? type : typeOf(type)};`,
    );
    const properties = model.fields.map(({ name, type }) =>
      typeof type === "string"
        ? code`${name}: input.${name},`
        : code`${name}: ${serializer(type)}(input.${name}),`,
    );
    const path = `${pathOf(model)}.ts`;
    files[path] = code`
      /**
       * The ${model.name} resource.
       */
      export interface ${def(pascal(model.name))} {
        ${joinCode(members, { on: "\n" })}
      }
      export function ${def(serializerOf(model))}(input: any): unknown {
        return {
          ${joinCode(properties, { on: "\n" })}
        };
      }
    `.toString({ path });
  }

  clients.forEach((group, i) => {
    const methods = group.map(
      (model) => code`
        async ${camel(`put_${model.name}`)}(body: ${typeOf(model)}): Promise<${typeOf(model)}> {
          const response = await fetch("/${model.name}", {
            method: "PUT",
            body: JSON.stringify(${serializer(model)}(body)),
          });
          return response.json();
        }
      `,
    );
    const path = `client${i}.ts`;
    files[path] = code`export class Client_${i}Api { ${joinCode(methods, { on: "\n\n" })} }`.toString({
      path,
    });
  });
  return files;
}
