import { afterLink, type Children, provideContext, refuse } from "@pewter-js/core";
import { escapeText, oneLine, withoutSpansHolding } from "../inline/escape.js";
import { InCellContext } from "../inline/text.js";
import { block, Container } from "../layout/container.js";
import { useMdx } from "../layout/dialect.js";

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

/** A wider cell overflows its column, so that one long text does not pad every row. */
const WIDEST_COLUMN = 60;

/** A table takes one backslash off a pipe before anything else is read, even in a code span. */
function escapePipes(markdown: string): string {
  if (!markdown.includes("|")) return markdown;
  // Parsers disagree on a backslash before a pipe in a code span.
  return withoutSpansHolding("\\|", markdown).replace(/(?<!\\)((?:\\\\)*)\|/g, "$1\\|");
}

function cellText(markdown: string): string {
  const lines = markdown.split(/\r\n?|\n/).map(oneLine);
  return escapePipes(lines.filter(Boolean).join(useMdx() ? "<br />" : "<br>"));
}

function cellOf(content: Children): Container {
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
    const cells = [columns, ...rows].map((row) =>
      Array.from(row, (cell) => (typeof cell === "string" ? escapeText(cell) : cellOf(cell))),
    );
    const table = afterLink((file) => {
      const texts = cells.map((row) =>
        row.map((cell) => (typeof cell === "string" ? cell : cellText(cell.decided(file).text()))),
      );
      return layOut(texts, align);
    });
    const captures = cells.flat().map((cell) => typeof cell !== "string" && cell.place(() => undefined));
    return [captures, block({ kind: "table", before: 2, after: 2 }, table)];
  };
}
