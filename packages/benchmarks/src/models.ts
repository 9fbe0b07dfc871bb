export interface Model {
  name: string;
  fields: { name: string; type: string | Model }[];
}

/** `count` models of ten fields each, three of which refer to other models. */
export function makeModels(count: number): Model[] {
  const models: Model[] = Array.from({ length: count }, (_, i) => ({ name: `model_${i}_item`, fields: [] }));
  models.forEach((model, i) => {
    for (let f = 0; f < 10; f++) {
      const type = f < 3 ? models[(i * 7 + f * 13 + 1) % count] : ["string", "number", "boolean"][f % 3];
      model.fields.push({ name: `field_${f}_value`, type });
    }
  });
  return models;
}

export function chunks<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}
