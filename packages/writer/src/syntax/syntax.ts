import type { Writer } from "../writer.js";

/** How a comment is written: with a `prefix` on each line, between `open` and `close`, or both. */
export interface CommentForm {
  /** Starts the comment, such as `/**`. */
  open?: string;
  /** Starts each line, such as `#`. A space follows it. */
  prefix?: string;
  /** Ends the comment. If it equals `open`, the comment is taken for a docstring. */
  close?: string;
  /** Makes text harmless in the comment. By default a space is put into each `open` and `close` in it. */
  escape?(text: string): string;
  /** Finds what a tool would obey in the comment's text. In data, a backslash goes after its first character. */
  directives?: RegExp;
}

/** A name that a file needs from elsewhere. */
export interface ImportedName {
  /** Where it is declared. */
  namespace: string;
  /** What it is called there. */
  name: string;
  /** What it is called in this file, if that differs. */
  alias: string | undefined;
}

/** How a language reaches names in other files. */
export interface ImportContainer {
  /** The namespace of a file. Without this each file is its own, and is named by a relative path such as `./a.h`. */
  namespaceOf?(path: string): string;
  /** The statement that imports a name. Statements are sorted, and printed once each. Without this, names are qualified. */
  statement?(imported: ImportedName): string;
  /** The full name, for where a name is not or cannot be imported. */
  qualify?(namespace: string, name: string): string;
  /** `statement` can bind an alias. If not, a name that is taken is qualified. */
  aliases?: boolean;
  /** Imports go first, but below the lines that match this, such as `package`, if only comments are above those. */
  after?: RegExp;
  /** Names that text may use without an import, and that no import may therefore hide. */
  builtins?: readonly string[];
}

/** Functions that become methods of a writer. Each gets the writer first. */
export type Helpers = Record<string, (w: Writer, ...args: never[]) => unknown>;

/** What a writer knows about a language. To change one, spread it into another. */
export interface Syntax<H extends Helpers = Record<never, never>> {
  /** The language's name. A file imports only from files whose syntax has the same. */
  name: string;
  /** One level of indentation. By default that of the file, which is two spaces unless it is set. */
  indent?: string;
  /** What a block closes, and with what. Defaults to `{}`, `[]`, `()` and `<>`. */
  brackets?: Readonly<Record<string, string>>;
  /** Fills a block whose opening line ends in a colon and whose body has no code, as `pass` does. */
  emptyBlock?: string;
  /**
   * Finds placeholders. The name is the first group that took part, or else the whole match.
   * A match with a group called `literal` is an escape, and prints that group.
   */
  placeholder?: RegExp;
  /** The key of a placeholder's value, if that is not its name. */
  placeholderKey?(name: string): string;
  /**
   * For a template whose first line gives no margin, and whose others are all indented. `"ignore"` lines them
   * up with the first, a number indents them by that many spaces, and `"keep"` leaves them. Defaults to `"error"`.
   */
  ambiguousIndent?: "error" | "ignore" | "keep" | number;
  /** How `comment` writes. By default as the file's language does. */
  comment?: CommentForm;
  /** How `docs` writes. Defaults to `comment`. */
  docs?: CommentForm;
  /** The words that a declaration may not be called. With this, declared names are made into identifiers. */
  keywords?: readonly string[];
  /** How names in other files are reached. Without this they are printed as they are. */
  imports?: ImportContainer;
  /** More methods for its writers. One that returns nothing returns the writer. */
  helpers?: H;
}

/** Returns `syntax`, with the types of its helpers worked out. */
export function defineSyntax<H extends Helpers = Record<never, never>>(
  syntax: Syntax<H> & { helpers?: Helpers },
): Syntax<H> {
  return syntax;
}
