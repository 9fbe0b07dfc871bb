import { type Children, For, type Namekey, namekey, type Refkey, refkey } from "@pewter-js/core";
import { type Alias, docOf, type Domain, type Enum, type Named, type Struct, type Type } from "./model.js";
import type { Primitive } from "./schema.js";

/** How one language writes a type. */
export interface TypeSyntax {
  language: string;
  primitives: Record<Primitive, Children>;
  array(of: Children): Children;
}

/** The props that declarations have in every language. */
export interface DeclarationProps {
  name: Namekey;
  refkey: Refkey;
  doc?: string;
}

/** How one language declares types. */
export interface Target extends TypeSyntax {
  /** What a comment says of something deprecated. */
  deprecated?: string;
  /** Whether names start with their domain's, since all domains share one scope. */
  prefixed?: boolean;
  struct(props: DeclarationProps, definition: Struct): Children;
  enum(props: DeclarationProps, definition: Enum): Children;
  alias(props: DeclarationProps, definition: Alias): Children;
}

/** Equal strings give the same refkey, so any file can refer to a type, wherever that is declared. */
export const keyOf = (target: TypeSyntax, id: string): Refkey => refkey(target.language, id);

/** A type, as the language writes it. */
export function typeOf(target: TypeSyntax, type: Type): Children {
  if (type.kind === "ref") return keyOf(target, type.id);
  if (type.kind === "array") return target.array(typeOf(target, type.of));
  return target.primitives[type.kind];
}

/** In a clash, a made-up name gives way, unless the lock has it. Whichever does takes its fallback. */
function nameOf(target: Target, { domain, name, invented }: Named): Namekey {
  const words = target.prefixed ? `${domain} ${name}` : name;
  return namekey(words, { invented, fallback: `${words} type` });
}

/** All the types of a domain. */
export function Definitions({ target, domain }: { target: Target; domain: Domain }): Children {
  return (
    <For each={domain.definitions} doubleHardline>
      {(definition) => {
        const doc = docOf(definition, target.deprecated);
        const props = { name: nameOf(target, definition), refkey: keyOf(target, definition.id), doc };
        if (definition.kind === "struct") return target.struct(props, definition);
        if (definition.kind === "enum") return target.enum(props, definition);
        return target.alias(props, definition);
      }}
    </For>
  );
}
