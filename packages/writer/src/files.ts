import {
  type Children,
  type ComponentDefinition,
  type ContentOutputFile,
  createComponent,
  type FileProps,
  mapJoin,
  refuse,
  RENDERABLE,
  SourceFile,
} from "@pewter-js/core";
import { normalize } from "pathe";
import { resolveSyntax, rootWriter, type WriterOptions, type WriterWith } from "./create-writer.js";
import { Deferrals, Run } from "./model/deferrals.js";
import { Document } from "./model/document.js";
import { hasContent } from "./model/section.js";
import { Signal } from "./model/signal.js";
import { formatOf, printAmong, sourceFileProps } from "./print/file.js";
import { afterDeferrals, sectionContent } from "./print/section-content.js";
import { syntaxOf } from "./syntax/by-extension.js";
import type { Helpers } from "./syntax/syntax.js";
import type { Writer } from "./writer.js";

/** Options of a file, for the first time that it is opened. */
export interface FileOptions<H extends Helpers = Record<never, never>>
  extends WriterOptions<H>, Pick<FileProps, "writeOnce" | "executable" | "notice"> {
  /** The `SourceFile` of a language's package, which then sees to names and imports. */
  component?: ComponentDefinition<FileProps>;
}

interface OpenFile<State> {
  options: FileOptions<Helpers>;
  document: Document;
  writer: Writer<State>;
}

function elementOf({ options, document }: OpenFile<unknown>): Children {
  const { component, writeOnce, executable, notice } = options;
  const props = { ...sourceFileProps(document), writeOnce, executable, notice };
  if (!component) return createComponent(SourceFile, props);
  const children = sectionContent(document, document.root, "part");
  return createComponent(component, {
    ...formatOf(document),
    path: props.path,
    writeOnce,
    executable,
    notice,
    children,
  });
}

function checkSame(
  path: string,
  { options, document }: OpenFile<unknown>,
  again: FileOptions<Helpers>,
): void {
  const { syntax } = document.options;
  const first = new Map(Object.entries({ ...syntax, ...options, ...document.options, syntax: syntax.name }));
  for (const [key, value] of Object.entries({ ...again, syntax: again.syntax?.name })) {
    if (value === undefined || value === (first.get(key) ?? false)) continue;
    refuse(
      `${path} is already open with another \`${key}\`.\nGive a file's options when it is first opened.`,
    );
  }
  if (again.syntax?.helpers && again.syntax.helpers !== syntax.helpers)
    refuse(`${path} is already open with other helpers.\nDefine its syntax once, and use that each time.`);
}

/** Files that are written with writers. It is a tree: render it, export it from a generator, or put it in JSX. */
export class Files<State = unknown> {
  readonly #files = new Map<string, OpenFile<State>>();
  readonly #deferrals = new Deferrals();
  readonly #signal = new Signal();

  /** @internal */
  constructor(
    /** What all its writers share. */
    public state: State,
  ) {}

  /** The writer for a path: a new one the first time, and the same after that. */
  open<H extends Helpers = Record<never, never>>(
    path: string,
    options?: FileOptions<H>,
  ): WriterWith<H, State>;
  open(given: string, options: FileOptions<Helpers> = {}): Writer<State> {
    if (typeof given !== "string" || given === "")
      refuse(`A file needs a path, but was given "${String(given)}".`);
    const path = normalize(given);
    const known = this.#files.get(path);
    if (known) checkSame(path, known, options);
    return (known ?? this.#create(path, options)).writer;
  }

  #create(path: string, options: FileOptions<Helpers>): OpenFile<State> {
    const syntax = resolveSyntax(options, syntaxOf(path));
    const { namespace = syntax.imports?.namespaceOf?.(path), printWidth, endOfLine } = options;
    const document = new Document({ syntax, path, namespace, printWidth, endOfLine }, this.#deferrals);
    const print = (): ContentOutputFile => printAmong(elementOf(file), this.#tree(file));
    const file = { options, document, writer: rootWriter({ document, files: this, print }, syntax.helpers) };
    this.#files.set(path, file);
    this.#signal.notify();
    Run.active?.onWithdraw(() => {
      if (hasContent(document.root, false)) return;
      this.#files.delete(path);
      this.#signal.notify();
    });
    return file;
  }

  #tree(except?: OpenFile<State>): Children {
    const each = (): OpenFile<State>[] => {
      this.#signal.watch();
      return [...this.#files.values()].filter((file) => file !== except);
    };
    return afterDeferrals(this.#deferrals, () => mapJoin(each, elementOf, { joiner: "" }));
  }

  /** Its files, in the order that they were first opened. */
  [RENDERABLE](): Children {
    return this.#tree();
  }

  /** @internal Tells Vue not to wrap it in a proxy, which has no private fields. */
  get __v_skip(): true {
    return true;
  }
}

/** A new set of files, with `state` for its writers to share. */
export function createFiles<State = Record<string, unknown>>(state?: State): Files<State>;
export function createFiles(state: unknown = {}): Files {
  return new Files(state);
}
