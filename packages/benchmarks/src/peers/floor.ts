import type { Doc } from "prettier";
import { builders, printer } from "prettier/doc";
import type { Model } from "../models.js";
import { camel, type Files, layOutSdk, neighboursOf, pascal, serializerOf } from "./sdk-layout.js";

const { group, hardline, ifBreak, indent, join, line, softline } = builders;

const block = (lines: Doc[], separator: Doc = hardline): Doc => [
  "{",
  indent([hardline, join(separator, lines)]),
  hardline,
  "}",
];
const parameter = (text: string): Doc => group(["(", indent([softline, text, ifBreak(",")]), softline, ")"]);

/** The `sdk` files as docs that are built by hand: what is left when there is no framework at all. */
export function sdk(count: number): Files {
  const { models, clients, pathOf, specifier, barrels } = layOutSdk(count);
  const files: Files = { ...barrels };

  function addFile(path: string, from: Model | undefined, used: Model[], body: Doc): void {
    const imports = used.map((model) => {
      const names = [line, `type ${pascal(model.name)},`, line, serializerOf(model), ifBreak(",")];
      return [group(["import {", indent(names), line, `} from "${specifier(from, model)}";`]), hardline];
    });
    files[path] = printer.printDocToString([imports, hardline, body, hardline], {
      printWidth: 80,
      tabWidth: 2,
    }).formatted;
  }

  for (const model of models) {
    const members = model.fields.map(
      ({ name, type }) => `${camel(name)}: ${typeof type === "string" ? type : pascal(type.name)};`,
    );
    const properties = model.fields.map(({ name, type }) =>
      typeof type === "string" ? `${name}: input.${name},` : `${name}: ${serializerOf(type)}(input.${name}),`,
    );
    addFile(`${pathOf(model)}.ts`, model, neighboursOf(model), [
      join(hardline, [
        "/**",
        ` * The ${model.name} resource.`,
        " */",
        `export interface ${pascal(model.name)} `,
      ]),
      block(members),
      hardline,
      [`export function ${serializerOf(model)}`, parameter("input: any"), ": unknown "],
      block([["return ", block(properties), ";"]]),
    ]);
  }

  clients.forEach((models, i) => {
    const methods = models.map((model) => [
      [
        `async ${camel(`put_${model.name}`)}`,
        parameter(`body: ${pascal(model.name)}`),
        `: Promise<${pascal(model.name)}> `,
      ],
      block([
        [
          `const response = await fetch("/${model.name}", `,
          block(['method: "PUT",', `body: JSON.stringify(${serializerOf(model)}(body)),`]),
          ");",
        ],
        "return response.json();",
      ]),
    ]);
    addFile(`client${i}.ts`, undefined, models, [
      `export class Client_${i}Api `,
      block(methods, [hardline, hardline]),
    ]);
  });
  return files;
}
