// Reads the lines of a template, and how they are indented.

/** A template, parsed: text, the index of a value, a line break (null), or a run that is indented by a level or a margin. */
export type Piece = string | number | null | { margin: string | undefined; pieces: Piece[] };

export interface TemplateLine {
  /** Undefined for text that follows the opening backtick. */
  margin: string | undefined;
  pieces: (string | number)[];
}

export function splitLines(strings: string[]): TemplateLine[] {
  const last = strings.length - 1;
  strings[0] = strings[0].replace(/^[ \t]*(?=\n|$)/, "");
  strings[last] = strings[last].replace(/(?:\n|^)[ \t]*$/, "");
  const lines: TemplateLine[] = [{ margin: undefined, pieces: [] }];
  strings.forEach((string, i) => {
    string.split("\n").forEach((part, n) => {
      const text = n === 0 ? part : part.replace(/^[ \t]+/, "");
      if (n > 0) lines.push({ margin: part.slice(0, part.length - text.length), pieces: [] });
      if (text !== "") lines[lines.length - 1].pieces.push(text);
    });
    if (i < last) lines[lines.length - 1].pieces.push(i);
  });
  return lines[0].pieces.length === 0 ? lines.slice(1) : lines;
}

const closesBracket = ([first]: TemplateLine["pieces"]): boolean =>
  typeof first === "string" && /^[)\]}]/.test(first);

/** Each deeper line is one level deeper. Undefined if a line would then stand beside one that it is under. */
export function byLevels(lines: TemplateLine[]): Piece[] | undefined {
  const root: Piece[] = [];
  const levels = [{ column: -1, pieces: root }];
  /** A line left of the base joins it, which is right until a deeper line does too. */
  let leftmost = Infinity;
  for (const [i, { margin, pieces }] of lines.entries()) {
    let level = levels[levels.length - 1];
    if (pieces.length > 0 && margin !== undefined) {
      const column = margin.length;
      // The first line that starts with its own indentation sets the base.
      if (level.column < 0) level.column = column;
      if (column > level.column) {
        const inner: Piece[] = [];
        level.pieces.push({ margin: undefined, pieces: inner });
        levels.push({ column, pieces: inner });
      }
      while (levels.length > 1 && column < levels[levels.length - 1].column) levels.pop();
      level = levels[levels.length - 1];
      if (column > level.column || (levels.length === 1 && column > leftmost)) return undefined;
      // A bracket may close, left of the base, what was opened before the template's first line.
      if (levels.length === 1 && !closesBracket(pieces)) leftmost = column;
    }
    if (i > 0) level.pieces.push(null);
    level.pieces.push(...pieces);
  }
  return root;
}

/** Each line keeps its distance from the leftmost. `lineBreak` starts it. */
export function byColumns(lines: TemplateLine[], lineBreak: Piece): Piece[] {
  const leftmost = lines.reduce(
    (least, { margin, pieces }) =>
      margin === undefined || pieces.length === 0 ? least : Math.min(least, margin.length),
    Infinity,
  );
  return lines.flatMap(({ margin: whole = "", pieces }, i) => {
    const margin = pieces.length === 0 ? "" : whole.slice(leftmost);
    if (margin === "") return i === 0 ? pieces : [lineBreak, ...pieces];
    return { margin, pieces: [i === 0 ? margin : lineBreak, ...pieces] };
  });
}
