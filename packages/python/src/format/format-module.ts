// Components print each statement on one line. This sets the blank lines, fills empty blocks and breaks long lines.
import { widthOf } from "./doc.js";
import { type LogicalLine, logicalLines } from "./logical-lines.js";
import { breakStatement } from "./statements.js";

type Kind = "def" | "class" | "import" | "docstring" | "clause" | "other";

/** A statement of a block, as far as the blank lines after it depend on it. */
interface Statement {
  kind: Kind;
  depth: number;
  /** Its body is `...`, on the same line. */
  isStub: boolean;
}

const isComment = ({ code }: LogicalLine): boolean => code[0] === "#";
const isDefinition = (kind: Kind | undefined): boolean => kind === "def" || kind === "class";
const KINDS = /^(?:(def |async def )|(class )|(import |from )|("""|r""")|(?:else|elif|except|finally)\b)/;

function kindAt(lines: LogicalLine[], i: number): Kind {
  while (i < lines.length - 1 && (lines[i].code[0] === "@" || isComment(lines[i]))) i++;
  const match = KINDS.exec(lines[i].code);
  if (!match) return "other";
  return match[1] ? "def" : match[2] ? "class" : match[3] ? "import" : match[4] ? "docstring" : "clause";
}

/** Gives `filler` to each block that has no statement. It goes after the comments, which may be a keep's. */
function fillBlocks(lines: LogicalLine[], step: string, filler: string): LogicalLine[] {
  const filled: LogicalLine[] = [];
  for (let i = 0; i < lines.length; i++) {
    const header = lines[i];
    filled.push(header);
    if (!header.opensBlock) continue;
    let next = i + 1;
    while (lines[next] && isComment(lines[next])) next++;
    if (lines[next]?.margin.length > header.margin.length) continue;
    while (i + 1 < next && lines[i + 1].margin.length > header.margin.length) filled.push(lines[++i]);
    if (
      filler === "..." &&
      filled.at(-1) === header &&
      header.isPlain &&
      /^(def|async def|class) /.test(header.code)
    )
      header.code += " ...";
    else
      filled.push({
        margin: header.margin + step,
        code: filler,
        blanks: 0,
        isPlain: true,
        opensBlock: false,
      });
  }
  return filled;
}

/** The blank lines before `next`, where there were `given`. `closed` are the statements that end here, innermost first. */
function blanksBefore(
  next: Statement,
  given: number,
  closed: Statement[],
  parent: Statement | undefined,
  isPyi: boolean,
): number {
  const most = next.depth === 0 && !isPyi ? 2 : 1;
  const previous = closed.at(-1);
  const kept = Math.min(given, most);
  if (previous?.depth !== next.depth) {
    if (!parent || !isDefinition(next.kind) || isPyi) return 0;
    return parent.kind === "class" ? 0 : parent.kind === "def" ? kept : 1;
  }
  const followsDefinition = closed.some(({ kind }) => isDefinition(kind));
  if (next.kind === "clause") return followsDefinition ? 1 : Math.min(given, 1);
  if (previous.isStub && previous.kind === "def" && next.kind === "def" && given === 0) return 0;
  if (previous.kind === "docstring" && parent?.kind === "class") return 1;
  if (isPyi && next.depth > 0) return previous.kind === "class" && !previous.isStub ? 1 : kept;
  if (isPyi && previous.isStub && next.isStub && previous.kind === "class" && next.kind === "class")
    return kept;
  if (followsDefinition || isDefinition(next.kind)) return most;
  if (previous.kind === "docstring" && !parent) return 1;
  return previous.kind === "import" && next.kind !== "import" ? 1 : kept;
}

function setBlankLines(lines: LogicalLine[], isPyi: boolean): void {
  const open: Statement[] = [];
  let last = -1;
  lines.forEach((line, i) => {
    if (isComment(line)) {
      line.blanks = lines[i - 1]?.opensBlock
        ? 0
        : Math.min(line.blanks, line.margin === "" && !isPyi ? 2 : 1);
      return;
    }
    const depth = line.margin.length;
    const isDecorated = lines[last]?.code[0] === "@";
    // Comments just above a statement are its own, unless they end a deeper block.
    let first = i;
    while (first > last + 1 && lines[first - 1].margin.length <= depth) first--;
    const closed: Statement[] = [];
    while (open.length > 0 && open[open.length - 1].depth >= depth) closed.push(...open.splice(-1));
    let kind = kindAt(lines, i);
    if (kind === "docstring" && closed.length > 0) kind = "other";
    const statement = { kind, depth, isStub: line.code.endsWith(": ...") };
    if (first < i)
      line.blanks =
        line.blanks > 0 && isDefinition(kind) && depth === 0 && !isPyi
          ? 2
          : Math.min(line.blanks, depth === 0 ? 2 : 1);
    lines[first].blanks = isDecorated
      ? 0
      : blanksBefore(statement, lines[first].blanks, closed, open.at(-1), isPyi);
    open.push(statement);
    last = i;
  });
}

/** A module's text as ruff would lay it out. What is written on several lines by hand keeps its lines. */
export function formatModule(text: string, path: string, width: number, step: string): string {
  const isPyi = path.endsWith(".pyi");
  const lines = fillBlocks(logicalLines(text), step, isPyi ? "..." : "pass");
  setBlankLines(lines, isPyi);
  let result = "";
  for (const { margin, code, blanks, isPlain } of lines) {
    const isLong =
      isPlain && (margin.length + code.length) * 2 > width && margin.length + widthOf(code) > width;
    if (result !== "") result += "\n".repeat(blanks + 1);
    result += isLong ? breakStatement(code, { margin, step, width }) : margin + code;
  }
  return result !== "" && text.endsWith("\n") ? `${result}\n` : result;
}
