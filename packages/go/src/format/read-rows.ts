// One scan of a file's text, which looks only at brackets, quotes, comments and the ends of lines.
import { protectLiterals } from "./headers.js";
import { tightenOperators } from "./operators.js";
import { PLAIN_FIELD, PLAIN_STATEMENTS } from "./plain-lines.js";
import { type Holding, Row } from "./rows.js";

interface Bracket {
  holding: Holding;
  /** The indentation of the row that will close it. */
  indent: number;
  /** The index of the row that opened it, and of the first row of that statement. */
  row: number;
  statement: number;
  /** It is surely a list, and not a block that was typed with no space before its brace. */
  isList: boolean;
}

const SPECIAL = /[\n"'`()[\]{}]|\/[/*]| (?:[-+*/%&|^]|<<|>>|&\^) /g;
const QUOTED = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\/\*[^]*?\*\//y;
const HEADER = /^(?:\} else )?(?:if|for|switch)\b/;
const CLAUSE = /^(?:case\b|default\s*:)/;
const LABEL = /^[\p{L}_][\p{L}\d_]*:$/u;
const UNFINISHED = /(?:[|&=<>*/%^]|[^+]\+|[^-]-|[^.\d]\.|[\p{L}_]\d+\.)$/u;
const COMMA = 44;

const isUnfinished = (code: string): boolean =>
  "|&=<>*/%^+-.".includes(code[code.length - 1]) && UNFINISHED.test(code.slice(-8)) && !code.endsWith("*/");

function holdingOf(bracket: string, before: string, outer: Holding | undefined): Holding {
  if (bracket === "[") return "other";
  if (bracket === "(") {
    if (/^(?:const|var) ?$/.test(before)) return "values";
    if (/^type ?$/.test(before)) return "types";
    return /[^\s,=(]$/.test(before) && before !== "import" ? "arguments" : "other";
  }
  if (/\bstruct ?$/.test(before)) return "struct";
  if (before === "" || /[:,] ?$/.test(before)) return outer === "literal" ? "literal" : "block";
  if (/\]func\([^{]*\)$/.test(before) && !/^func\b/.test(before)) return "literal";
  // In a header, a brace opens the block unless it follows a slice's or map's type, or is in parentheses.
  if (/(?:\[\d*\]|\bmap\[.*\]|\(&?)\*?[\p{L}_][\p{L}\d_.]*$/u.test(before) && HEADER.test(before))
    return "literal";
  return /[ )]$|\b(?:else|interface|select)$/.test(before) || HEADER.test(before) ? "block" : "literal";
}

class Reader {
  readonly rows: Row[] = [];
  readonly #open: Bracket[] = [];
  /** The brackets that the current line has opened and not closed, as offsets. */
  #opened: number[] = [];
  #closed = 0;
  #hasArithmetic = false;
  #comment = -1;
  #spansLines = false;
  #statement = 0;
  /** The row from which operators wait to be spaced, once their statement has ended. */
  #unspaced = -1;
  #lastCode: Row | undefined = undefined;

  constructor(private readonly text: string) {}

  /** Finds the end of the line that starts at `start`, and notes what is on it. */
  #scan(start: number): number {
    const { text } = this;
    this.#opened = [];
    this.#closed = 0;
    this.#comment = -1;
    this.#hasArithmetic = this.#spansLines = false;
    for (SPECIAL.lastIndex = start; SPECIAL.test(text);) {
      const at = SPECIAL.lastIndex - 1;
      const last = text[at];
      if (last === "\n") return at;
      if (last === " ") this.#hasArithmetic = true;
      else if (last === "(" || last === "[" || last === "{") this.#opened.push(at);
      else if (last === ")" || last === "]" || last === "}") {
        if (this.#opened.pop() === undefined) this.#closed++;
      } else if (last === "/") {
        this.#comment = at - 1;
        const end = text.indexOf("\n", at);
        return end < 0 ? text.length : end;
      } else {
        QUOTED.lastIndex = last === "*" ? at - 1 : at;
        if (!QUOTED.test(text)) continue;
        SPECIAL.lastIndex = QUOTED.lastIndex;
        if (last === "`" || last === "*")
          this.#spansLines ||= text.lastIndexOf("\n", QUOTED.lastIndex - 1) > at;
      }
    }
    return text.length;
  }

  /** Reads a field, or a run of statements, that needs only indenting. Returns where it ends, or -1 if there is none. */
  #readPlain(start: number, followsBlank: boolean): number {
    const { rows, text } = this;
    const around = this.#open[this.#open.length - 1];
    const previous = this.#lastCode;
    if (
      !previous ||
      previous.isUnfinished ||
      previous.code[previous.code.length - 1] === "," ||
      this.#unspaced >= 0
    )
      return -1;
    const indent = around.indent + 1;
    const pattern =
      around.holding === "struct" ? PLAIN_FIELD : around.holding === "block" ? PLAIN_STATEMENTS : undefined;
    if (!pattern) return -1;
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (!match) return -1;
    const row = new Row(match[1], followsBlank && around.row !== rows.length - 1);
    row.indent = indent;
    row.holding = around.holding;
    if (pattern === PLAIN_FIELD)
      row.cells = match[4] ? [match[2], match[3], "", match[4]] : [match[2], match[3]];
    else row.code = row.code.replace(/\n[ \t]*/g, `\n${"\t".repeat(indent)}`);
    this.#statement = rows.push((this.#lastCode = row)) - 1;
    return pattern.lastIndex - 1;
  }

  /** Sets the indentation of a row that has code, from the brackets around it and the row before. */
  #place(row: Row): void {
    const { code } = row;
    const around = this.#open.at(-1);
    const previous = this.#lastCode;
    const isAfterComma = previous?.code.charCodeAt(previous.code.length - 1) === COMMA;
    if (around?.holding === "literal" && isAfterComma) around.isList = true;
    if (around && (code[0] === "}" || code[0] === ")" || code[0] === "]")) {
      row.indent = around.indent;
      row.continues = true;
      row.followsBlank = false;

      if (previous && around.isList && !isAfterComma && previous !== this.rows[around.row])
        previous.code += ",";
      return;
    }
    const isBlock = !around || around.holding === "block";

    if (
      previous?.isUnfinished ||
      (isBlock && isAfterComma && /^(?:case|return|var|if)\b/.test(this.rows[this.#statement].code))
    ) {
      row.continues = true;
      row.indent = Math.max(this.rows[this.#statement].indent + 1, isBlock ? 0 : row.indent);
      this.#alignCommentsTo(row, () => true);
      return;
    }
    this.#statement = this.rows.length;
    row.holding = around?.holding;
    if (around && isBlock && (CLAUSE.test(code) || (code.endsWith(":") && LABEL.test(code)))) {
      row.indent--;
      if (CLAUSE.test(code))
        this.#alignCommentsTo(row, (first) => this.rows[first].followsBlank || first === around.row + 1);
    }
  }

  /** Gives the comments just above a row its indentation, if they are about it, as the index of the first tells. */
  #alignCommentsTo(row: Row, isAbout: (first: number) => boolean): void {
    const { rows } = this;
    let first = rows.length;
    while (rows[first - 1]?.code === "" && !(rows[first] ?? row).followsBlank) first--;
    if (first < rows.length && isAbout(first))
      for (const comment of rows.slice(first)) comment.indent = row.indent;
  }

  #applyBrackets(row: Row, start: number): void {
    let indent = row.indent;
    for (let i = 0; i < this.#closed; i++) {
      const bracket = this.#open.pop();
      if (!bracket) break;
      indent = bracket.indent;
      this.#statement = bracket.statement;
    }
    const first = this.rows[this.#statement] ?? row;
    for (const at of this.#opened) {
      const before = this.text.slice(start, at).trimStart();
      const holding = holdingOf(this.text[at], before, this.#open.at(-1)?.holding);
      // The block of a condition that takes several lines is indented from the first.
      if (holding === "block" && row.continues && !/\bfunc\b/.test(before) && HEADER.test(first.code))
        indent = first.indent;
      this.#open.push({
        holding,
        indent,
        row: this.rows.length,
        statement: this.#statement,
        isList:
          holding === "arguments" || (holding === "literal" && !row.continues && !/\bfunc\b/.test(before)),
      });
    }
  }

  #spaceOperators(row: Row): void {
    const isAmongArguments = ({ holding }: Bracket): boolean =>
      holding === "arguments" || holding === "other";
    if (this.#unspaced < 0) {
      const depth = this.#open.findLastIndex(
        (each) => !isAmongArguments(each) && each.row < this.rows.length - 1,
      );
      this.#unspaced = this.#open[depth + 1]?.statement ?? this.#statement;
    }
    const around = this.#open.at(-1);
    if (this.#opened.length === 0 && row.isOpen && !this.#spansLines) return;
    if (around && isAmongArguments(around)) return;
    const rows = this.rows.slice(this.#unspaced).filter(({ code }) => code !== "");
    const lines = tightenOperators(rows.map(({ code }) => code).join("\n")).split("\n");
    let next = 0;
    for (const each of rows) each.code = lines.slice(next, (next += each.code.split("\n").length)).join("\n");
    this.#unspaced = -1;
  }

  /** Takes out the comments before an `else`, to go in its block. The markers of a keep may not move. */
  #takeComments(): Row[] | undefined {
    const { rows } = this;
    const first = rows.findLastIndex(({ code }) => code !== "") + 1;
    return rows.slice(first).some(({ comment }) => comment.startsWith("// keep:"))
      ? undefined
      : rows.splice(first);
  }

  read(): Row[] {
    const { text, rows } = this;
    let followsBlank = false;
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = this.#open.length > 0 ? this.#readPlain(start, followsBlank) : -1;
      if (end >= 0) {
        followsBlank = false;
        continue;
      }
      end = this.#scan(start);
      const row: Row = new Row(
        text.slice(start, this.#comment < 0 ? end : this.#comment).trim(),
        followsBlank,
      );
      if (this.#comment >= 0) row.comment = text.slice(this.#comment, end).trimEnd();
      followsBlank = row.code === "" && row.comment === "";
      if (followsBlank) continue;
      const around = this.#open.at(-1);
      row.indent = around ? around.indent + 1 : 0;
      row.isTopLevel = !around;
      if (around?.row === rows.length - 1) row.followsBlank = false;
      if (row.code === "") {
        rows.push(row);
        continue;
      }
      const previous = this.#lastCode;
      const comments = previous?.code.endsWith("}") && /^else\b/.test(row.code) && this.#takeComments();
      if (previous && comments) {
        row.code = `${previous.code} ${row.code}`;
        row.comment ||= previous.comment;
        Object.assign(row, { indent: previous.indent, continues: true, followsBlank: false });
        rows.pop();
      } else this.#place(row);
      this.#applyBrackets(row, start);
      row.isUnfinished = isUnfinished(row.code);
      row.isOpen = this.#opened.length > 0 || row.isUnfinished;
      if (row.code.includes("}", 1) && row.code.includes("{") && HEADER.test(row.code))
        row.code = protectLiterals(row.code);
      rows.push((this.#lastCode = row));
      if (this.#hasArithmetic || this.#unspaced >= 0) this.#spaceOperators(row);
      if (comments)
        for (const each of comments)
          rows.push(Object.assign(each, { indent: row.indent + 1, followsBlank: false }));
    }
    return rows;
  }
}

/** The lines of a file that are not blank, each with its indentation. */
export function readRows(text: string): Row[] {
  return new Reader(text).read();
}
