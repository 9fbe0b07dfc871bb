import {
  Block,
  type BlockProps,
  type Children,
  type OutputScope,
  provideContext,
  ScopeContext,
} from "@pewter-js/core";
import { enterPosition, leaveLoadTime, STATEMENT } from "../../symbols/position.js";
import { enterBlockScope } from "../../symbols/scopes.js";

/** The props of `BlockScope`. */
export interface BlockScopeProps extends BlockProps {
  /** The scope to use, in place of a new one. */
  value?: OutputScope;
  /** The new scope's name. */
  name?: string;
  /** Anything that the generator wants to remember about the new scope. */
  metadata?: Record<string, unknown>;
}

/** A block, whose declarations are local to it. */
export function BlockScope(props: BlockScopeProps): Children {
  if (props.value) provideContext(ScopeContext, props.value);
  else enterBlockScope(props.name ?? "block", { metadata: props.metadata });
  enterPosition(STATEMENT);
  leaveLoadTime();
  return Block(props);
}

/** The body of a statement. */
export function body(props: { children?: Children }): Children {
  return <BlockScope>{props.children}</BlockScope>;
}
