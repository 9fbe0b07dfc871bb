import { stringified } from "../diagnostics/stringified.js";
import { identityOf } from "./identity.js";

/** The key of the method that lets any object stand for a refkey. */
export const REFKEYABLE: unique symbol = Symbol.for("pewter.refkeyable");

/** An object that stands for a refkey. */
export interface RefkeyableObject {
  /** The refkey that it stands for. */
  [REFKEYABLE](): Refkey;
}

/** Identifies one declaration. */
export interface SymbolRefkey extends RefkeyableObject {
  /** Text that no other refkey has. */
  readonly key: string;
}

/** How a namekey's name is treated. */
export interface NamekeyOptions {
  /** The name policy does not apply. */
  ignoreNamePolicy?: boolean;
  /** The name is not changed to make it legal or distinct, and no other declaration is renamed for it. */
  ignoreNameConflict?: boolean;
  /** The generator made the name up, so it gives way to one from the data. */
  invented?: boolean;
  /** A second choice, for when the name is taken. The name policy applies to it too. */
  fallback?: string;
}

/** A refkey that is also the name of what it identifies. */
export interface Namekey<TOptions extends NamekeyOptions = NamekeyOptions> extends SymbolRefkey {
  readonly name: string;
  readonly options: TOptions;
}

/** Identifies a member, reached through something else. */
export interface MemberRefkey extends RefkeyableObject {
  readonly base: Refkey;
  readonly member: Refkey | string;
}

/** Identifies something that generated code can refer to. As a child, it prints a reference. */
export type Refkey = SymbolRefkey | MemberRefkey | Namekey;

/** A refkey, or an object that stands for one. */
export type Refkeyable = RefkeyableObject | Refkey;

function isObject(value: unknown): value is object {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

abstract class KeyBase {
  abstract [REFKEYABLE](): Refkey;

  toString(): string {
    return stringified("refkey");
  }
}

/**
 * Seeded keys form a trie: the key for (a, b) is a child of the key for (a). Objects are held
 * weakly, so a key lives no longer than its arguments.
 */
class Key extends KeyBase implements SymbolRefkey {
  #byObject: WeakMap<object, Key> | undefined;
  #byValue: Map<unknown, Key> | undefined;
  readonly #parent: Key | undefined;
  readonly #seed: unknown;

  constructor(parent?: Key, seed?: unknown) {
    super();
    this.#parent = parent;
    this.#seed = seed;
  }

  get seeds(): unknown[] {
    return this.#parent ? [...this.#parent.seeds, this.#seed] : [];
  }

  get key(): string {
    const parts = this.seeds.map((seed) =>
      isObject(seed) ? `o${identityOf(seed)}` : (typeof seed)[0] + String(seed),
    );
    return parts.length > 0 ? parts.join("\u2063") : `o${identityOf(this)}`;
  }

  child(seed: unknown): Key {
    let child = isObject(seed) ? this.#byObject?.get(seed) : this.#byValue?.get(seed);
    if (child) return child;
    child = new Key(this, seed);
    if (isObject(seed)) (this.#byObject ??= new WeakMap()).set(seed, child);
    else (this.#byValue ??= new Map()).set(seed, child);
    return child;
  }

  [REFKEYABLE](): Refkey {
    return this;
  }
}

class NamedKey extends Key implements Namekey {
  constructor(
    readonly name: string,
    readonly options: NamekeyOptions,
  ) {
    super();
  }
}

class MemberKey extends KeyBase implements MemberRefkey {
  constructor(
    readonly base: Refkey,
    readonly member: Refkey | string,
  ) {
    super();
  }

  [REFKEYABLE](): Refkey {
    return this;
  }
}

const trie = new Key();

/** Keys that start with a string or number. Those never die, so here it is the key that is held weakly. */
const byFirstValue = new Map<unknown, WeakRef<Key>>();
const reaper = new FinalizationRegistry((seed) => {
  if (!byFirstValue.get(seed)?.deref()) byFirstValue.delete(seed);
});

function firstKey(seed: unknown): Key {
  if (isObject(seed)) return trie.child(seed);
  let key = byFirstValue.get(seed)?.deref();
  if (!key) {
    byFirstValue.set(seed, new WeakRef((key = new Key(trie, seed))));
    reaper.register(key, seed);
  }
  return key;
}

/** The object that is being asked for its refkey, and may answer with `refkey(this)`. */
let asked: RefkeyableObject | undefined;

/** What stands for a refkey counts as that refkey. */
function plainSeed(seed: unknown): unknown {
  if (!isRefkeyable(seed) || seed === asked) return seed;
  const outer = asked;
  asked = seed;
  try {
    return seed[REFKEYABLE]();
  } finally {
    asked = outer;
  }
}

/**
 * With no arguments, a new refkey. With some, the same refkey whenever they are the same: objects
 * by identity, other values as a `Map` compares them. What stands for a refkey counts as that refkey.
 */
export function refkey(...seeds: unknown[]): Refkey {
  if (seeds.length === 0) return new Key();
  const first = plainSeed(seeds[0]);
  if (seeds.length === 1 && isRefkey(first)) return first;
  let key = firstKey(first);
  for (let i = 1; i < seeds.length; i++) key = key.child(plainSeed(seeds[i]));
  return key;
}

/** A new refkey that can also be given as a declaration's `name`. */
export function namekey(name: string, options: NamekeyOptions = {}): Namekey {
  return new NamedKey(name, options);
}

/** The refkey of a member as reached through `base`, such as `pet.owner.name`. A string is a member's name. */
export function memberRefkey(
  base: Refkeyable,
  first: Refkeyable | string,
  ...rest: (Refkeyable | string)[]
): MemberRefkey {
  const step = (from: Refkey, member: Refkeyable | string): MemberRefkey =>
    new MemberKey(from, typeof member === "string" ? member : toRefkey(member));
  return rest.reduce(step, step(toRefkey(base), first));
}

/** The refkey that `value` stands for. */
export function toRefkey(value: Refkeyable): Refkey {
  return value[REFKEYABLE]();
}

/** Whether `value` is a refkey or stands for one. */
export function isRefkeyable(value: unknown): value is RefkeyableObject {
  return isObject(value) && REFKEYABLE in value;
}

/** Whether `value` is a refkey of any kind. */
export function isRefkey(value: unknown): value is Refkey {
  return value instanceof KeyBase;
}

/** Whether `value` was made by `refkey` or `namekey`. */
export function isSymbolRefkey(value: unknown): value is SymbolRefkey {
  return value instanceof Key;
}

/** Whether `value` was made by `namekey`. */
export function isNamekey(value: unknown): value is Namekey {
  return value instanceof NamedKey;
}

/** Whether `value` was made by `memberRefkey`. */
export function isMemberRefkey(value: unknown): value is MemberRefkey {
  return value instanceof MemberKey;
}

/** The arguments that `key` was made from. */
export function seedsOf(key: Refkey): unknown[] {
  return key instanceof Key ? key.seeds : [];
}

// Vue must not wrap a refkey in a proxy, which would be a different key.
Object.defineProperty(KeyBase.prototype, "__v_skip", { value: true });
