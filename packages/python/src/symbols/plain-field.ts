import {
  LazyKey,
  type Namekey,
  onCleanup,
  type OutputSpace,
  type OutputSymbolOptions,
} from "@pewter-js/core";
import { mayLockRename, remembering } from "@pewter-js/core/language";
import { fieldName } from "../names/legal-name.js";
import { PythonSymbol } from "./python-symbol.js";
import type { ClassScope } from "./scopes.js";
import { usePythonNamePolicy } from "../names/name-policy.js";

/** Most fields have no refkey, and are called what their data calls them. Such a one keeps its name, and needs no symbol. */
class PlainField extends LazyKey<PythonSymbol> {
  constructor(
    name: string,
    private readonly scope: ClassScope,
    private readonly hasDefault: boolean,
  ) {
    super(name, scope.spacesOfMembers[0]);
  }

  protected createSymbol(name: string, space: OutputSpace, options: OutputSymbolOptions): PythonSymbol {
    const fieldOf = this.scope.kind;
    const symbol = new PythonSymbol(name, space, {
      ...options,
      element: "class-member",
      fieldOf,
      isOfInstance: true,
    });
    symbol.hasDefault = symbol.isAssigned = this.hasDefault;
    return symbol;
  }

  format(name: string): string {
    return name;
  }
}

/** It is legal in any record, and unlike the numbered names that the link pass makes up without looking at such fields. */
const isPlain = remembering((name) => fieldName(name, "pydantic") === name && !/_\d+$/.test(name));

/** A field that prints its name, if `name` can stay as it is. It lasts as long as the running component. */
export function declarePlainField(
  name: string | Namekey,
  scope: ClassScope,
  hasDefault: boolean,
): LazyKey | undefined {
  const fields = (scope.owner.plainFields ??= new Map<string, LazyKey>());
  if (typeof name !== "string" || scope.isPositional || fields.has(name) || !isPlain(name)) return undefined;
  // It would take its name from an inherited field, and so change the base.
  if (scope.owner.bases) return undefined;
  if (usePythonNamePolicy().getName(name, "class-member") !== name || mayLockRename(scope.owner, name))
    return undefined;
  const field = new PlainField(name, scope, hasDefault);
  fields.set(name, field);
  onCleanup(() => fields.delete(name));
  return field;
}
