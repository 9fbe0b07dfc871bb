import type { Children } from "../../elements/children.js";
import { hardline, Layout, line, softline } from "../../elements/intrinsics.js";
import { Branch } from "../../elements/primitives.js";
import type { TreeNode } from "../../tree/nodes.js";

/** The props of `Block`. */
export interface BlockProps {
  /** Defaults to `{`. */
  opener?: string;
  /** Defaults to `}`. */
  closer?: string;
  /** Puts the opener on a line of its own, if the block takes more than one. */
  newline?: boolean;
  /** Stays on one line if it fits. */
  inline?: boolean;
  children?: Children;
}

const body = (children: TreeNode[]): TreeNode => ({ kind: "body", isInline: false, children });
const inlineBody = (children: TreeNode[]): TreeNode => ({ kind: "body", isInline: true, children });

/** Indents its children between an opener and a closer. With no content it is `{}`. */
export function Block(props: BlockProps): Children {
  return () => {
    const { opener = "{", closer = "}", newline, inline } = props;
    const block = [opener, new Branch(inline ? inlineBody : body, () => props.children), closer];
    if (!newline && !inline) return block;
    return new Layout("group", [newline && (inline ? softline : line), block]);
  };
}

/** The props of `Indent`. */
export interface IndentProps {
  /** Starts with no line: the indentation shows at the first break among the children. */
  nobreak?: boolean;
  /** Starts with a `<br />`. */
  line?: boolean;
  /** Starts with an `<sbr />`. */
  softline?: boolean;
  /** Starts with an `<hbr />`, which is the default. */
  hardline?: boolean;
  /** Ends with the same kind of line, at the outer indentation. */
  trailingBreak?: boolean;
  children?: Children;
}

/** Starts a new line, and indents its children by one level. */
export function Indent(props: IndentProps): Children {
  return () => {
    const lineBreak = props.nobreak ? undefined : props.softline ? softline : props.line ? line : hardline;
    return [new Layout("indent", [lineBreak, () => props.children]), props.trailingBreak && lineBreak];
  };
}
