import type { Ref } from "@vue/reactivity";
import type { SymbolDependency } from "../output/output-types.js";
import type { Binder } from "./scopes/binder.js";
import type { SourceFileContext } from "./files/file-contexts.js";
import type { Language } from "./files/language.js";
import type { NamePolicyGetter } from "./naming/name-policy.js";
import type { OutputSymbol } from "./output-symbol.js";
import type { Refkey } from "../keys/refkey.js";

/** Options of a symbol. */
export interface OutputSymbolOptions {
  /** The refkeys that mean this symbol. */
  refkeys?: Refkey | Refkey[];
  /** Defaults to the binder in context. */
  binder?: Binder;
  /** Anything that the generator wants to remember about it. */
  metadata?: Record<string, unknown>;
  /** Recases its name. */
  namePolicy?: NamePolicyGetter;
  /** The name policy does not apply. */
  ignoreNamePolicy?: boolean;
  /** Its name is not changed to make it legal or distinct. */
  ignoreNameConflict?: boolean;
  /** The generator made its name up, so it gives way to a name from the data. */
  invented?: boolean;
  /** Its second choice of name, for when the first is taken. */
  fallback?: string;
  /** The text that a component made its name from, where that is not the name itself. A clash is settled by this text. */
  derivedFrom?: string;
  /**
   * Its name is data, as a property's is: it is never escaped or numbered. Two `"unique"` keys of
   * one name are an error; `"repeatable"` is for overloads and accessors.
   */
  propertyKey?: "unique" | "repeatable";
  /**
   * A member overrides an inherited one that was given the same name. If it is `"declared"` to override, or the
   * other is `"required"` to be overridden, it is enough that the name policy makes their names the same.
   * No binding overrides one that may `"never"` be overridden.
   */
  overriding?: "declared" | "required" | "never";
  /** The symbol that it is another name for. */
  aliasTarget?: OutputSymbol;
  /** It has no name of its own, and only collects members for another symbol. */
  transient?: boolean;
  /** The symbol that provides its members. */
  type?: OutputSymbol | Ref<OutputSymbol | undefined>;
  /** Creates its members, when one is first looked up by name. */
  lazyMemberInitializer?: () => void;
  /** The packages that a file needs when it refers to the symbol. */
  dependencies?: readonly SymbolDependency[];
  /** Defaults to the file of its scope or owner. */
  file?: SourceFileContext;
  /** Defaults to the language of its scope or owner. */
  language?: Language;
}

/** A copy of the options that a symbol keeps. The link pass reads them often, which is fast only if all have one shape. */
export class KeptOptions implements OutputSymbolOptions {
  declare readonly metadata: OutputSymbolOptions["metadata"];
  declare readonly namePolicy: OutputSymbolOptions["namePolicy"];
  declare readonly ignoreNamePolicy: OutputSymbolOptions["ignoreNamePolicy"];
  declare readonly ignoreNameConflict: OutputSymbolOptions["ignoreNameConflict"];
  declare readonly derivedFrom: OutputSymbolOptions["derivedFrom"];
  declare readonly fallback: OutputSymbolOptions["fallback"];
  declare readonly invented: OutputSymbolOptions["invented"];
  declare readonly propertyKey: OutputSymbolOptions["propertyKey"];
  declare readonly overriding: OutputSymbolOptions["overriding"];
  declare readonly aliasTarget: OutputSymbolOptions["aliasTarget"];
  declare readonly transient: OutputSymbolOptions["transient"];
  declare readonly type: OutputSymbolOptions["type"];
  declare readonly lazyMemberInitializer: OutputSymbolOptions["lazyMemberInitializer"];
  declare readonly dependencies: OutputSymbolOptions["dependencies"];
  declare readonly file: OutputSymbolOptions["file"];

  constructor(given: OutputSymbolOptions) {
    this.metadata = given.metadata;
    this.namePolicy = given.namePolicy;
    this.ignoreNamePolicy = given.ignoreNamePolicy;
    this.ignoreNameConflict = given.ignoreNameConflict;
    this.derivedFrom = given.derivedFrom;
    this.fallback = given.fallback;
    this.invented = given.invented;
    this.propertyKey = given.propertyKey;
    this.overriding = given.overriding;
    this.aliasTarget = given.aliasTarget;
    this.transient = given.transient;
    this.type = given.type;
    this.lazyMemberInitializer = given.lazyMemberInitializer;
    this.dependencies = given.dependencies;
    this.file = given.file;
  }
}
