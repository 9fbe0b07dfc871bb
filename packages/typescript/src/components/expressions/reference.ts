import { type Children, referenceTo, type Refkeyable } from "@pewter-js/core";
import { typescript } from "../../link/language.js";
import { at, enterPosition, TYPE, usePosition, VALUE } from "../../symbols/position.js";

/** The props of `Reference`. */
export interface ReferenceProps {
  /** What to refer to. */
  refkey: Refkeyable;
  /** Whether it is used as a type, so that `import type` will do. By default the place decides. */
  type?: boolean;
}

/** A reference, with any import that it needs. A refkey as a child does the same. */
export function Reference(props: ReferenceProps): Children {
  return () => {
    const { type } = props;
    if (type !== undefined && type !== (usePosition().kind === "type")) enterPosition(type ? TYPE : VALUE);
    return referenceTo(props.refkey, typescript);
  };
}

/** The props of `TypeRefContext`. */
export interface TypeRefContextProps {
  children?: Children;
}

/** Marks its children as a type, so that what they refer to is imported with `import type`. */
export function TypeRefContext(props: TypeRefContextProps): Children {
  return () => (usePosition().kind === "type" ? props.children : at(TYPE, () => props.children));
}
