// Parts rows into the cells that gofmt gives them, and pads those as text/tabwriter does.
import { depthChange, tokenize } from "../text/tokens.js";
import type { Row } from "./rows.js";

const NAME = String.raw`[\p{L}_][\p{L}\p{Nd}_]*`;
const NAMES = new RegExp(String.raw`^(${NAME}(?:, ${NAME})*)(?:[ \t]+|$)`, "u");
const TYPE_NAME = new RegExp(String.raw`^(${NAME}(?:\[(?:[^[\]]|\[[^[\]]*\])*\])?)[ \t]+`, "u");
const TAG = /[ \t]("(?:[^"\\]|\\.)*")$/;
const SIMPLE_PAIR = /^("(?:[^"\\]|\\.)*"|[\w.]+):[ \t]*/;

const isMultiline = (row: Row): boolean => row.isOpen || row.code.includes("\n");

function fieldCells({ code, comment }: Row): string[] {
  const last = code[code.length - 1];
  const quoted = last === '"' ? TAG.exec(code) : null;
  const tagStart = last === "`" ? code.lastIndexOf("`", code.length - 2) : quoted ? quoted.index + 1 : -1;
  const field = tagStart > 0 ? code.slice(0, tagStart).trimEnd() : code;
  const names = NAMES.exec(field);
  const isEmbedded = !names || names[0].length === field.length;
  const cells = isEmbedded ? [field] : [names[1], field.slice(names[0].length)];
  if (tagStart > 0) {
    if (!isEmbedded) cells.push("");
    cells.push(code.slice(tagStart));
  } else if (isEmbedded && comment) cells.push("");
  return cells;
}

/** The names, type and value of a constant or variable in a group. */
function specOf({ code }: Row): [names: string, type: string, value: string] {
  const names = NAMES.exec(code);
  if (!names) return [code, "", ""];
  const rest = code.slice(names[0].length);
  const equals = rest.indexOf("=");
  return equals < 0 ? [names[1], rest, ""] : [names[1], rest.slice(0, equals).trimEnd(), rest.slice(equals)];
}

/** The type keeps its column in a run of values if any of them has one. */
function partSpecs(rows: Row[]): void {
  const specs = rows.map(specOf);
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    if (specs[start][2] !== "") while (end < rows.length && specs[end][2] !== "") end++;
    const keepsType = specs.slice(start, end).some(([, type]) => type !== "");
    for (let i = start; i < end; i++) {
      const [names, type, value] = specs[i];
      const cells = (rows[i].cells = keepsType ? [names, type] : [names]);
      if (value !== "") cells.push(value);
      while (rows[i].comment && !rows[i].isOpen && cells.length < 3) cells.push("");
    }
  }
}

/** Whether a row of a list has several items, after which gofmt starts new columns. */
function isCrowded({ code }: Row): boolean {
  let depth = 0;
  return tokenize(code.slice(0, -1)).some(({ text }) => (depth += depthChange(text)) === 0 && text === ",");
}

/** The key and the value of a row that holds one whole pair. */
function pairOf(row: Row): string[] | undefined {
  const { code } = row;
  if (isMultiline(row) || !code.includes(":")) return undefined;
  const simple = SIMPLE_PAIR.exec(code);
  if (simple && code.indexOf(",", simple[0].length) === code.length - 1)
    return [`${simple[1]}:`, code.slice(simple[0].length)];
  let [depth, offset, colon] = [0, 0, -1];
  for (const { gap, text } of tokenize(code)) {
    offset += gap.length + text.length;
    depth += depthChange(text);
    if (depth === 0 && text === ":" && colon < 0) colon = offset;
    if (depth === 0 && text === "," && offset < code.length) return undefined;
  }
  return colon < 0 ? undefined : [code.slice(0, colon), code.slice(colon).trimStart()];
}

const ASCII = /^[\t -~]*$/;
const bytesOf = (cell: string): number =>
  ASCII.test(cell) ? cell.length : new TextEncoder().encode(cell).length;

/** How many characters a cell has. */
export type Measure = (cell: string) => number;

const SPACES: string[] = [];
const spaces = (count: number): string =>
  count < 100 ? (SPACES[count] ??= " ".repeat(count)) : " ".repeat(count);

/** Pads the cells at `column` in each run of rows that have a cell after it, and then the columns that follow. */
function pad(lines: string[][], start: number, end: number, column: number, widthOf: Measure): void {
  for (let first = start; first < end; first++) {
    let past = first;
    let widest = 0;
    for (; past < end && lines[past].length > column + 1; past++)
      widest = Math.max(widest, widthOf(lines[past][column]));
    if (past === first) continue;
    if (widest > 0)
      for (let i = first; i < past; i++) lines[i][column] += spaces(widest + 1 - widthOf(lines[i][column]));
    pad(lines, first, past, column + 1, widthOf);
    first = past;
  }
}

/** Aligns rows that are neighbours, and puts their comments into their code. */
function alignSection(rows: Row[], widthOf: Measure): void {
  const lines = rows.map(({ cells, code, comment }) => {
    const line = cells ?? [code];
    if (comment) line.push(comment);
    return line;
  });
  pad(lines, 0, lines.length, 0, widthOf);
  for (let i = 0; i < rows.length; i++) {
    let code = "";
    for (let column = 0; column < lines[i].length; column++) code += lines[i][column];
    rows[i].code = code;
    rows[i].comment = "";
  }
}

/** In a literal, a key that is far longer or shorter than those before it starts new columns. */
class KeySizes {
  #sum = 0;
  #count = 0;
  #previous = 0;

  breaksAt(row: Row, isFirst: boolean): boolean {
    const size = isMultiline(row) ? 0 : bytesOf(row.cells?.[0] ?? row.code) - 1;
    const ratio = size / Math.exp(this.#sum / this.#count);
    const isOdd = (this.#previous > 40 || size > 40) && (2.5 * ratio <= 1 || ratio >= 2.5);
    const breaks = isFirst || size === 0 || this.#previous === 0 || isOdd;
    if (breaks) this.#sum = this.#count = 0;
    this.#previous = size;
    this.#sum += Math.log(size || 1);
    this.#count += size > 0 ? 1 : 0;
    return breaks;
  }
}

function partGroups(rows: Row[]): void {
  const groups = new Map<number, Row[]>();
  for (const row of rows) {
    if (row.holding === "values") {
      if (!groups.get(row.indent)?.push(row)) groups.set(row.indent, [row]);
    } else if (groups.size > 0 && row.code[0] === ")") {
      partSpecs(groups.get(row.indent + 1) ?? []);
      groups.delete(row.indent + 1);
    }
  }
}

/** Aligns fields, tags, values and comments. */
export function alignColumns(rows: Row[], widthOf: Measure): void {
  if (rows.some(({ holding }) => holding === "values")) partGroups(rows);
  const sizes = new KeySizes();
  let section: Row[] = [];
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const previous: Row | undefined = rows[i - 1];
    let breaks =
      row.followsBlank ||
      previous?.indent !== row.indent ||
      previous.code === "" ||
      previous.code.includes("\n");
    breaks ||= previous?.continues === true && !row.continues;
    if (row.holding === "struct") row.cells ??= fieldCells(row);
    else if (row.holding === "types") {
      const name = TYPE_NAME.exec(row.code);
      if (name) row.cells = [name[1], row.code.slice(name[0].length)];
    } else if (row.holding === "literal" || row.holding === "arguments") {
      if (row.holding === "literal") row.cells = pairOf(row);
      breaks = sizes.breaksAt(row, breaks || (section.length > 0 && !previous.cells && isCrowded(previous)));
    }
    const hasCells = row.cells !== undefined || (row.comment !== "" && row.code !== "");
    if ((breaks || !hasCells) && section.length > 0) {
      alignSection(section, widthOf);
      section = [];
    }
    if (hasCells) section.push(row);
  }
  if (section.length > 0) alignSection(section, widthOf);
}
