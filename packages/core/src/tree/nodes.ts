// The tree that evaluation builds, and that the link and print stages read.
import type { Call } from "../running/frame.js";

export interface LineNode {
  kind: "line";
  /** A `fresh` line is a hard one, except at the start of a line. */
  line: "line" | "soft" | "hard" | "literal" | "fresh";
}

export interface LayoutOptions {
  id?: symbol;
  groupId?: symbol;
  shouldBreak?: boolean;
  negate?: boolean;
  width?: number;
  string?: string;
}

/**
 * The start of an intrinsic other than a line. What it holds follows it in the same array, up to the
 * matching `END`, so most layouts are a shared node and cost nothing. In an `ifBreak`, the flat
 * content follows an `ELSE`.
 */
export interface LayoutNode {
  kind: "layout";
  name: LayoutName;
  options: LayoutOptions;
}

export const END = { kind: "end" } as const;
export const ELSE = { kind: "else" } as const;

export type LayoutName =
  | "group"
  | "fill"
  | "indent"
  | "dedent"
  | "dedentToRoot"
  | "markAsRoot"
  | "align"
  | "ifBreak"
  | "indentIfBreak"
  | "lineSuffix"
  | "lineSuffixBoundary"
  | "breakParent";

/** Content that can be replaced. In a traced render, also all that one component made. */
export interface RegionNode {
  kind: "region";
  children: TreeNode[];
  origin?: Call;
}

/** Each item follows an `ITEM` in `children`. The joiner and ender are evaluated once, and printed as needed. */
export interface ListNode {
  kind: "list";
  children: TreeNode[];
  joiner: TreeNode[];
  ender: TreeNode[];
}

export const ITEM = { kind: "item" } as const;

/** The inside of a block: indented between two lines, or nothing if it is empty. */
export interface BodyNode {
  kind: "body";
  isInline: boolean;
  children: TreeNode[];
}

/** Prints `shown` if `subject` has content, or else `otherwise`. */
export interface ChoiceNode {
  kind: "choice";
  subject: TreeNode[];
  shown: TreeNode[];
  otherwise: TreeNode[];
}

/** Rewrites a run of text. `previous` is the character printed before it. */
export type TextFilter = (text: string, previous: string) => string;

export interface FilterNode {
  kind: "filter";
  filter: TextFilter;
  children: TreeNode[];
}

/** Text whose lines keep their trailing white space. */
export interface VerbatimNode {
  kind: "verbatim";
  children: TreeNode[];
}

/** What stands between the end of a construct and the next text. */
export type Gap = "none" | "space" | "line";

/** How a construct ends, given what follows it. */
export interface TerminatorRule {
  /** The punctuation that ends the construct. It is never doubled. */
  text: string;
  /** Print `text` whatever follows. */
  always?: boolean;
  /** `text` may not follow the construct: it is never added, and is dropped if it comes next. */
  never?: boolean;
  /** The construct runs to the end of its line, so a space does not end it. */
  ownsLine?: boolean;
  /**
   * Whether `next` would run into the construct. If so it gets its `text`, and a line break if nothing parts them.
   * `before` gives the code up to the construct's end, as a `Passage` does.
   */
  wouldJoin?(next: string, gap: Gap, before: () => string): boolean;
}

export interface TerminatorNode {
  kind: "terminator";
  rule: TerminatorRule;
}

/** Some output with what is around it, as flat text. Whatever went through a filter, such as a comment's text, is left out. */
export interface Passage {
  /** Its own text. */
  readonly text: string;
  /** The last few hundred pieces of text before it. */
  readonly before: string;
  /** The end of `before`, from the last piece that is not blank. It is much cheaper. */
  readonly previous: string;
  /** What follows it, up to the first piece that is not blank. */
  readonly after: string;
  /** What follows it, up to the first piece with which that `isEnough`, or else to the end of the file. */
  readOn(isEnough: (text: string) => boolean): string;
}

/** Chooses what to print before and after a passage, if anything. */
export type EnclosureRule = (passage: Passage) => readonly [open: string, close: string] | undefined;

/** A place where one item may end and another start. */
export interface Seam {
  /** Where it is in the text. */
  offset: number;
  /** Something whole starts here, such as an expression or a list's item, and not just more text. */
  isFirm: boolean;
}

/** Chooses the separator at each seam of a text, if any. A space at a separator's end may become a line break. */
export type SeparationRule = (text: string, seams: readonly Seam[]) => readonly (string | undefined)[];

export interface EnclosureNode {
  kind: "enclosure";
  rule: EnclosureRule;
  children: TreeNode[];
}

export interface SeparationNode {
  kind: "separation";
  rule: SeparationRule;
  children: TreeNode[];
}

export interface SeamNode {
  kind: "seam";
  isFirm: boolean;
}

/** A property key that may have no symbol. */
export interface KeyNode {
  kind: "key";
  readonly givenName: string;
  readonly text: string;
}

/** Content that is linked in place, but printed only through a late node. */
export interface CaptureNode {
  kind: "capture";
  children: TreeNode[];
}

/** Prints nothing. It lets a pass find `value` in tree order. */
export interface MarkNode {
  kind: "mark";
  value: object;
}

/** The nodes by kind. `references/linked-nodes.ts` adds those that know about symbols and files. */
export interface NodeKinds {
  line: LineNode;
  layout: LayoutNode;
  region: RegionNode;
  list: ListNode;
  item: typeof ITEM;
  end: typeof END;
  body: BodyNode;
  choice: ChoiceNode;
  filter: FilterNode;
  verbatim: VerbatimNode;
  terminator: TerminatorNode;
  enclosure: EnclosureNode;
  separation: SeparationNode;
  seam: SeamNode;
  key: KeyNode;
  capture: CaptureNode;
  mark: MarkNode;
  else: typeof ELSE;
}

export type TreeNode = string | NodeKinds[keyof NodeKinds];

/** Shared by all that hold nothing, so nothing may be added to it. */
export const NO_NODES: TreeNode[] = [];

/** An empty array for what mostly holds a node or two. V8 gives it room for four, where a literal grows to seventeen at once. */
export const fewNodes = (): TreeNode[] => new Array<TreeNode>();
