import type { Children } from "../../elements/children.js";
import { Leaf } from "../../elements/primitives.js";
import { DependencyMark } from "../../link/survey.js";
import { memo } from "../../reactive/effects.js";
import { onCleanup } from "../../running/owner.js";
import { requireBinder } from "../../symbols/scopes/binder.js";
import { type Refkey, type Refkeyable, toRefkey } from "../../keys/refkey.js";
import type { SymbolDependency } from "../../output/output-types.js";

/** The props of `ReferenceOrContent`. */
export interface ReferenceOrContentProps {
  /** What to refer to. */
  refkey: Refkeyable;
  /** Rendered if nothing declares it. */
  children?: Children;
}

/** A reference if the refkey is declared anywhere, or else the children. */
export function ReferenceOrContent(props: ReferenceOrContentProps): Children {
  const isDeclared = memo(() => requireBinder().findSymbol(props.refkey) !== undefined);
  return () => (isDeclared() ? props.refkey : props.children);
}

/** The props of `RefkeyAlias`. */
export interface RefkeyAliasProps {
  /** The refkey that gets a meaning. */
  refkey: Refkey;
  /** What it means. */
  to: Refkeyable;
}

/** Makes one refkey mean what another does, in the whole output. It prints nothing. */
export function RefkeyAlias(props: RefkeyAliasProps): Children {
  return () => onCleanup(requireBinder().alias(props.refkey, toRefkey(props.to)));
}

/** Records that the file needs a package, where no reference says so. It prints nothing. */
export function Dependency(props: SymbolDependency): Children {
  return () => new Leaf({ kind: "mark", value: new DependencyMark({ ...props }) });
}
