import { refuse } from "../running/refusal.js";
import { holdsStringified, NAME_FROM_STRING } from "../diagnostics/stringified.js";
import { running } from "../running/frame.js";
import { changed, observe } from "../reactive/observe.js";
import { identityOf } from "../keys/identity.js";
import type { NamePolicyGetter } from "./naming/name-policy.js";
import { isNamekey, type Namekey } from "../keys/refkey.js";
import { KeptOptions, type OutputSymbolOptions } from "./symbol-options.js";

/** Why the link pass gave a symbol another name than it asked for. */
export type RenameReason = "clash" | "capture" | "lock";

export function checkName(name: unknown): void {
  if (typeof name === "string") {
    if (holdsStringified(name)) refuse(NAME_FROM_STRING);
  } else if (!isNamekey(name))
    refuse(
      `A name must be a string or a namekey, but this one is ${String(name)}.\nCheck the \`name\` prop.`,
    );
}

/** The running component is known by the name that it declares from now on, so that its props can be freed. */
export function labelCall(name: string): void {
  const { call } = running;
  if (typeof call?.label === "object" && call.label && "name" in call.label) call.label = name;
}

let isResolverRunning = false;

/** While a user's conflict resolver runs, what it assigns holds for this link pass only. */
export function asConflictResolver(resolve: () => void): void {
  isResolverRunning = true;
  try {
    resolve();
  } finally {
    isResolverRunning = false;
  }
}

/** The part of a symbol that takes its name from as given, through the policy, to legal and distinct. */
export abstract class NamedSymbol {
  /** The name as it was given. */
  readonly originalName: string;
  /** The name after the name policy. */
  readonly canonicalName: string;
  /** @internal The name that it gets unless something is in the way. */
  wantedName = "";
  /** @internal The link pass's choice, where that is not `wantedName`. */
  linkedName: string | undefined = undefined;
  /** @internal */
  renameReason: RenameReason | undefined = undefined;
  /** @internal The link pass's choice ends in a number, since nothing else told it apart. */
  isNumbered = false;
  /** @internal The name that the lock has for it. */
  lockedName: string | undefined = undefined;
  /** @internal */
  readonly options: OutputSymbolOptions;

  constructor(name: string | Namekey, options: OutputSymbolOptions) {
    this.options = new KeptOptions(typeof name === "string" ? options : { ...options, ...name.options });
    this.originalName = typeof name === "string" ? name : name.name;
    this.canonicalName = this.#recased(this.originalName);
  }

  /** Whether its name is left as it is, even if that is illegal or taken. */
  get ignoreNameConflict(): boolean {
    return this.options.ignoreNameConflict ?? false;
  }

  /** Whether the name policy passes it by. */
  get ignoreNamePolicy(): boolean {
    return this.options.ignoreNamePolicy ?? false;
  }

  /** @internal The nearest legal name. */
  abstract legalized(name: string): string;

  /** A policy may recase a name, but not wipe it out. */
  #recased(name: string): string {
    return (this.ignoreNamePolicy ? undefined : this.options.namePolicy?.(name)) || name;
  }

  /** @internal The text that its name was made from. */
  get givenName(): string {
    return this.options.derivedFrom ?? this.originalName;
  }

  /** @internal */
  setLinkedName(name: string, reason: RenameReason, isNumbered = false): void {
    const isWanted = name === this.wantedName;
    this.linkedName = isWanted ? undefined : name;
    this.renameReason = isWanted ? undefined : reason;
    this.isNumbered = isNumbered;
  }

  /** @internal `name`, without subscribing to it. */
  get currentName(): string {
    return this.linkedName ?? this.wantedName;
  }

  /** Its name in the output. Reactive: it can change until the link pass has seen every other name. */
  get name(): string {
    observe(this, "name");
    return this.currentName;
  }

  set name(name: string) {
    if (isResolverRunning) {
      this.deconflictedName = name;
      return;
    }
    const wanted = this.legalized(this.#recased(name));
    if (wanted === this.wantedName) return;
    this.wantedName = wanted;
    this.linkedName = undefined;
    changed(this, "name");
  }

  /** The name that it was given because of a conflict. A `NameConflictResolver` may set it. */
  get deconflictedName(): string | undefined {
    observe(this, "name");
    return this.linkedName;
  }

  set deconflictedName(name: string | undefined) {
    this.linkedName = name === undefined ? undefined : this.legalized(this.#recased(name));
    if (!isResolverRunning) changed(this, "name");
  }

  /** A number that nothing else has. It differs between runs. */
  get id(): number {
    return identityOf(this);
  }

  /** The policy that recases its name. */
  get namePolicy(): NamePolicyGetter | undefined {
    return this.options.namePolicy;
  }
}
