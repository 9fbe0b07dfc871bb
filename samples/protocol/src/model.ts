// The model that every language shares. Each enum and struct has a name in it, and is referred to by id.
import type { Documented, DomainSchema, Primitive, PropertySchema, TypeSchema } from "./schema.js";

/** The type of a field or an alias. */
export type Type = { kind: Primitive } | { kind: "array"; of: Type } | { kind: "ref"; id: string };

/** A field of a struct. Its name is its key in JSON. */
export type Field = Documented & { name: string; type: Type; optional?: boolean };

/** A declared type. It is `invented` if the protocol has no name for it. */
export type Named = Documented & { id: string; domain: string; name: string; invented: boolean };
export type Struct = Named & { kind: "struct"; fields: Field[] };
export type Enum = Named & { kind: "enum"; values: string[] };
export type Alias = Named & { kind: "alias"; type: Type };
export type Definition = Struct | Enum | Alias;

/** An event or a command. `method` is its name in a message. */
export type Message = Documented & { name: string; method: string; params: Struct };
export type Command = Message & { result: Struct };

/** A domain, which becomes one file in each language. */
export type Domain = Documented & {
  name: string;
  definitions: Definition[];
  commands: Command[];
  events: Message[];
};

/** Flattens a domain. Names are plain words, which each language recases. */
export function readDomain(schema: DomainSchema): Domain {
  const { domain } = schema;
  const definitions: Definition[] = [];
  // An id with a space cannot be one of the protocol's own.
  const invent = (name: string): Named => ({ id: `${domain}.${name}`, domain, name, invented: true });

  function typeOf(type: TypeSchema, name: string): Type {
    if ("$ref" in type)
      return { kind: "ref", id: type.$ref.includes(".") ? type.$ref : `${domain}.${type.$ref}` };
    if ("items" in type) return { kind: "array", of: typeOf(type.items, `${name} item`) };
    if ("enum" in type || "properties" in type) return { kind: "ref", id: define(invent(name), type).id };
    return { kind: type.type };
  }

  function add<T extends Definition>(definition: T): T {
    definitions.push(definition);
    return definition;
  }

  function struct(named: Named, properties: PropertySchema[] = []): Struct {
    const fields = properties.map((field) => ({
      ...field,
      type: typeOf(field, `${named.name} ${field.name}`),
    }));
    return add({ ...named, kind: "struct", fields });
  }

  function define(named: Named, type: TypeSchema): Definition {
    if ("properties" in type) return struct(named, type.properties);
    if ("enum" in type) return add({ ...named, kind: "enum", values: type.enum });
    return add({ ...named, kind: "alias", type: typeOf(type, named.name) });
  }

  for (const type of schema.types ?? [])
    define({ ...type, id: `${domain}.${type.id}`, domain, name: type.id, invented: false }, type);
  const commands = (schema.commands ?? []).map((command) => ({
    ...command,
    method: `${domain}.${command.name}`,
    params: struct(invent(`${command.name} params`), command.parameters),
    result: struct(invent(`${command.name} result`), command.returns),
  }));
  const events = (schema.events ?? []).map((event) => ({
    ...event,
    method: `${domain}.${event.name}`,
    params: struct({ ...event, ...invent(`${event.name} event`) }, event.parameters),
  }));
  return { ...schema, name: domain, definitions, commands, events };
}

/** A description, followed by its status. `deprecated` is how the language says so. */
export function docOf(item: Documented, deprecated = "Deprecated."): string | undefined {
  const paragraphs = [item.description, item.experimental && "Experimental.", item.deprecated && deprecated];
  return paragraphs.filter(Boolean).join("\n\n") || undefined;
}
