import { isRef, reactive, type Ref } from "@vue/reactivity";
import { provideContext, useContext } from "../running/context.js";
import { effect } from "../reactive/effects.js";
import { type Call, currentFrame, inFrame, running } from "../running/frame.js";
import { untrack } from "../running/untrack.js";
import { changed, observe } from "../reactive/observe.js";
import type { Binder } from "./scopes/binder.js";
import { BinderContext, type SymbolRegistry, SymbolRegistryContext, useBinder } from "./contexts.js";
import type { SourceFileContext } from "./files/file-contexts.js";
import type { Language } from "./files/language.js";
import { checkName, labelCall, NamedSymbol } from "./named-symbol.js";
import type { OutputScope } from "./scopes/output-scope.js";
import { type Namekey, type Refkey, toRefkey } from "../keys/refkey.js";
import { nameWhenIdle } from "./naming/standalone-naming.js";
import type { OutputSymbolOptions } from "./symbol-options.js";
import {
  OutputDeclarationSpace,
  OutputMemberSpace,
  type OutputSpace,
  SymbolTable,
  tableFor,
} from "./scopes/symbol-table.js";

const NONE: readonly never[] = [];

function listOf<T>(value: T | readonly T[] | undefined): readonly T[];
function listOf(value: unknown): readonly unknown[] {
  return value === undefined ? NONE : Array.isArray(value) ? value : [value];
}

/** What few symbols have, kept apart so that the others stay small. */
interface Extras {
  metadata?: Record<string, unknown>;
  type?: OutputSymbol | Ref<OutputSymbol | undefined>;
  movedTo?: OutputSymbol;
  hasInitializedMembers?: boolean;
}

/** Something with a name in generated code. A language subclasses it to add what it needs to know. */
export abstract class OutputSymbol extends NamedSymbol {
  /** The keys of the member spaces that symbols of this class have, such as static and instance. */
  static readonly memberSpaces: readonly string[] = [];

  /** The binder that its refkeys are registered in. */
  readonly binder: Binder | undefined;
  /** The language that decides which names are legal for it. */
  readonly language: Language | undefined;
  /** @internal `spaces`, without subscribing to them. */
  tables: readonly OutputSpace[] = NONE;
  /** @internal Where it was declared. */
  readonly call: Call | undefined = running.call;
  /** @internal The run of the link pass that last met its name in the tree. */
  placedIn: object | undefined = undefined;
  /** @internal The tree prints its name. If not, the user's own text declares it. */
  isNamePrinted = false;
  /** @internal A hash of its declaration's text. It is there only with `idiomatic` or a lock. */
  fingerprint: (() => string) | undefined = undefined;
  /** @internal */
  isDeleted = false;
  readonly #memberKeys: readonly string[];
  readonly #isInRender: boolean;
  #scope: OutputScope | undefined = undefined;
  #owner: OutputSymbol | undefined = undefined;
  #keys: readonly Refkey[] = NONE;
  #members: OutputMemberSpace[] | undefined = undefined;
  #extras: Extras | undefined = undefined;

  constructor(
    name: string | Namekey,
    spaces: readonly OutputSpace[] | OutputSpace | undefined,
    options: OutputSymbolOptions = {},
  ) {
    checkName(name);
    super(name, options);
    labelCall(this.originalName);
    const registry = useContext(SymbolRegistryContext);
    this.#isInRender = registry !== undefined;
    this.#memberKeys = new.target.memberSpaces;
    const { refkeys } = options;
    if (spaces) this.#enter(spaces);
    if (registry) this.#enlist(registry, typeof name !== "string" || refkeys !== undefined);
    const home = this.#scope ?? this.#owner;
    this.binder = options.binder ?? home?.binder ?? useBinder();
    this.language = options.language ?? home?.language;
    this.wantedName = this.legalized(this.canonicalName);
    if ((home || options.file) && !options.propertyKey && (registry?.lock || this.binder?.isIdiomatic))
      running.declared ??= this;
    if (typeof name !== "string") this.#register([name, ...listOf(refkeys)]);
    else if (refkeys) this.#register(listOf(refkeys));
  }

  #enlist(registry: SymbolRegistry, hasRefkeys: boolean): void {
    if (!this.options.propertyKey || hasRefkeys) registry.symbols.push(this);
    if (this.options.propertyKey) this.tables[0]?.listIn(registry);
  }

  /** @internal */
  legalized(name: string): string {
    const { language } = this;
    if (this.options.propertyKey || this.ignoreNameConflict || !language?.legalName) return name;
    return untrack(() => language.legalName?.(name, this)) ?? name;
  }

  /** Whether code outside the generator knows it by name. Such a name changes only if another like it is the same. */
  get hasPublicName(): boolean {
    return false;
  }

  /** The tables that it is in. Its name is distinct in each. Reactive. */
  get spaces(): readonly OutputSpace[] {
    observe(this, "spaces");
    return this.tables;
  }

  set spaces(spaces: readonly OutputSpace[] | OutputSpace | undefined) {
    const before = this.tables;
    if (!this.isDeleted) for (const table of before) table.setMembership(this, false);
    if (!this.isDeleted && !this.#isInRender && before.length > 0) nameWhenIdle(before);
    this.#enter(spaces ?? NONE);
    if (!this.isDeleted && before !== NONE) changed(this, "spaces");
  }

  #enter(spaces: readonly OutputSpace[] | OutputSpace): void {
    const tables = (this.tables = spaces instanceof SymbolTable ? spaces.alone : spaces);
    const first = tables.length > 0 ? tables[0] : undefined;
    this.#scope = first instanceof OutputDeclarationSpace ? first.scope : undefined;
    this.#owner = !this.#scope && first instanceof OutputMemberSpace ? first.symbol : undefined;
    if (this.isDeleted || !first) return;
    for (let i = 0; i < tables.length; i++) tables[i].setMembership(this, true);
    if (!this.#isInRender) nameWhenIdle(tables);
  }

  /** The refkeys that mean it. Reactive. */
  get refkeys(): readonly Refkey[] {
    observe(this, "refkeys");
    return this.#keys;
  }

  set refkeys(keys: readonly Refkey[]) {
    for (const key of this.#keys) this.binder?.unregister(key, this);
    this.#register(keys);
    changed(this, "refkeys");
  }

  #register(given: readonly Refkey[]): void {
    const keys = (this.#keys = given.length === 1 ? [toRefkey(given[0])] : [...new Set(given.map(toRefkey))]);
    for (let i = 0; i < keys.length; i++) this.binder?.register(keys[i], this);
  }

  /** The scope that declares it, unless it is a member. */
  get scope(): OutputScope | undefined {
    return this.#scope;
  }

  /** The symbol that it is a member of. */
  get ownerSymbol(): OutputSymbol | undefined {
    observe(this, "spaces");
    return this.#owner;
  }

  /** Whether it is a member of another symbol. */
  get isMemberSymbol(): boolean {
    return this.ownerSymbol !== undefined;
  }

  /** The file that declares it. A library's symbols have none. */
  get file(): SourceFileContext | undefined {
    return this.options.file ?? (this.#scope ?? this.#owner)?.file;
  }

  /** A reactive bag for the generator's own use. */
  get metadata(): Record<string, unknown> {
    return ((this.#extras ??= {}).metadata ??= reactive(this.options.metadata ?? {}));
  }

  /** The symbol that it is another name for. */
  get aliasTarget(): OutputSymbol | undefined {
    return this.options.aliasTarget;
  }

  /** Whether it is another name for a symbol, as an import is. */
  get isAlias(): boolean {
    return this.aliasTarget !== undefined;
  }

  /** The symbol behind all aliases. */
  dealias(): OutputSymbol {
    return this.aliasTarget?.dealias() ?? this;
  }

  /** Whether it, or its owner, only collects members for another symbol. */
  get isTransient(): boolean {
    return this.options.transient ?? this.ownerSymbol?.isTransient ?? false;
  }

  /** The symbol that provides its members. Reactive. */
  get type(): OutputSymbol | undefined {
    observe(this, "type");
    const type = this.#extras?.type ?? this.options.type;
    return (isRef(type) ? type.value : type)?.dealias();
  }

  set type(type: OutputSymbol | Ref<OutputSymbol | undefined> | undefined) {
    (this.#extras ??= {}).type = type;
    changed(this, "type");
  }

  /** Whether its type is known yet. Reactive. */
  get hasTypeSymbol(): boolean {
    return this.type !== undefined;
  }

  /** Whether it was given a type, known yet or not. */
  get isTyped(): boolean {
    return (this.#extras?.type ?? this.options.type) !== undefined;
  }

  /** The member space with this key, if symbols of this class have one. */
  memberSpaceFor(key: string): OutputMemberSpace | undefined {
    const { aliasTarget } = this;
    if (aliasTarget) return aliasTarget.memberSpaceFor(key);
    const known = this.#members && tableFor(key, this.#members);
    if (known) return known;
    if (!this.#memberKeys.includes(key)) return undefined;
    const table = new OutputMemberSpace(this, key);
    this.#members = this.#members ? [...this.#members, table] : [table];
    return table;
  }

  /** `memberSpaceFor`, for a key that the class is known to have. */
  protected ownMemberSpace(key: string): OutputMemberSpace {
    const space = this.memberSpaceFor(key);
    if (!space) throw new TypeError(`${this.constructor.name}.memberSpaces does not list "${key}".`);
    return space;
  }

  /** All its member spaces. */
  get memberSpaces(): OutputMemberSpace[] {
    return this.#memberKeys.map((key) => this.ownMemberSpace(key));
  }

  /** @internal Those of its member spaces that have been used. */
  get usedMemberSpaces(): readonly OutputMemberSpace[] {
    return this.#members ?? NONE;
  }

  /** The member that was declared as `name`: its own, or else its type's. Reactive. */
  resolveMemberByName(name: string): OutputSymbol | undefined {
    const seen = new Set<OutputSymbol>();
    for (let at: OutputSymbol | undefined = this.dealias(); at && !seen.has(at); at = at.type) {
      seen.add(at);
      if (at.options.lazyMemberInitializer && !at.#extras?.hasInitializedMembers) {
        (at.#extras ??= {}).hasInitializedMembers = true;
        const { binder, options } = at;
        // The link pass asks from outside the `Output` whose binder they belong in.
        inFrame(currentFrame(), () => {
          provideContext(BinderContext, binder);
          options.lazyMemberInitializer?.();
        });
      }
      const member = at.memberSpaces.map((space) => space.find(name)).find((found) => found);
      if (member) return member;
    }
    return undefined;
  }

  /** The symbol that its members were moved to. Reactive. */
  get movedTo(): OutputSymbol | undefined {
    observe(this, "movedTo");
    return this.#extras?.movedTo;
  }

  /** Whether its members were moved to another symbol. Reactive. */
  get isMoved(): boolean {
    return this.movedTo !== undefined;
  }

  /** Hands the members of this transient symbol to `target`, those that are added later too. */
  moveMembersTo(target: OutputSymbol): void {
    if (!this.isTransient)
      throw new TypeError(`Only a transient symbol's members can move, and ${this} is not.`);
    for (const space of this.memberSpaces) space.moveTo(target.ownMemberSpace(space.key));
    (this.#extras ??= {}).movedTo = target;
    changed(this, "movedTo");
  }

  /** Keeps copies of its members in `target`. */
  copyMembersTo(target: OutputSymbol): void {
    for (const space of this.memberSpaces) space.copyTo(target.ownMemberSpace(space.key));
  }

  /** A symbol like this one, in no space. A subclass whose symbols are copied overrides it. */
  copy(): OutputSymbol {
    throw new TypeError(`${this.constructor.name} has no copy method.`);
  }

  /** A `copy` that is placed in `space`. */
  copyToSpace(space: OutputSpace): OutputSymbol {
    const copy = this.copy();
    copy.spaces = space;
    return copy;
  }

  /** The options for `copy` to construct with. */
  protected getCopyOptions(): OutputSymbolOptions {
    const { aliasTarget, transient, propertyKey } = this.options;
    return { aliasTarget, transient, propertyKey, binder: this.binder, metadata: this.metadata };
  }

  /** Makes `copy` follow this symbol's name and members. */
  protected initializeCopy(copy: OutputSymbol): void {
    this.copyMembersTo(copy);
    effect(() => (copy.name = this.name));
  }

  /** What a subclass wants shown when debugging. */
  get debugInfo(): Record<string, unknown> {
    return {};
  }

  /** Takes it out of its spaces and its binder. It still knows its scope and owner, since its members may live on. */
  delete(): void {
    if (this.isDeleted) return;
    this.isDeleted = true;
    for (const table of this.tables) table.setMembership(this, false);
    if (!this.#isInRender && this.tables.length > 0) nameWhenIdle(this.tables);
    for (const key of this.#keys) this.binder?.unregister(key, this);
  }

  /** The same as `delete`, so that a symbol can be given to `onCleanup`. */
  dispose(): void {
    this.delete();
  }

  /** @internal Tells Vue not to wrap it in a proxy. */
  get __v_skip(): true {
    return true;
  }

  override toString(): string {
    return `${this.constructor.name} ${JSON.stringify(this.currentName)}`;
  }
}

/** `new Class(...args)`. */
export function createSymbol<TSymbol extends OutputSymbol, TArgs extends unknown[]>(
  Class: new (...args: TArgs) => TSymbol,
  ...args: TArgs
): TSymbol {
  return new Class(...args);
}
