import { reactive } from "@vue/reactivity";
import { changed, observe } from "../../reactive/observe.js";
import type { Binder } from "./binder.js";
import { useBinder } from "../contexts.js";
import type { SourceFileContext } from "../files/file-contexts.js";
import { identityOf } from "../../keys/identity.js";
import type { Language } from "../files/language.js";
import type { OutputSymbol } from "../output-symbol.js";
import { OutputDeclarationSpace, type OutputSpace, tableFor } from "./symbol-table.js";

/** Options of a scope. */
export interface OutputScopeOptions {
  /** Anything that the generator wants to remember about it. */
  metadata?: Record<string, unknown>;
  /** Defaults to the binder in context. */
  binder?: Binder;
  /** Makes it a member scope: what is declared in it becomes a member of this symbol. */
  ownerSymbol?: OutputSymbol;
  /** Defaults to the parent's language. */
  language?: Language;
}

const NO_OPTIONS: OutputScopeOptions = {};

/** A region of generated code in which names mean something. A language subclasses it to name its spaces. */
export abstract class OutputScope {
  /** The keys of the spaces that scopes of this class have, such as types and values. */
  static readonly declarationSpaces: readonly string[] = [];

  /** The scope around it. */
  readonly parent: OutputScope | undefined;
  /** The binder that it belongs to. */
  readonly binder: Binder | undefined;
  /** The file that it is in. `SourceFile` sets it on its own scope, as it does `language`. */
  file: SourceFileContext | undefined;
  /** The language of the symbols in it. */
  language: Language | undefined;
  /** @internal The spaces that have been used so far. */
  tables: OutputDeclarationSpace[] | undefined = undefined;
  readonly #keys: readonly string[];
  readonly #options: OutputScopeOptions;
  #name: string;
  #metadata: Record<string, unknown> | undefined = undefined;
  /** A list, until someone asks for them. */
  #children: OutputScope[] | Set<OutputScope> | undefined = undefined;

  constructor(name: string, parent: OutputScope | undefined, options = NO_OPTIONS) {
    this.parent = parent;
    this.binder = options.binder ?? parent?.binder ?? useBinder();
    this.file = parent?.file;
    this.language = options.language ?? parent?.language;
    this.#keys = new.target.declarationSpaces;
    this.#options = options;
    this.#name = name;
    if (parent) parent.#adopt(this);
  }

  #adopt(child: OutputScope): void {
    const children = this.#children;
    if (!children) this.#children = [child];
    else if (Array.isArray(children)) children.push(child);
    else {
      children.add(child);
      changed(this, "children");
    }
  }

  get #childSet(): Set<OutputScope> {
    return this.#children instanceof Set ? this.#children : (this.#children = new Set(this.#children));
  }

  /** Its name, for debugging and for languages with namespaces. Reactive. */
  get name(): string {
    observe(this, "name");
    return this.#name;
  }

  set name(name: string) {
    this.#name = name;
    changed(this, "name");
  }

  /** A number that nothing else has. It differs between runs. */
  get id(): number {
    return identityOf(this);
  }

  /** A reactive bag for the generator's own use. */
  get metadata(): Record<string, unknown> {
    return (this.#metadata ??= reactive(this.#options.metadata ?? {}));
  }

  /** The scopes directly inside it. Reactive. */
  get children(): ReadonlySet<OutputScope> {
    observe(this, "children");
    return this.#childSet;
  }

  /** The symbol whose members it declares, if it is a member scope. */
  get ownerSymbol(): OutputSymbol | undefined {
    const owner = this.#options.ownerSymbol;
    return owner?.movedTo ?? owner;
  }

  /** Whether it has an `ownerSymbol`. */
  get isMemberScope(): boolean {
    return this.#options.ownerSymbol !== undefined;
  }

  /** Whether the scopes inside it see its names. The methods of a Python class do not see those of its body. */
  get reachesInnerScopes(): boolean {
    return true;
  }

  /** The property key that is also a name of this scope, and so hides others, as a field does in a Python class. */
  keyNamed?(name: string): OutputSymbol | undefined;

  /** Whether its owner is transient. */
  get isTransient(): boolean {
    return this.ownerSymbol?.isTransient ?? false;
  }

  /** The space with this key, if scopes of this class have one. */
  spaceFor(key: string): OutputSpace | undefined {
    const known = this.tables && tableFor(key, this.tables);
    if (known) return known;
    if (!this.#keys.includes(key)) return undefined;
    const table = new OutputDeclarationSpace(this, key);
    this.tables = this.tables ? [...this.tables, table] : [table];
    return table;
  }

  /** `spaceFor`, for a key that the class is known to have. */
  protected ownSpace(key: string): OutputSpace {
    const space = this.spaceFor(key);
    if (!space) throw new TypeError(`${this.constructor.name}.declarationSpaces does not list "${key}".`);
    return space;
  }

  /** All its spaces. */
  get spaces(): OutputSpace[] {
    return this.#keys.map((key) => this.ownSpace(key));
  }

  /** What a subclass wants shown when debugging. */
  get debugInfo(): Record<string, unknown> {
    return {};
  }

  /** Whether `scope` is this one or inside it. */
  contains(scope: OutputScope | undefined): boolean {
    for (let at = scope; at; at = at.parent) if (at === this) return true;
    return false;
  }

  /** Takes it out of its parent's `children`. */
  dispose(): void {
    if (this.parent && this.parent.#childSet.delete(this)) changed(this.parent, "children");
  }

  /** @internal Tells Vue not to wrap it in a proxy. */
  get __v_skip(): true {
    return true;
  }

  toString(): string {
    return `${this.constructor.name} ${this.#name}`;
  }
}

/** A scope with one space, which is enough for many languages. */
export class BasicScope extends OutputScope {
  static override readonly declarationSpaces: readonly string[] = ["symbols"];

  /** Its one space. */
  get symbols(): OutputSpace {
    return this.ownSpace("symbols");
  }

  /** Its symbols by their current names. */
  get symbolNames(): OutputSpace["symbolNames"] {
    return this.symbols.symbolNames;
  }

  /** Its symbols by their refkeys. */
  get symbolsByRefkey(): OutputSpace["symbolsByRefkey"] {
    return this.symbols.symbolsByRefkey;
  }
}

/** `new Class(...args)`. */
export function createScope<TScope extends OutputScope, TArgs extends unknown[]>(
  Class: new (...args: TArgs) => TScope,
  ...args: TArgs
): TScope {
  return new Class(...args);
}
