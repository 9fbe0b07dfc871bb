import type { CommentSyntax, SyntaxCheck } from "../../output/syntax.js";
import type { LinkedFile } from "./linked-file.js";
import type { NamePolicy } from "../naming/name-policy.js";
import type { OutputScope } from "../scopes/output-scope.js";
import type { OutputSymbol } from "../output-symbol.js";
import type { Refkey } from "../../keys/refkey.js";

/** What a refkey stands for. */
export interface Resolution {
  /** The symbol that is meant. */
  symbol: OutputSymbol;
  /** Where the way to it starts: the symbol itself, unless it is a member. */
  declaration: OutputSymbol;
  /** The members that lead from `declaration` to `symbol`, which is the last. */
  members: readonly OutputSymbol[];
  /** How many of `members` belong to the start's own declaration. The rest were added by `memberRefkey`. */
  ownMembers: number;
}

/** A reference, as the link pass shows it to a language. Declared symbols have their names by now. */
export interface LinkedReference extends Resolution {
  /** The file that the reference is in. */
  file: LinkedFile;
  /** The scope that it is in. */
  scope: OutputScope | undefined;
  /** What the language's `positionOf` said. */
  position: string | undefined;
  /** The innermost declaration that `name` would mean here, in `space` or any. Imports are not named yet. */
  bindingOf(name: string, space?: string): OutputSymbol | undefined;
  /** The declaration that evaluates it while the file loads, if the language's `dependentOf` gave one. */
  dependent: OutputSymbol | undefined;
  /** Reports an error at the reference. */
  report(message: string): void;
}

/** How a reference is written. */
export type Spelling =
  /** As this text. */
  | string
  /**
   * As the name of `head`, then `tail`. The link pass sees to it that nothing in `space` (or any
   * space) hides `head`. If two public names are in each other's way, it takes an import from `detour`.
   */
  | { head: OutputSymbol; tail?: string; space?: string; detour?(): OutputSymbol }
  /** As the built-in name `global`, or as `qualified` where something in `space` (or any space) hides it. */
  | { global: string; qualified: string; tail?: string; space?: string };

/** The types that a type has members from. */
export interface Supertypes {
  /** Those whose members it inherits. */
  bases: readonly OutputSymbol[];
  /** Those whose members it must declare again, as a class does an interface's. */
  contracts?: readonly OutputSymbol[];
  /** The member space of theirs that stands for one of its own, where the keys differ. */
  spaceOf?(supertype: OutputSymbol, key: string): string | undefined;
}

/** How a language's names are chosen, and which of them are public. Each member has a default that suits a simple language. */
export interface Naming {
  /** Its usual name policy, which applies under `idiomatic` unless the user gives one. */
  policy?: NamePolicy<string>;
  /**
   * Whether other code may use a top-level symbol, or a member of a public one. By default it may. Public names
   * go in the lock, and a number in one is a warning.
   */
  isPublic?(symbol: OutputSymbol): boolean;
  /** The symbol through which other code reaches one that is no member, as it does a keyword parameter through its function. */
  ownerOf?(symbol: OutputSymbol): OutputSymbol | undefined;
  /** A word that tells the lock one sort of thing from another of the same given name, such as `"type"`. By default, its space. A `LazyKey` must have none. */
  kindOf?(symbol: OutputSymbol): string | undefined;
  /**
   * Adjusts another name for `symbol` before it is made legal, for example to keep it exported.
   * `text` still has spaces between its words if no name policy has joined them, as for a library's symbol.
   */
  respell?(text: string, symbol: OutputSymbol): string;
  /** A word to add to a name that nothing else tells apart, such as `pkg`. An import gets `_` by default, and others a number. */
  suffixOf?(symbol: OutputSymbol): string | undefined;
  /** The name, without its extension, of a file that stands for its directory, such as `index`. */
  indexFile?: string;
}

/** What core needs to know about a language. */
export interface Language {
  /** Its name, for messages. */
  name: string;
  /** Its comments, for keeps and notices. Without this, the file's extension decides. */
  comments?: CommentSyntax;
  /** How its names are chosen under `idiomatic`, and which of them the lock holds. */
  naming?: Naming;
  /** Names that literal text may use without declaring them. An import of such a name makes way for it. */
  globals?: ReadonlySet<string>;
  /** Whether a file's literal text may declare `name` for itself. An import of that name then makes way for it. */
  mayBind?(text: string, name: string): boolean;
  /** The nearest name to `name` that may be bound. It must leave a legal name, and that name with `_2`, as they are. */
  legalName?(name: string, symbol: OutputSymbol): string;
  /** Whether a binding may not have a name, for a reason that is known only when linking, such as its class's base. It then gets `_`. */
  isReserved?(name: string, symbol: OutputSymbol): boolean;
  /** The nearest name, without the extension, that a file with `safeName` may have. */
  legalFileName?(stem: string): string;
  /** Called where a reference is placed, with its context: says what kind of place that is, such as a type. */
  positionOf?(refkey: Refkey): string | undefined;
  /** Called where a reference is placed: the declaration that evaluates it while the file loads, if any. */
  dependentOf?(): OutputSymbol | undefined;
  /** What a type extends and implements. Its members are then named apart from those that it inherits. */
  supertypesOf?(symbol: OutputSymbol): Supertypes | undefined;
  /** For a field, its key in data such as JSON, and for anything else undefined. `wireNameOf` prints it. */
  wireNameOf?(symbol: OutputSymbol): string | undefined;
  /** Matches a word that tools obey at the start of a comment's line. `Prose` never wraps before one. */
  directive?: RegExp;
  /** Rewrites a comment's text, so that what only looks like a directive is none. */
  defuseComment?(text: string, previous: string): string;
  /** Called once with all files of the output, when names and imports are final, for checks that span files. */
  checkFiles?(files: readonly LinkedFile[]): void;
  /** How a reference is written, adding any import to `reference.file`. By default: its names, joined by dots. */
  spell?(reference: LinkedReference): Spelling;
  /**
   * Lays out a file's printed text, where the rules span statements or compare whole lines. It may change white
   * space and add text, but must keep every other character, in order. Lines end in `\n`, and `indent` is one level.
   */
  format?(text: string, file: { path: string; printWidth: number; indent: string }): string;
  /** Its parser, which `checkSyntax` and the command call. A render does not, so it may load on first use. */
  checkSyntax?: SyntaxCheck;
}
