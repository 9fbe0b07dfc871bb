import { shallowReactive } from "@vue/reactivity";
import type { ComponentDefinition } from "../../elements/component.js";
import { type ComponentContext, createNamedContext } from "../../elements/create-context.js";
import { onCleanup } from "../../running/owner.js";
import { untrack } from "../../running/untrack.js";
import type { Language } from "./language.js";
import type { OutputScope } from "../scopes/output-scope.js";
import type { Refkey } from "../../keys/refkey.js";
import { type ContextKey, useContext } from "../../running/context.js";

/** The file that a component is in. */
export interface SourceFileContext {
  /** The whole path from the root of the output. */
  path: string;
  /** The `filetype` that it was given. */
  filetype: string;
  /** The component that prints its refkeys, if it has one in place of a language. */
  reference?: ComponentDefinition<{ refkey: Refkey }>;
  /** Its language. */
  language?: Language;
  /** Its top-level scope, if it has one of its own. */
  scope?: OutputScope;
  /** For a file with `safeName`: its `path` prop. */
  givenName?: string;
  /** It is shown inside another file, as an `excerpt`, and is not written. */
  isExcerpt?: boolean;
}

/** Provided by `SourceFile`. */
export const SourceFileContext: ComponentContext<SourceFileContext> = createNamedContext("SourceFile");

/** A `CopyFile`, as its directory lists it. */
export interface CopyFileContext {
  /** The whole path from the root of the output. */
  path: string;
  /** The file to copy. */
  sourcePath: string;
}

/** What a directory can hold. */
export type DirectoryEntry = SourceDirectoryContext | SourceFileContext | CopyFileContext;

/** The directory that a component is in. */
export interface SourceDirectoryContext {
  /** The whole path from the root of the output. */
  readonly path: string;
  /** The directory element around it. */
  readonly parent: SourceDirectoryContext | undefined;
  /** What it holds, as a reactive array. */
  readonly contents: DirectoryEntry[];
  /** Lists `entry` for as long as the running component lives. */
  addContent(entry: DirectoryEntry): void;
}

/** Provided by `Output` and `SourceDirectory`. */
export const SourceDirectoryContext: ComponentContext<SourceDirectoryContext> =
  createNamedContext("SourceDirectory");

export class Directory implements SourceDirectoryContext {
  readonly #entries = new Set<DirectoryEntry>();
  /** Exists only once someone has asked for it. */
  #observed: DirectoryEntry[] | undefined;

  constructor(
    readonly path: string,
    readonly parent: SourceDirectoryContext | undefined,
    readonly isOutput = false,
  ) {}

  get contents(): DirectoryEntry[] {
    return (this.#observed ??= shallowReactive([...this.#entries]));
  }

  get isObserved(): boolean {
    return this.#observed !== undefined;
  }

  addContent(entry: DirectoryEntry): void {
    this.#entries.add(entry);
    this.#observed?.push(entry);
    onCleanup(() => {
      this.#entries.delete(entry);
      this.#observed?.splice(this.#observed.lastIndexOf(entry), 1);
    });
  }

  /** Puts the entries in the order of the tree, which reruns may have upset. */
  reorder(inTree: DirectoryEntry[]): void {
    const { contents } = this;
    const ordered = [...new Set([...inTree, ...this.#entries])].filter((entry) => this.#entries.has(entry));
    untrack(() => ordered.forEach((entry, i) => (contents[i] = entry)));
  }
}

/** True within an `excerpt`. */
export const ExcerptContext: ContextKey<boolean> = { default: false };

/** The directory that the output's paths start with: the `basePath` of an `Output` at the root, and else `./`. */
export function useOutputRoot(): string {
  let top = useContext(SourceDirectoryContext);
  while (top?.parent) top = top.parent;
  return top instanceof Directory && top.isOutput ? top.path : "./";
}
