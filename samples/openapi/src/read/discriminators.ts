// A discriminator is beside a `oneOf` or `anyOf`, or else on a base that its kinds have in their `allOf`.
import { discriminated, type Model, type Property, type Shape, union, UNKNOWN } from "../api/shape.js";
import type { Models } from "./models.js";
import type { Place } from "./place.js";

/** The values of each model that the discriminator's `mapping` names. */
function readMapping(discriminator: Place, models: Models): Map<Model, string[]> {
  const mapping = new Map<Model, string[]>();
  const schemas = models.source.section("components", "schemas");
  for (const entry of discriminator.get("mapping").fields) {
    const named = schemas.get(entry.text ?? "");
    const target = named.isObject ? named : models.source.target(entry, "That value is left out.");
    const model = target && models.at(target);
    if (model) mapping.set(model, [...(mapping.get(model) ?? []), entry.key]);
  }
  return mapping;
}

function propertyOf(schema: Place, models: Models): string | undefined {
  if (!schema.has("discriminator")) return undefined;
  const property = schema.get("discriminator").get("propertyName").text;
  if (property === undefined)
    models.source.warn(schema, 'its discriminator has no "propertyName", and is ignored.');
  return property;
}

function member(model: Model, property: string, values: string[] = [], models: Models): Shape {
  const shape: Shape = { kind: "model", model, discriminator: { property, values } };
  models.discriminated.push(shape);
  return shape;
}

/** The members of the `oneOf` or `anyOf` of `schema`, with its discriminator if it has one. */
export function discriminate(members: Shape[], schema: Place, models: Models): Shape[] {
  const property = propertyOf(schema, models);
  if (property === undefined) return members;
  const mapping = readMapping(schema.get("discriminator"), models);
  return members.map((shape) =>
    shape.kind === "model" ? member(shape.model, property, mapping.get(shape.model), models) : shape,
  );
}

const conjuncts = (shape: Shape): Shape[] => (shape.kind === "intersection" ? shape.members : [shape]);

/** The models that have `base` in their `allOf`, or have such a model there. */
function heirsOf(base: Model, { places }: Models): Model[] {
  const family = new Set([base]);
  for (const parent of family)
    for (const [model, place] of places)
      if (
        place.has("allOf") &&
        conjuncts(model.shape).some((part) => "model" in part && part.model === parent)
      )
        family.add(model);
  return [...family].slice(1);
}

/** Whether the model at `place` has a discriminator, but does not list its kinds. */
const isBase = (place: Place): boolean =>
  place.has("discriminator") && !place.has("oneOf") && !place.has("anyOf");

/** The named schemas in the same file as `place`. */
function neighboursOf({ parent, top }: Place): Place[] {
  const sections = [top.get("$defs"), top.get("definitions"), top.get("components").get("schemas")];
  if (parent && parent.key !== "properties") sections.push(parent);
  return sections.flatMap(({ fields }) => fields);
}

/** Makes models of the kinds of a base, which nothing else may refer to: those in its mapping, and their neighbours. */
export function meetKinds(place: Place, models: Models): void {
  if (!isBase(place)) return;
  const { source, places } = models;
  const mapped = [...readMapping(place.get("discriminator"), models).keys()];
  const candidates = [place, ...mapped.flatMap((model) => places.get(model) ?? [])]
    .filter(({ top }) => top !== source.root)
    .flatMap(neighboursOf);
  const family = new Set([place.value]);
  for (const parent of family)
    for (const candidate of candidates)
      for (const part of candidate.get("allOf").items) {
        const target = part.has("$ref") && source.resolve(part.get("$ref"));
        if (typeof target !== "object" || target.value !== parent) continue;
        family.add(candidate.value);
        models.at(candidate);
      }
}

/** The choice of its kinds, for the model at `place` if it is a base. The shapes of all models must be read. */
export function readKinds(base: Model, place: Place, models: Models): Shape {
  const property = isBase(place) ? propertyOf(place, models) : undefined;
  if (property === undefined) return UNKNOWN;
  const mapping = readMapping(place.get("discriminator"), models);
  const kinds = heirsOf(base, models).map((heir) => member(heir, property, mapping.get(heir), models));
  if (kinds.length === 0) return UNKNOWN;
  // A base is one of its own kinds, unless a mapping lists them without it.
  const values = mapping.size > 0 ? mapping.get(base) : [base.name];
  return union(values ? [...kinds, discriminated({ property, values })] : kinds);
}

/** The parts of `shape` that all hold, with models looked into. */
function flatten(shape: Shape): Shape[] {
  return conjuncts(shape).flatMap((part) => (part.kind === "model" ? flatten(part.model.shape) : part));
}

/** The few values that `shape` allows, or undefined if it allows many. */
function literalsOf(shape: Shape): unknown[] | undefined {
  const lists = flatten(shape).flatMap((part) => {
    if (part.kind !== "union") return part.kind === "literal" ? [[part.value]] : [];
    const each = part.members.filter(({ kind }) => kind !== "null").map(literalsOf);
    return each.includes(undefined) ? [] : [each.flat()];
  });
  return lists.at(0)?.filter((value) => lists.every((list) => list.includes(value)));
}

/** Gives each member its values: those that are mapped to it, else its name. Its own `enum` overrules both. */
export function settleDiscriminators({ discriminated: members }: Models): void {
  for (const shape of members) {
    const { model, discriminator } = shape;
    if (!discriminator) continue;
    const parts = flatten(model.shape);
    const own = parts
      .flatMap((part): Property[] => (part.kind === "object" ? part.properties : []))
      .filter(({ name }) => name === discriminator.property);
    const allowed = literalsOf({ kind: "intersection", members: own.map((property) => property.shape) });
    const isMapped = discriminator.values.length > 0;
    const given = isMapped ? discriminator.values : [model.name];
    const fitting = allowed?.filter((value) => given.includes(String(value)));
    discriminator.values = (fitting?.length ? fitting : allowed) ?? given;
    discriminator.isImplied =
      allowed?.length === discriminator.values.length && own.some(({ required }) => required);
    // An array has no property, and a choice within a choice goes by the names of its own members.
    const isObject = parts.some(({ kind }) => kind === "object");
    const isChoice = parts.some(({ kind }) => kind === "union");
    if (!isObject || (isChoice && !isMapped && !allowed) || discriminator.values.length === 0)
      delete shape.discriminator;
  }
}
