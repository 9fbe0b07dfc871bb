// The files of the `sdk` workload, for the tools that have no refkeys and must be told each path.
import { chunks, makeModels, type Model } from "../models.js";

export type Files = Record<string, string>;

export interface SdkLayout {
  models: Model[];
  /** The models of each client class. */
  clients: Model[][];
  /** A model's path, without an extension. */
  pathOf(model: Model): string;
  /** How the file of `from`, or a client, imports the file of `to`. */
  specifier(from: Model | undefined, to: Model): string;
  barrels: Files;
}

export const pascal = (name: string): string => camel(name).replace(/^./, (first) => first.toUpperCase());
export const camel = (name: string): string =>
  name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
export const serializerOf = (model: Model): string => camel(`serialize_${model.name}`);

/** The other models that a model's fields refer to. */
export function neighboursOf(model: Model): Model[] {
  return [
    ...new Set(model.fields.flatMap(({ type }) => (typeof type === "string" || type === model ? [] : type))),
  ];
}

export function layOutSdk(count: number): SdkLayout {
  const models = makeModels(count);
  const groups = chunks(models, 50);
  const clients = chunks(models, 10);
  const groupOf = new Map(models.map((model, i) => [model, `group${Math.floor(i / 50)}`]));
  const pathOf = (model: Model): string => `${groupOf.get(model)}/${model.name}`;
  const barrel = (paths: string[]): string => paths.map((path) => `export * from "./${path}.js";\n`).join("");
  return {
    models,
    clients,
    pathOf,
    specifier(from, to) {
      if (!from) return `./${pathOf(to)}.js`;
      return groupOf.get(from) === groupOf.get(to) ? `./${to.name}.js` : `../${pathOf(to)}.js`;
    },
    barrels: Object.fromEntries([
      ...groups.map((group, i) => [`group${i}/index.ts`, barrel(group.map(({ name }) => name))]),
      [
        "index.ts",
        barrel([...clients.map((_, i) => `client${i}`), ...groups.map((_, i) => `group${i}/index`)]),
      ],
    ]),
  };
}
