import { afterLink, type Children, type LinkedFile, provideContext, refuse } from "@pewter-js/core";
import { escapeText, oneLine, withoutSpansHolding } from "../inline/escape.js";
import { InCellContext } from "../inline/text.js";
import { block, Container } from "../layout/container.js";
import { useMdx } from "../layout/dialect.js";
import type { BlockRule } from "../layout/slot.js";

/** How a column is aligned. */
export type TableAlignment = "left" | "center" | "right";

/** The props of `Table`. A cell that is a string is plain text; any other is inline Markdown. */
export interface TableProps {
  /** The header's cells. */
  columns: readonly Children[];
  /** The cells of each row. A short row is filled with empty ones. */
  rows: readonly (readonly Children[])[];
  /** The alignment of each column. */
  align?: readonly (TableAlignment | undefined)[];
}

const TABLE: BlockRule = { kind: "table", before: 2, after: 2 };

/** A wider cell overflows its column, so that one long text does not pad every row. */
const WIDEST_COLUMN = 60;

/** A table takes one backslash off a pipe before anything else is read, even in a code span. */
function escapePipes(markdown: string): string {
  if (!markdown.includes("|")) return markdown;
  // Parsers disagree on a backslash before a pipe in a code span.
  return withoutSpansHolding("\\|", markdown).replace(/(?<!\\)((?:\\\\)*)\|/g, "$1\\|");
}

function cellText(markdown: string): string {
  if (!/[\r\n]/.test(markdown)) return escapePipes(oneLine(markdown));
  const lines = markdown.split(/\r\n?|\n/).map(oneLine);
  return escapePipes(lines.filter(Boolean).join(useMdx() ? "<br />" : "<br>"));
}

/** A cell's final text, unless it holds elements, whose text is known only after the link pass. */
function cellOf(content: Children): string | Container {
  if (typeof content === "string") return escapeText(content);
  if (Array.isArray(content) && content.every((part) => typeof part === "string"))
    return cellText(content.join(""));
  return new Container(() => {
    provideContext(InCellContext, true);
    return content;
  });
}

function rule(width: number, align: TableAlignment | undefined): string {
  const left = align === "left" || align === "center" ? ":" : "-";
  return left + "-".repeat(width - 2) + (align === "right" || align === "center" ? ":" : "-");
}

function layOut([header, ...rows]: string[][], align: TableProps["align"]): string {
  const widths = header.map((title, i) =>
    rows.reduce(
      (widest, { [i]: cell = "" }) => (cell.length > WIDEST_COLUMN ? widest : Math.max(widest, cell.length)),
      Math.max(3, title.length),
    ),
  );
  const rules = widths.map((width, i) => rule(width, align?.[i]));
  return [header, rules, ...rows]
    .map((cells) => `| ${widths.map((width, i) => (cells[i] ?? "").padEnd(width)).join(" | ")} |`)
    .join("\n");
}

/** A table. No cell can spill into the next. */
export function Table(props: TableProps): Children {
  return () => {
    const { columns, rows } = props;
    const align = props.align?.slice();
    if (!columns?.length) refuse("A <Table> has no columns.\nGive `columns` at least one cell.");
    const long = rows.findIndex((row) => row.length > columns.length);
    if (long >= 0) {
      refuse(
        `rows[${long}] has ${rows[long].length} cells, but the table has ${columns.length} columns.\nAdd a column, or remove a cell.`,
      );
    }
    const cells = [columns, ...rows].map((row) => [...row].map(cellOf));
    const captures: Children[] = [];
    for (const row of cells)
      for (const cell of row) if (typeof cell !== "string") captures.push(cell.captured);
    const write = (file: LinkedFile): string =>
      layOut(
        cells.map((row) =>
          row.map((cell) => (typeof cell === "string" ? cell : cellText(cell.decided(file).text()))),
        ),
        align,
      );
    return [captures, block(TABLE, afterLink(write))];
  };
}
