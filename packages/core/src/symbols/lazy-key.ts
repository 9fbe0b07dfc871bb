import { type Children, type Cursor, Primitive } from "../elements/children.js";
import { useContext } from "../running/context.js";
import { type Call, inFrame, type Provided, running } from "../running/frame.js";
import { onCleanup } from "../running/owner.js";
import { untrack } from "../running/untrack.js";
import { MemberDeclarationContext, SymbolRegistryContext } from "./contexts.js";
import type { NamePolicyGetter } from "./naming/name-policy.js";
import { checkName, labelCall } from "./named-symbol.js";
import type { OutputSymbol } from "./output-symbol.js";
import type { OutputSymbolOptions } from "./symbol-options.js";
import type { OutputSpace } from "./scopes/symbol-table.js";

/** Provides a key's symbol without making it. */
class ProvidedKey implements Provided {
  readonly context = MemberDeclarationContext;

  constructor(
    private readonly key: LazyKey,
    readonly outer: Provided | undefined,
  ) {}

  get value(): OutputSymbol {
    return this.key.symbol;
  }
}

/**
 * A property key that has no refkey. Most keys are such, and nothing ever asks for their symbols, so those are made
 * only when someone reads the table, or two keys want one name. It is the member declaration for the rest of the running
 * component, and as a child it prints its final name.
 */
export abstract class LazyKey<TSymbol extends OutputSymbol = OutputSymbol> extends Primitive {
  /** @internal */
  readonly kind = "key";
  /** @internal */
  readonly givenName: string;
  /** @internal Its name after the name policy. */
  readonly wantedName: string;
  /** Its symbol, if that has been made. */
  protected made: TSymbol | undefined = undefined;
  #written: string | undefined = undefined;
  readonly #space: OutputSpace;
  readonly #namePolicy: NamePolicyGetter | undefined;
  readonly #call: Call | undefined = running.call;

  constructor(name: string, space: OutputSpace, namePolicy?: NamePolicyGetter) {
    super();
    checkName(name);
    labelCall(name);
    this.givenName = name;
    this.#space = space;
    this.#namePolicy = namePolicy;
    this.wantedName = namePolicy?.(name) || name;
    space.addLazily(this, useContext(SymbolRegistryContext));
    onCleanup(this);
    running.provided = new ProvidedKey(this, running.provided);
  }

  /** Makes the symbol, in this space and with these options among its own. */
  protected abstract createSymbol(name: string, space: OutputSpace, options: OutputSymbolOptions): TSymbol;

  /** How a name is written here, such as in quotes where it is no identifier. */
  abstract format(name: string): string;

  /** Its symbol, which is made now if need be. */
  get symbol(): TSymbol {
    if (!this.made) this.#space.makeSymbols();
    return (this.made ??= this.makeSymbol(running.provided));
  }

  /** @internal */
  makeSymbol(provided: Provided | undefined): TSymbol {
    if (this.made) return this.made;
    const options = { namePolicy: this.#namePolicy, propertyKey: "unique" } as const;
    // Whoever asks for it is not its declaration.
    const { declared } = running;
    this.made = inFrame({ call: this.#call, provided }, () =>
      untrack(() => this.createSymbol(this.givenName, this.#space, options)),
    );
    running.declared = declared;
    this.made.isNamePrinted = true;
    return this.made;
  }

  /** @internal */
  get text(): string {
    return this.made ? this.format(this.made.currentName) : (this.#written ??= this.format(this.wantedName));
  }

  /** @internal */
  override mount(cursor: Cursor): Children {
    if (!this.#space.wantsSymbols) cursor.out.push(this);
    else
      cursor.out.push({
        kind: "name",
        symbol: this.symbol,
        format: (name) => this.format(name),
        isKey: true,
      });
  }

  /** @internal */
  dispose(): void {
    if (this.made) this.made.delete();
    else this.#space.dropLazily(this);
  }
}
