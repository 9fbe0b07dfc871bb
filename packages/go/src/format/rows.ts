/** What a pair of brackets holds, which decides how its lines are indented and aligned. */
export type Holding = "block" | "literal" | "struct" | "values" | "types" | "arguments" | "other";

/** A line of a file. One that starts a raw string or a block comment runs to the end of that. */
export class Row {
  /** Its line comment. */
  comment = "";
  indent = 0;
  /** The brackets that it is an item of. There are none at the top level, or if it goes on with the row before. */
  holding: Holding | undefined = undefined;
  /** It starts by closing a bracket, or is not the first row of its statement. */
  continues = false;
  /** It is in no bracket. */
  isTopLevel = false;
  /** It ends in an operator or a dot. */
  isUnfinished = false;
  /** It ends in a later line. */
  isOpen = false;
  /** The parts of its code that are aligned with those of its neighbours, if there are any. */
  cells: string[] | undefined = undefined;

  constructor(
    public code: string,
    public followsBlank: boolean,
  ) {}
}
