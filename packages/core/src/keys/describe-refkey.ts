import { isMemberRefkey, isNamekey, isRefkey, type Refkey, seedsOf } from "./refkey.js";

function describeSeed(seed: unknown): string {
  if (isRefkey(seed)) return describeRefkey(seed);
  if (typeof seed === "string") return JSON.stringify(seed);
  if (Object(seed) !== seed) return String(seed);
  const label = ["name", "id", "title"].find((key) => typeof Reflect.get(Object(seed), key) === "string");
  return label ? `{ ${label}: ${JSON.stringify(Reflect.get(Object(seed), label))}, … }` : "{…}";
}

/** A refkey as it was written, for error messages. */
export function describeRefkey(key: Refkey): string {
  if (isMemberRefkey(key)) return `memberRefkey(${describeRefkey(key.base)}, ${describeSeed(key.member)})`;
  if (isNamekey(key)) return `namekey(${JSON.stringify(key.name)})`;
  return `refkey(${seedsOf(key).map(describeSeed).join(", ")})`;
}

function identify(key: Refkey | string): string {
  if (typeof key === "string") return key;
  return isMemberRefkey(key)
    ? `memberRefkey[${identify(key.base)} -> ${identify(key.member)}]`
    : `refkey[${key.key}]`;
}

/** What is printed in place of a reference that cannot be resolved. */
export function unresolvedRefkey(key: Refkey): string {
  return `<Unresolved Symbol: ${identify(key)}>`;
}
