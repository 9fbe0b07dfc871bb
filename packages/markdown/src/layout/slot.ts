/** The containers whose first line can be a directive. */
export type ContainerKind = "file" | "quote";

/** The kinds of block, as far as their neighbours care. A list's kind ends in its bullet or delimiter. */
export interface BlockRule {
  kind:
    | "frontmatter"
    | "heading"
    | "code"
    | "paragraph"
    | "quote"
    | "table"
    | "item"
    | "indented"
    | `list ${string}`;
  /** The kind of its last block, if it holds several. */
  lastKind?: BlockRule["kind"];
  /** What goes before it if it starts a container of this kind, where it would be front matter or an alert. */
  guard?: { container: ContainerKind; text: string };
  /** How many line breaks must come before it, and after it. Two make a blank line. */
  before: 1 | 2;
  after: 1 | 2;
}

/** A kind of emphasis: the delimiters to try, and the HTML tag for where none would be read as one. */
export interface EmphasisRule {
  delimiters: readonly string[];
  tag: string;
}

/** One end of a block or of emphasis. What it prints depends on what is around it. */
export interface Slot {
  rule: BlockRule | EmphasisRule;
  isStart: boolean;
  /** Set by the container. */
  text: string;
}

/** A container's text, cut at its slots: `texts[i]` comes before `slots[i]`, and one more text ends it. */
export interface Outline {
  texts: string[];
  slots: Slot[];
}
