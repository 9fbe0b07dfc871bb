import {
  capture,
  type Children,
  type ContentOutputFile,
  createComponent,
  Dependency,
  isComponentCreator,
  type Refkeyable,
  refuse,
  RENDERABLE,
  type SymbolDependency,
} from "@pewter-js/core";
import type { Files } from "./files.js";
import type { Document } from "./model/document.js";
import { END, type Entry, hasContent, Section } from "./model/section.js";
import { type CommentKind, commentOf, formOf, isDocstring } from "./print/comment.js";
import { printAlone } from "./print/file.js";
import { listOf, type ListOptions } from "./print/list.js";
import { sectionContent } from "./print/section-content.js";
import type { Syntax } from "./syntax/syntax.js";
import { closerOf } from "./template/brackets.js";
import { fill, type Filled, type Values } from "./template/fill.js";

/** Writes part of the output. It may use the writer that it is given, or the one that it was passed to. */
export type Body<W> = (w: W) => unknown;

/** What the writers of one file share. */
export interface Origin<State> {
  document: Document;
  /** Makes another writer with the same helpers. */
  create(section: Section): unknown;
  files?: Files<State>;
  /** Prints the whole file, if that takes more than the file itself. */
  print?(): ContentOutputFile;
}

/** An element is a function too. */
function isBody<W>(content: Children | Body<W>): content is Body<W> {
  return typeof content === "function" && !isComponentCreator(content);
}

/** The brackets in a child cannot be seen, and would be left open. */
function checkOpening(opening: Children): string {
  if (typeof opening === "string") return opening;
  return refuse('What opens a block or list must be a string.\nPass the rest as a value, as in "$head {".');
}

function checkCount(count: number, method: string): number {
  if (Number.isInteger(count) && count >= 0) return count;
  return refuse(`\`${method}\` needs a whole number that is not negative, but was given ${String(count)}.`);
}

/** Writes code line by line. It is also a child, anywhere in a tree or in another writer. */
export class Writer<State = unknown> {
  readonly #origin: Origin<State>;
  readonly #document: Document;
  /** What it prints. */
  readonly #home: Section;
  /** Where it writes: its home, except in a body. */
  #current: Section;

  /** @internal */
  constructor(origin: Origin<State>, section: Section) {
    this.#origin = origin;
    this.#document = origin.document;
    this.#home = this.#current = section;
  }

  /** Its syntax. */
  get syntax(): Syntax {
    return this.#document.options.syntax;
  }

  /** The namespace of its file, such as a Java package, or else an empty string. */
  get namespace(): string {
    return this.#document.options.namespace ?? "";
  }

  /** The set that its file is in: the way to other files, and to the shared state. */
  get files(): Files<State> {
    return (
      this.#origin.files ??
      refuse("This writer is in no set of files.\nOpen it with `createFiles().open(path)`.")
    );
  }

  #add(...entries: Entry[]): this {
    this.#document.open(this.#current).entries.push(...entries);
    return this;
  }

  #addFilled({ entries }: Filled, endsLine: boolean): this {
    const target = this.#document.open(this.#current).entries;
    for (const entry of entries) target.push(entry);
    if (endsLine) target.push(END);
    return this;
  }

  /** Calls `body`, with this writer turned to `section`. */
  #within(section: Section, body: Body<this>): Section {
    if (!isBody<this>(body))
      refuse("A body must be a function that writes.\nPut an element in one, as in () => w.line(<A />).");
    const [outer, target] = [this.#current, this.#document.open(section)];
    const { depth, entries } = target;
    const count = entries.length;
    this.#current = section;
    try {
      const result = body(this);
      if (result instanceof Promise)
        refuse("A body cannot be async.\nAwait first, or write to a `fork` later.");
      if (entries.length === count && (typeof result === "string" || isComponentCreator(result)))
        refuse("A body returned content and wrote none.\nWrite it, as in () => w.line(…).");
    } finally {
      this.#current = outer;
    }
    if (target.depth !== depth)
      refuse("`indent` and `dedent` are not balanced in a body.\nMatch each with the other.");
    return section;
  }

  #block(opening: Filled, body: Body<this>): this {
    const { syntax } = this;
    const closer = closerOf(opening.tail, syntax);
    const filler = opening.tail.trimEnd().endsWith(":") ? syntax.emptyBlock : undefined;
    const section = new Section(-1);
    this.#addFilled(opening, true).#add({ kind: "block", body: section, closer, filler });
    this.#within(section, body);
    return this;
  }

  /** Writes on the current line. `content` is a template, or any child. */
  write(content: Children, values?: Values): this {
    const filled = fill(content, values, this.syntax);
    return this.#addFilled(filled, filled.endsLine);
  }

  /** Writes, and ends the line. */
  line(content?: Children, values?: Values): this {
    return this.#addFilled(fill(content, values, this.syntax), true);
  }

  /** Writes `text` exactly: none of its lines is indented or trimmed. */
  raw(text: string): this {
    if (typeof text !== "string") refuse(`\`raw\` needs a string, but was given ${String(text)}.`);
    const lines = text.replace(/\r?\n$/, "");
    if (lines !== "") this.#add({ kind: "raw", text: lines });
    return lines === text ? this : this.#add(END);
  }

  /** Leaves blank lines between what is before and after. They do not add up, and none starts or ends a block or file. */
  blank(count = 1): this {
    return this.#add({ kind: "blank", count: checkCount(count, "blank") });
  }

  /** If `condition` holds, writes on the current line or calls a body. */
  when(condition: unknown, body: Body<this>): this;
  when(condition: unknown, content: Children, values?: Values): this;
  when(condition: unknown, content: Children | Body<this>, values?: Values): this {
    if (!condition) return this;
    if (!isBody<this>(content)) return this.write(content, values);
    this.#within(this.#current, content);
    return this;
  }

  /** Writes a line, indents what `body` writes, and closes the brackets that end the line's template. */
  block(opening: string, body: Body<this>): this;
  block(opening: string, values: Values, body: Body<this>): this;
  block(opening: string, second: Values | Body<this>, third?: Body<this>): this {
    const [values, body] = typeof second === "function" ? [undefined, second] : [second, third];
    if (!body) refuse("A block has no body.\nGive it a function that writes one.");
    return this.#block(fill(checkOpening(opening), values, this.syntax), body);
  }

  /** Adds to the line before, as in `})()`. With a body, that line opens another block, as in `} else {`. */
  append(content: Children, body?: Body<this>): this;
  append(content: Children, values: Values, body?: Body<this>): this;
  append(content: Children, second?: Values | Body<this>, third?: Body<this>): this {
    const [values, body] = typeof second === "function" ? [undefined, second] : [second, third];
    const filled = fill(body ? checkOpening(content) : content, values, this.syntax);
    this.#add({ kind: "rejoin" });
    return body ? this.#block(filled, body) : this.#addFilled(filled, true);
  }

  #shift(levels: number): this {
    const section = this.#document.open(this.#current);
    if (section.depth + levels < section.floor)
      refuse(
        "`dedent` has no `indent` to match.\nA fork or tag cannot step out of the indentation of its place.",
      );
    section.depth += levels;
    section.entries.push({ kind: "shift", levels });
    return this;
  }

  /** Indents the lines that follow by some levels, or those that a body writes by one. */
  indent(levels: number | Body<this> = 1): this {
    if (typeof levels !== "function") return this.#shift(checkCount(levels, "indent"));
    this.#shift(1).#within(this.#current, levels);
    return this.#shift(-1);
  }

  /** Takes back levels of indentation. */
  dedent(levels = 1): this {
    return this.#shift(-checkCount(levels, "dedent"));
  }

  /** Writes `opening`, the items and the closing brackets. The line goes on after them. */
  list(opening: string, items: Iterable<Children>, options: ListOptions = {}): this {
    const child = listOf(items, options, this.syntax.indent);
    const closer = closerOf(checkOpening(opening), this.syntax);
    return this.write(opening).#add({ kind: "child", child }).write(closer);
  }

  #comment(kind: CommentKind, text: Children | Body<this>, values: Values | undefined): this {
    const form = formOf(this.syntax, kind);
    let [content, body]: [Children, Section | undefined] = [undefined, undefined];
    if (isBody<this>(text)) body = this.#within(new Section(), text);
    else if (values) (body = new Section()).entries = fill(text, values, this.syntax).entries;
    else if (text === 0 || (typeof text === "string" ? text.trim() : text)) content = text;
    else return this;
    if (body) content = sectionContent(this.#document, body, "part");
    const template = values && typeof text === "string" ? text : undefined;
    const child = commentOf({ content, template }, kind, form);
    return this.#add({ kind: "child", child, role: isDocstring(form) ? "docstring" : "comment", body }, END);
  }

  /** Writes a comment that no text can end early, and ends the line. Empty text writes nothing. */
  comment(body: Body<this>): this;
  comment(text: Children, values?: Values): this;
  comment(text: Children | Body<this>, values?: Values): this {
    return this.#comment("comment", text, values);
  }

  /** `comment`, for documentation. */
  docs(body: Body<this>): this;
  docs(text: Children, values?: Values): this;
  docs(text: Children | Body<this>, values?: Values): this {
    return this.#comment("docs", text, values);
  }

  #writerFor(section: Section): this {
    // `create` makes writers of the class that this one has.
    return this.#origin.create(section) as this;
  }

  /** A writer for this place, with its indentation, to write to at any time. */
  fork(): this {
    const section = new Section();
    return this.#add(section).#writerFor(section);
  }

  /**
   * The writer for a named place in the file. The first call without a body puts the place here.
   * A body writes to the tag whether it has a place yet or not.
   */
  tag(name: string, body?: Body<this>): this {
    const tag = this.#document.tag(name);
    if (body !== undefined) this.#within(tag.section, body);
    else if (!tag.isPlaced) {
      this.#add(tag.section);
      tag.isPlaced = true;
      this.#document.run?.onWithdraw(() => (tag.isPlaced = false));
    }
    return this.#writerFor(tag.section);
  }

  /** Whether anything has been written to the tag, or without one to this writer. */
  hasContent(tag?: string): boolean {
    const section = tag === undefined ? this.#home : this.#document.tags.get(tag)?.section;
    return section !== undefined && hasContent(section, this.#document.run !== undefined);
  }

  /** Calls `body` when the writer is printed, after all else is written. What it writes goes here. */
  defer(body: Body<this>): this {
    if (!isBody<this>(body)) refuse("`defer` needs a function that writes.");
    const section = new Section();
    this.#add(section);
    this.#document.deferrals.add(() => this.#within(section, body), this.#document.run);
    return this;
  }

  /** Puts the file's imports here, and not at the top. */
  imports(): this {
    return this.#add({ kind: "imports" });
  }

  /** Imports what the refkeys mean without printing them, as for a Rust trait. */
  use(...refkeys: Refkeyable[]): this {
    return this.#add({ kind: "silent", child: () => capture(refkeys) });
  }

  /** Records that the file needs a package. Further properties are kept. */
  dependency<D extends SymbolDependency>(dependency: D): this {
    if (typeof dependency?.name !== "string" || typeof dependency.version !== "string")
      refuse("A dependency needs a `name` and a `version`, both strings.");
    return this.#add({ kind: "silent", child: createComponent(Dependency, dependency) });
  }

  #print(): ContentOutputFile {
    const whole = this.#home === this.#document.root ? this.#origin.print?.() : undefined;
    return whole ?? printAlone(this.#document, this.#home);
  }

  /** The packages that it needs, by `dependency` or by its references. */
  dependencies(): SymbolDependency[] {
    return this.#print().dependencies ?? [];
  }

  /** Its text. Writing can go on afterwards. */
  toString(): string {
    return this.#print().contents;
  }

  /** Its content as a child, less the last line break. */
  [RENDERABLE](): Children {
    return sectionContent(this.#document, this.#home, "part");
  }

  /** @internal Tells Vue not to wrap it in a proxy, which has no private fields. */
  get __v_skip(): true {
    return true;
  }
}
