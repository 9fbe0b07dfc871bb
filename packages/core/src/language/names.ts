import type { Namekey, Refkey } from "../keys/refkey.js";

/** What has a name: a declaration, a member or a parameter. */
export interface Named {
  /** Any text. It is recased by the name policy, and made legal and distinct. */
  name: string | Namekey;
  /** The refkeys that mean it. */
  refkey?: Refkey | Refkey[];
}

/** The name as it was given, for a message. Plain JavaScript may have left it out. */
export function givenName({ name }: Named): string {
  return typeof name === "string" ? name : name?.name;
}
