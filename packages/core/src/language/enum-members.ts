import { listProp } from "./lists.js";
import { reportUndefined } from "./missing-values.js";

/** The two ways to give an enum its members, which every language has. */
export interface EnumMembersProps<TMember> {
  /** Members and their values, as in `{ on: "ON" }`. */
  jsValue?: Readonly<Record<string, string | number>>;
  /** Members that need a refkey or a doc, or no value. A string is a name. They follow those of `jsValue`. */
  members?: readonly (TMember | string)[];
}

/** The members that an enum's props give it. */
export function enumMembersOf<TMember extends object>(
  props: EnumMembersProps<TMember>,
): (TMember | { name: string; jsValue?: string | number })[] {
  const entries = Object.entries(props.jsValue ?? {});
  for (const [name, value] of entries)
    if (value === undefined) reportUndefined(`The value of "${name}"`, "it gets a default one");
  return [
    ...entries.map(([name, jsValue]) => ({ name, jsValue })),
    ...listProp(props.members, "members").map((each) => (typeof each === "string" ? { name: each } : each)),
  ];
}
