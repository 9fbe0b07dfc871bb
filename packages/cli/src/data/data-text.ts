/** Data cannot be read. The message names the file, the place and the fix. */
export class DataError extends Error {
  override name = "DataError";
}

/** A column of rounded ids must not bury everything else that a run says. */
const MOST_WARNINGS = 20;

/** The text of a data file, and what there is to say about places in it. */
export class DataText {
  readonly #warnings = new Map<number, string>();

  constructor(
    /** Its lines end in `\n`. */
    readonly text: string,
    /** What messages call the file. */
    readonly name: string,
  ) {}

  /** In the order of the text. */
  get warnings(): string[] {
    const all = [...this.#warnings].sort(([a], [b]) => a - b);
    const shown = all.slice(0, MOST_WARNINGS).map(([offset, problem]) => `${this.#place(offset)} ${problem}`);
    const more = all.length - shown.length;
    return more > 0 ? [...shown, `${this.name} has more warnings (${more}).`] : shown;
  }

  /** Notes a problem that does not stop the reading. A place has one at most. */
  warn(offset: number, problem: string): void {
    this.#warnings.set(offset, problem);
  }

  /** The error for a problem at `offset`. */
  error(offset: number, problem: string): DataError {
    const [line] = this.text.slice(this.text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1);
    // No editor shows what is wrong with such a line.
    const hint =
      line.length < 500 && line.includes("\u00a0")
        ? "\nThe line has a no-break space (U+00A0). Type a plain one."
        : "";
    return new DataError(`${this.#place(offset)} ${problem}${hint}`);
  }

  /** Where a line starts. The first is 1. */
  offsetOfLine(line: number): number {
    let offset = 0;
    for (let i = 1; i < line; i++) offset = this.text.indexOf("\n", offset) + 1 || offset;
    return offset;
  }

  #place(offset: number): string {
    let [line, start] = [1, 0];
    for (let end; (end = this.text.indexOf("\n", start)) >= 0 && end < offset; line++) start = end + 1;
    return `${this.name}:${line}:${offset - start + 1}`;
  }
}
