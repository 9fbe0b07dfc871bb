import {
  Block,
  type BlockProps,
  type Children,
  type OutputScope,
  provideContext,
  ScopeContext,
} from "@pewter-js/core";
import { at, enterPosition, leaveLoadTime, STATEMENT, VALUE } from "../../symbols/position.js";
import { enterBlockScope } from "../../symbols/scopes.js";
import { useStyle } from "../../style/format-options.js";
import { blockLines } from "../block.js";
import { bracketed } from "../separated.js";
import { endOfStatement } from "../terminators.js";
import { watchSeams } from "@pewter-js/core/language";

/** The props of `BlockScope`. */
export interface BlockScopeProps extends BlockProps {
  /** The scope to use, in place of a new one. */
  value?: OutputScope;
  /** The new scope's name. */
  name?: string;
  /** Anything that the generator wants to remember about the new scope. */
  metadata?: Record<string, unknown>;
}

function enterBlock(props: BlockScopeProps): void {
  if (props.value) provideContext(ScopeContext, props.value);
  else enterBlockScope(props.name ?? "block", { metadata: props.metadata });
  enterPosition(STATEMENT);
  leaveLoadTime();
}

/** A block, whose declarations are local to it. */
export function BlockScope(props: BlockScopeProps): Children {
  enterBlock(props);
  return Block(props);
}

/** The body of a statement. Prettier leaves an empty one open, unless it is a loop's with a condition. */
export function body(props: { children?: Children }, staysOpen = true): Children {
  const style = useStyle();
  if (!style.isPrettier) return <BlockScope>{watchSeams(props.children)}</BlockScope>;
  return () => {
    enterBlock({});
    return [blockLines(() => watchSeams(props.children), staysOpen), endOfStatement(style)];
  };
}

/** The parentheses after `if`, `while` and the like, and `after` them. */
export function head(content: Children, after = " "): Children {
  return useStyle().isPrettier
    ? [bracketed("(", at(VALUE, content), ")"), after]
    : ["(", content, `)${after}`];
}
