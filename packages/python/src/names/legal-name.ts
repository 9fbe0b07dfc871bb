import { KEYWORDS } from "../grammar.js";

/** The kinds of class that have rules of their own for members. */
export type ClassKind = "class" | "dataclass" | "enum" | "named-tuple" | "pydantic" | "typed-dict";

const RESERVED = new Set([...KEYWORDS, "__debug__"]);

/** `BaseModel`'s own attributes, its metaclass's, and the class that it reads settings from. */
const OF_PYDANTIC =
  /^(Config|construct|copy|dict|from_orm|json|parse_(file|obj|raw)|register|schema|schema_json|update_forward_refs|validate|model_(computed_fields|config|construct|copy|extra|fields|fields_set|json_schema|parametrized_name|post_init|rebuild))$/;

/** Whether `name` may be bound as it is. */
export function isIdentifier(name: string): boolean {
  return identifier(name, "x") === name;
}

/** The nearest identifier. One that cannot start as it does gets `word`, since a leading `_` would make it private. */
export function identifier(given: string, word: string): string {
  if (/^[A-Za-z_]\w*$/.test(given)) return RESERVED.has(given) ? `${given}_` : given;
  // Python compares names in NFKC. It may know an older Unicode than Node does, and that has no joiners in names.
  const cleaned = given.normalize("NFKC").replace(/[^\p{XID_Continue}]|\p{Join_Control}|\u30fb/gu, "_");
  const name = given.startsWith("_") ? cleaned : cleaned.replace(/^_+/, "");
  if (RESERVED.has(name)) return `${name}_`;
  return /^[\p{XID_Start}_]/u.test(name) ? name : name === "" ? word.replace(/_$/, "") : word + name;
}

/** The nearest name that is a field, or a member of an enum, and not something else of its class. */
export function fieldName(given: string, kind: ClassKind): string {
  const bare = /^[A-Za-z]/.test(given) ? given : given.normalize("NFKC").replace(/^_+/, "");
  const name = identifier(bare, kind === "enum" ? "VALUE_" : "field_");
  if (kind === "pydantic" && /^model_(dump|validate)/.test(name)) return `field_${name}`;
  if (kind === "enum" && (name === "name" || name === "value")) return `${name}_`;
  if (kind === "named-tuple" && (name === "count" || name === "index")) return `${name}_`;
  // A dataclass takes `type.mro` for the default of a field of that name.
  return name === "mro" || (kind === "pydantic" && OF_PYDANTIC.test(name)) ? `${name}_` : name;
}
