import { refuse } from "@pewter-js/core";
import { Document } from "./model/document.js";
import type { Section } from "./model/section.js";
import { generic } from "./syntax/by-extension.js";
import type { Helpers, Syntax } from "./syntax/syntax.js";
import { type Origin, Writer } from "./writer.js";

/** Options of a writer. */
export interface WriterOptions<H extends Helpers = Record<never, never>> {
  /** Its language. Defaults to `generic`, or for a file to what its extension says. */
  syntax?: Syntax<H>;
  /** One level of indentation, in place of the syntax's. */
  indent?: string;
  /** What to do about ambiguous indentation, in place of the syntax's choice. */
  ambiguousIndent?: Syntax["ambiguousIndent"];
  /** The namespace whose names need no import. For a file, the syntax works it out from the path. */
  namespace?: string;
  /** The column that lists break at. Defaults to 80. In a tree, the file decides. */
  printWidth?: number;
  /** The line ending. Defaults to `"lf"`. In a tree, the file decides. */
  endOfLine?: "lf" | "crlf";
}

/** A writer with the helpers of its syntax as methods. */
export type WriterWith<H extends Helpers, State = unknown> = Writer<State> & {
  [Name in keyof H]: H[Name] extends (w: never, ...args: infer Args) => infer Result
    ? (...args: Args) => Result extends void | Writer ? WriterWith<H, State> : Result
    : never;
};

/** The syntax that `options` ask for. */
export function resolveSyntax(options: WriterOptions<Helpers>, fallback: Syntax): Syntax<Helpers> {
  const { syntax = fallback } = options;
  if (typeof syntax?.name !== "string")
    refuse(`${String(syntax)} is not a syntax.\nImport one, such as \`rust\`, or give yours a \`name\`.`);
  const { indent = syntax.indent, ambiguousIndent = syntax.ambiguousIndent } = options;
  if (indent !== undefined && (typeof indent !== "string" || /[\r\n]/.test(indent)))
    refuse(`\`indent\` must be a string on one line, such as "    ", but it is ${JSON.stringify(indent)}.`);
  const choice = String(ambiguousIndent ?? "error");
  if (!(typeof ambiguousIndent === "number" ? /^\d+$/ : /^(?:error|ignore|keep)$/).test(choice))
    refuse(`\`ambiguousIndent\` cannot be ${choice}.\nUse "error", "ignore", "keep" or a number of spaces.`);
  const isSame = indent === syntax.indent && ambiguousIndent === syntax.ambiguousIndent;
  return isSame ? syntax : { ...syntax, indent, ambiguousIndent };
}

const classes = new WeakMap<Helpers, typeof Writer>();

/** Helpers go on a prototype, so that a fork costs the same however many there are. */
function classWith(helpers: Helpers): typeof Writer {
  const known = classes.get(helpers);
  if (known) return known;
  class WriterWithHelpers<State> extends Writer<State> {}
  for (const [name, helper] of Object.entries(helpers)) {
    if (name in Writer.prototype)
      refuse(`The helper "${name}" would hide a writer's own member.\nRename it.`);
    const value = function (this: Writer, ...args: never[]): unknown {
      const result = helper(this, ...args);
      return result === undefined ? this : result;
    };
    Object.defineProperty(WriterWithHelpers.prototype, name, { value });
  }
  classes.set(helpers, WriterWithHelpers);
  return WriterWithHelpers;
}

/** The writer for the whole of a document. */
export function rootWriter<State>(shared: Omit<Origin<State>, "create">, helpers?: Helpers): Writer<State> {
  const Class = helpers ? classWith(helpers) : Writer;
  const create = (section: Section): Writer<State> => new Class(origin, section);
  const origin: Origin<State> = { ...shared, create };
  return create(shared.document.root);
}

/** A new writer. `toString()` gives its text, and it is a child anywhere in a tree. */
export function createWriter<H extends Helpers = Record<never, never>>(
  options?: WriterOptions<H>,
): WriterWith<H>;
export function createWriter(options: WriterOptions<Helpers> = {}): Writer {
  const { namespace, printWidth, endOfLine } = options;
  const syntax = resolveSyntax(options, generic);
  return rootWriter({ document: new Document({ syntax, namespace, printWidth, endOfLine }) }, syntax.helpers);
}
