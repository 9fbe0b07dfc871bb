import { refuse } from "../running/refusal.js";
import { dynamic } from "../reactive/effects.js";
import { ELSE, END, type LayoutName, type LayoutOptions, type LineNode } from "../tree/nodes.js";
import { type Children, Primitive } from "./children.js";
import { Leaf } from "./primitives.js";

type NoProps = Record<string, never>;

/** The lower-case JSX elements, which describe layout. */
export interface IntrinsicElements {
  /** Stays on one line if it fits. If not, all its own lines break. */
  group: { children?: Children; shouldBreak?: boolean; id?: symbol };
  /** Breaks only the lines that it must, as in a paragraph. */
  fill: { children?: Children };
  /** Indents the lines that start within it by one level. */
  indent: { children?: Children };
  /** Takes back one level of indentation. */
  dedent: { children?: Children };
  /** Takes back all indentation, down to the nearest `markAsRoot`. */
  dedentToRoot: { children?: Children };
  /** Makes the current indentation the one that `dedentToRoot` and `lbr` return to. */
  markAsRoot: { children?: Children };
  /** Indents by a number of columns, or by a string. */
  align: { children?: Children; width: number } | { children?: Children; string: string };
  /** Prints its children in a broken group, and `flatContents` in one that is not. */
  ifBreak: { children?: Children; flatContents?: Children; groupId?: symbol };
  /** Indents if the group with that id, printed earlier, is broken. */
  indentIfBreak: { children?: Children; groupId: symbol; negate?: boolean };
  /** Is printed at the end of the line. */
  lineSuffix: { children?: Children };
  /** Ends the line here if a `lineSuffix` is waiting. */
  lineSuffixBoundary: NoProps;
  /** Breaks every group around it. */
  breakParent: NoProps;
  /** A space, or a line break in a broken group. */
  line: NoProps;
  /** The same as `line`. */
  br: NoProps;
  /** Nothing, or a line break in a broken group. */
  softline: NoProps;
  /** The same as `softline`. */
  sbr: NoProps;
  /** Always a line break. */
  hardline: NoProps;
  /** The same as `hardline`. */
  hbr: NoProps;
  /** Always a line break, with no indentation after it. */
  literalline: NoProps;
  /** The same as `literalline`. */
  lbr: NoProps;
}

type IntrinsicProps = LayoutOptions & { children?: Children; flatContents?: Children };

const lineOf = (line: LineNode["line"]): Leaf => new Leaf({ kind: "line", line });
export const [line, softline, hardline, literalline] = [
  lineOf("line"),
  lineOf("soft"),
  lineOf("hard"),
  lineOf("literal"),
];

const LINES = new Map<string, Leaf>(
  Object.entries({
    line,
    br: line,
    softline,
    sbr: softline,
    hardline,
    hbr: hardline,
    literalline,
    lbr: literalline,
  }),
);

/** For each layout, whether it has props besides its children. */
const LAYOUTS: Record<LayoutName, boolean> = {
  group: true,
  fill: false,
  indent: false,
  dedent: false,
  dedentToRoot: false,
  markAsRoot: false,
  align: true,
  ifBreak: true,
  indentIfBreak: true,
  lineSuffix: false,
  lineSuffixBoundary: false,
  breakParent: false,
};

const NO_OPTIONS: LayoutOptions = {};

const [end, otherwise] = [new Leaf(END), new Leaf(ELSE)];
const plainStarts = new Map<LayoutName, Leaf>();

/** A generator aligns by the same few widths and strings, but a string may come from data. */
const MOST_ALIGNMENTS = 64;
const alignStarts = new Map<string | number | undefined, Leaf>();

function alignStart(options: LayoutOptions): Leaf {
  const by = options.string ?? options.width;
  let start = alignStarts.get(by);
  if (start) return start;
  start = new Leaf({ kind: "layout", name: "align", options });
  if (alignStarts.size < MOST_ALIGNMENTS) alignStarts.set(by, start);
  return start;
}

function layoutStart(name: LayoutName, options: LayoutOptions): Leaf {
  if (name === "align") return alignStart(options);
  if (options !== NO_OPTIONS) return new Leaf({ kind: "layout", name, options });
  let start = plainStarts.get(name);
  if (!start) plainStarts.set(name, (start = new Leaf({ kind: "layout", name, options })));
  return start;
}

/** A layout with its content, as one child. */
export class Layout extends Primitive {
  readonly #parts: Children[];

  constructor(name: LayoutName, content: Children, options = NO_OPTIONS, flatContent?: Children) {
    super();
    const start = layoutStart(name, options);
    this.#parts =
      flatContent === undefined ? [start, content, end] : [start, content, otherwise, flatContent, end];
  }

  override mount(): Children {
    return this.#parts;
  }
}

function isLayoutName(name: string): name is LayoutName {
  return Object.hasOwn(LAYOUTS, name);
}

function createLayout(name: LayoutName, props: IntrinsicProps): Layout {
  if (!LAYOUTS[name]) return new Layout(name, props.children);
  const { id, groupId, shouldBreak, negate, width, string } = props;
  const isPlain = (id ?? groupId ?? shouldBreak ?? width ?? string) === undefined;
  const options = isPlain ? NO_OPTIONS : { id, groupId, shouldBreak, negate, width, string };
  return new Layout(name, props.children, options, props.flatContents);
}

/** The element for a lower-case JSX tag. Compiled JSX calls this, and says if no prop is a getter. */
export function createIntrinsic(
  name: string,
  props: IntrinsicProps = NO_OPTIONS,
  isConstant = false,
): Children {
  const leaf = LINES.get(name);
  if (leaf) return leaf;
  if (isLayoutName(name))
    return isConstant ? createLayout(name, props) : dynamic(() => createLayout(name, props));
  const known = [...LINES.keys(), ...Object.keys(LAYOUTS)].sort().join(", ");
  return () =>
    refuse(
      `<${name}> is not an intrinsic. A component's name starts with a capital.\nThe intrinsics are: ${known}.`,
    );
}

export function isLine(child: Children): boolean {
  return child instanceof Leaf && typeof child.node !== "string" && child.node.kind === "line";
}
