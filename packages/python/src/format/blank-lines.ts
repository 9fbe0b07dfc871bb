// Ruff's rules for the blank lines between statements.
import { isComment, type LogicalLine } from "./logical-lines.js";

type Kind = "def" | "class" | "import" | "docstring" | "clause" | "other";

/** A statement of a block, as far as the blank lines after it depend on it. */
interface Statement {
  kind: Kind;
  depth: number;
  /** Its body is `...`, on the same line. */
  isStub: boolean;
  isDecorated: boolean;
  /** Comments stand just above it. */
  isCommented: boolean;
  /** Comments end the block after it. */
  endsInComment: boolean;
  /** The kind of definition that it is or ends in. Of several, a class counts. */
  endsIn: "def" | "class" | undefined;
  parent: Statement | undefined;
}

const isDefinition = (kind: Kind): boolean => kind === "def" || kind === "class";
const KINDS = /^(?:(def |async def )|(class )|(import |from )|("""|r""")|(?:else|elif|except|finally)\b)/;

/** The line that the statement at `i` has after its decorators. */
function headlineAt(lines: LogicalLine[], i: number): number {
  while (i < lines.length - 1 && (lines[i].code[0] === "@" || isComment(lines[i]))) i++;
  return i;
}

function kindOf(code: string): Kind {
  const match = KINDS.exec(code);
  if (!match) return "other";
  return match[1] ? "def" : match[2] ? "class" : match[3] ? "import" : match[4] ? "docstring" : "clause";
}

/** Between two statements of a stub file, one of which is or ends in a definition. */
function blanksInStub(next: Statement, given: number, previous: Statement): number {
  const isBareClass = ({ kind, isStub, isDecorated }: Statement): boolean =>
    kind === "class" && isStub && !isDecorated;
  const isRequired = isBareClass(previous)
    ? isDefinition(next.kind) && !isBareClass(next)
    : previous.endsIn === "class";
  if (isRequired) return 1;
  const staysClose =
    previous.kind === "def"
      ? previous.isStub && next.kind === "def"
      : isBareClass(previous) && isBareClass(next);
  return staysClose && !next.isCommented ? 0 : next.depth === 0 ? 1 : Math.min(given, 1);
}

/** The blank lines before `next`, where there were `given`. `previous` is the outermost statement that ends here. */
function blanksBefore(
  next: Statement,
  given: number,
  previous: Statement | undefined,
  isPyi: boolean,
): number {
  const { parent } = next;
  const most = next.depth === 0 && !isPyi ? 2 : 1;
  const kept = Math.min(given, most);
  if (previous?.depth !== next.depth) {
    if (!parent || !isDefinition(next.kind) || isPyi) return 0;
    return parent.kind === "class" ? 0 : parent.kind === "def" ? kept : 1;
  }
  if (next.kind === "clause")
    return (isPyi ? previous.endsIn === "class" : previous.endsIn) ? 1 : Math.min(given, 1);
  if (previous.endsIn || isDefinition(next.kind)) {
    if (isPyi) return blanksInStub(next, given, previous);
    return previous.isStub && previous.kind === "def" && next.kind === "def" && given === 0 ? 0 : most;
  }
  if (previous.kind === "docstring" && (!parent || parent.kind === "class")) return 1;
  return previous.kind === "import" && next.kind !== "import" ? 1 : kept;
}

/** The blank lines before a comment, unless it turns out to belong to the next statement. */
function blanksBeforeComment(
  lines: LogicalLine[],
  i: number,
  open: Statement | undefined,
  isPyi: boolean,
): number {
  const { margin, blanks } = lines[i];
  if (i > 0 && lines[i - 1].block) return 0;
  const most = margin === "" && !isPyi ? 2 : 1;
  let above = open;
  while (above && above.depth > margin.length) above = above.parent;
  if (above?.depth !== margin.length || above.endsInComment) return Math.min(blanks, most);
  above.endsInComment = true;
  const isSetApart =
    above.kind === "class" ||
    (above.kind === "def" && (!isPyi || margin === "")) ||
    (above.kind === "docstring" && above.parent?.kind !== "def");
  return isSetApart
    ? Math.max(above.kind === "docstring" ? 1 : most, Math.min(blanks, most))
    : Math.min(blanks, most);
}

/** Ends the statements from `innermost` out to `depth`, and returns the outermost of them. */
function close(innermost: Statement | undefined, depth: number): Statement | undefined {
  let closed: Statement | undefined;
  for (let each = innermost; each && each.depth >= depth; each = each.parent) {
    if (closed?.endsIn && !closed.endsInComment && each.endsIn !== "class") each.endsIn = closed.endsIn;
    closed = each;
  }
  return closed;
}

export function setBlankLines(lines: LogicalLine[], isPyi: boolean): void {
  const given = lines.map(({ blanks }) => blanks);
  let open: Statement | undefined;
  /** The line after the last statement. */
  let gap = 0;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    if (isComment(line)) {
      line.blanks = blanksBeforeComment(lines, i, open, isPyi);
      continue;
    }
    const depth = line.margin.length;
    // Comments just above a statement are its own, unless they end a deeper block.
    let first = i;
    while (first > gap && lines[first - 1].margin.length <= depth) first--;
    const headline = headlineAt(lines, i);
    const previous = close(open, depth);
    const found = kindOf(lines[headline].code);
    const kind = found === "docstring" && previous ? "other" : found;
    open = {
      kind,
      depth,
      isStub: lines[headline].code.endsWith(": ..."),
      isDecorated: headline > i,
      isCommented: first < i,
      endsInComment: false,
      endsIn: kind === "def" || kind === "class" ? kind : undefined,
      parent: previous ? previous.parent : open,
    };
    if (first < i) {
      const most = depth === 0 && !isPyi ? 2 : 1;
      line.blanks = line.blanks > 0 && open.endsIn ? most : Math.min(line.blanks, most);
    }
    lines[first].blanks = blanksBefore(open, given[first], previous, isPyi);
    while (i < headline) lines[++i].blanks = 0;
    gap = i + 1;
  }
}
