import { extname } from "pathe";
import type { Children } from "../../elements/children.js";
import type { ComponentDefinition } from "../../elements/component.js";
import { hardline } from "../../elements/intrinsics.js";
import { Branch } from "../../elements/primitives.js";
import { overrideOptions } from "../../print/print-text.js";
import { provideContext, useContext } from "../../running/context.js";
import { running } from "../../running/frame.js";
import { onCleanup } from "../../running/owner.js";
import { ScopeContext, useScope } from "../../symbols/contexts.js";
import {
  ExcerptContext,
  SourceDirectoryContext,
  SourceFileContext,
} from "../../symbols/files/file-contexts.js";
import type { Language } from "../../symbols/files/language.js";
import { BasicScope, type OutputScope } from "../../symbols/scopes/output-scope.js";
import type { Refkey } from "../../keys/refkey.js";
import type { EmbedTarget, FileAttributes, PrintTreeOptions } from "../../output/output-types.js";
import { Notice } from "./comment.js";
import { useFormatOptions } from "./format-options.js";
import { outputPath } from "./paths.js";
import { withSafeFileName } from "./safe-path.js";

/** The props that every language's `SourceFile` has. */
export interface FileProps extends PrintTreeOptions {
  /** Its path from the directory around it. */
  path: string;
  /** `path` is a name from data, plus an extension: make it legal on every system, and distinct from the others. */
  safeName?: boolean;
  /** Write it only if it does not exist. After that it is the user's. */
  writeOnce?: boolean;
  /** Make it executable. */
  executable?: boolean;
  /** Start it with a `Notice`, after any header. */
  notice?: boolean;
  /** `false` lets it be written although it does not parse, as a template may not. */
  checkSyntax?: boolean;
  children?: Children;
}

/** What a language decides about its files. */
export interface FileKind extends PrintTreeOptions {
  /** Its path, where the language makes another of the given one. */
  path?: string;
  /** With `safeName`: the path that the language makes of a given one. It is also asked for other names, where two clash. */
  safePath?(given: string): string;
  /** A label for what it holds. It is passed on to the output. Defaults to its extension, without the dot. */
  filetype?: string;
  /** Goes first, on a line of its own. */
  header?: Children;
  /** Decides how names and references are written in it. */
  language?: Language;
  /** Makes its top-level scope. With a language, the default is a `BasicScope`. */
  createScope?(file: SourceFileContext, parent: OutputScope | undefined): OutputScope;
  /** Prints its refkeys, in place of a language. */
  reference?: ComponentDefinition<{ refkey: Refkey }>;
  /** Start it with a `Notice`, after any header. */
  notice?: boolean;
  children?: Children;
}

/** The props of `SourceFile`. */
export interface SourceFileProps extends FileProps, Omit<FileKind, "path" | "safePath"> {}

function attributesOf({ writeOnce, executable }: FileProps, language?: Language): FileAttributes {
  const comments = language?.comments;
  const attributes: FileAttributes = {};
  if (writeOnce) attributes.writeOnce = writeOnce;
  if (executable) attributes.executable = executable;
  if (comments) attributes.comments = comments;
  return attributes;
}

function enterScope(kind: FileKind, file: SourceFileContext): void {
  const scope =
    kind.createScope?.(file, useScope()) ?? (file.language && new BasicScope(file.path, useScope()));
  if (!scope) return;
  scope.file = file;
  scope.language = file.language;
  file.scope = scope;
  onCleanup(scope);
  provideContext(ScopeContext, scope);
}

const mayHaveTop = (kind: FileKind): boolean => "header" in kind || "notice" in kind;

function topOf(props: SourceFileProps, kind: FileKind): Children {
  const { header } = "header" in kind ? kind : props;
  const notice = kind.notice ?? props.notice;
  return [header !== undefined && [header, hardline], notice && [Notice, hardline, hardline]];
}

const unchanged = (name: string): string => name;

/** To be called in a thunk: it reads props and provides context. */
export function openFile(props: SourceFileProps, kind: FileKind = props, extra?: FileAttributes): Children {
  const name = kind.path ?? props.path;
  if (!props.safeName || useContext(ExcerptContext)) return fileAt(outputPath(name), props, kind, extra);
  const legalize = kind.language?.legalFileName ?? unchanged;
  return withSafeFileName(name, kind.safePath ?? unchanged, legalize, (path) =>
    fileAt(path, props, kind, extra),
  );
}

function fileAt(path: string, props: SourceFileProps, kind: FileKind, extra?: FileAttributes): Children {
  const { reference, language } = kind;
  const givenName = props.safeName ? props.path : undefined;
  const filetype = kind.filetype ?? (extname(path).slice(1) || "text");
  const context: SourceFileContext = { path, filetype, reference, language, scope: undefined, givenName };
  if (useContext(ExcerptContext)) context.isExcerpt = true;
  const parent = useContext(SourceDirectoryContext);
  const options = overrideOptions(overrideOptions(useFormatOptions(), props), kind);
  const attributes = extra ? { ...attributesOf(props, language), ...extra } : attributesOf(props, language);
  const checkSyntax = props.checkSyntax !== false && language?.checkSyntax;
  const { call } = running;
  parent?.addContent(context);
  provideContext(SourceFileContext, context);
  enterScope(kind, context);

  return new Branch(
    (children) => ({
      kind: "file",
      context,
      parent,
      options,
      attributes,
      checkSyntax,
      call,
      children,
    }),
    [mayHaveTop(kind) || mayHaveTop(props) ? () => topOf(props, kind) : undefined, () => kind.children],
  );
}

/** A file of the output. */
export function SourceFile(props: SourceFileProps): Children {
  return () => openFile(props);
}

/** For a language's own `SourceFile`: the file that the user's `props` describe, with what `kind` says in their place. */
export function fileOfKind(props: FileProps, kind: FileKind): Children {
  return () => openFile(props, kind);
}

/** The props of `Embed`. */
export interface EmbedProps extends EmbedTarget, Omit<PrintTreeOptions, "insertFinalNewLine" | "endOfLine"> {
  /** The hand-written file's path from the directory around it. */
  path: string;
  children?: Children;
}

/** Generated content in a hand-written file, under its comment `pewter: HOOK`. The rest of the file is not touched. */
export function Embed(props: EmbedProps): Children {
  return () => {
    const { path, hook, encoding } = props;
    const options = { ...overrideOptions({}, props), insertFinalNewLine: false };
    const file = { ...options, path, filetype: "embed", children: () => props.children };
    return openFile(file, file, { embed: encoding ? { hook, encoding } : { hook } });
  };
}
