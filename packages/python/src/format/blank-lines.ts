// Ruff's rules for the blank lines between statements.
import { isComment, type LogicalLine } from "./logical-lines.js";

type Kind = "def" | "class" | "import" | "docstring" | "clause" | "other";

/** A statement of a block, as far as the blank lines after it depend on it. */
interface Statement {
  kind: Kind;
  depth: number;
  /** Its body is `...`, on the same line. */
  isStub: boolean;
  /** It is a definition, or the last statement in it ends in one. */
  endsInDefinition: boolean;
  parent: Statement | undefined;
}

const isDefinition = (kind: Kind): boolean => kind === "def" || kind === "class";
const KINDS = /^(?:(def |async def )|(class )|(import |from )|("""|r""")|(?:else|elif|except|finally)\b)/;

function kindAt(lines: LogicalLine[], i: number): Kind {
  while (i < lines.length - 1 && (lines[i].code[0] === "@" || isComment(lines[i]))) i++;
  const match = KINDS.exec(lines[i].code);
  if (!match) return "other";
  return match[1] ? "def" : match[2] ? "class" : match[3] ? "import" : match[4] ? "docstring" : "clause";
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
  if (next.kind === "clause") return previous.endsInDefinition ? 1 : Math.min(given, 1);
  if (previous.isStub && previous.kind === "def" && next.kind === "def" && given === 0) return 0;
  if (previous.kind === "docstring" && parent?.kind === "class") return 1;
  if (isPyi && next.depth > 0) return previous.kind === "class" && !previous.isStub ? 1 : kept;
  if (isPyi && previous.isStub && next.isStub && previous.kind === "class" && next.kind === "class")
    return kept;
  if (previous.endsInDefinition || isDefinition(next.kind)) return most;
  if (previous.kind === "docstring" && !parent) return 1;
  return previous.kind === "import" && next.kind !== "import" ? 1 : kept;
}

export function setBlankLines(lines: LogicalLine[], isPyi: boolean): void {
  let open: Statement | undefined;
  let last = -1;
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const depth = line.margin.length;
    const most = depth === 0 && !isPyi ? 2 : 1;
    if (isComment(line)) {
      line.blanks = i > 0 && lines[i - 1].block ? 0 : Math.min(line.blanks, most);
      continue;
    }
    let previous: Statement | undefined;
    for (; open && open.depth >= depth; open = open.parent) {
      if (previous?.endsInDefinition) open.endsInDefinition = true;
      previous = open;
    }
    let kind = kindAt(lines, i);
    if (kind === "docstring" && previous) kind = "other";
    const endsInDefinition = isDefinition(kind);
    open = { kind, depth, isStub: line.code.endsWith(": ..."), endsInDefinition, parent: open };

    // Comments just above a statement are its own, unless they end a deeper block.
    let first = i;
    while (first > last + 1 && lines[first - 1].margin.length <= depth) first--;
    if (first < i) line.blanks = line.blanks > 0 && endsInDefinition ? most : Math.min(line.blanks, most);
    const isDecorated = last >= 0 && lines[last].code[0] === "@";
    lines[first].blanks = isDecorated ? 0 : blanksBefore(open, lines[first].blanks, previous, isPyi);
    last = i;
  }
}
