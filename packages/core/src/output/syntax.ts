/** How a language writes comments. One of the two forms is enough. */
export interface CommentSyntax {
  /** What starts a comment that runs to the end of the line, such as `#`. */
  line?: string;
  /** What opens and closes a comment, such as `<!--` and `-->`. */
  block?: readonly [open: string, close: string];
}

/** A place where a text does not parse. */
export interface SyntaxFault {
  /** What the parser says. */
  message: string;
  /** Where, in UTF-16 code units from the start of the text. */
  offset: number;
}

/** Parses the text of the file at `path`, and returns its faults. */
export type SyntaxCheck = (text: string, path: string) => SyntaxFault[];
