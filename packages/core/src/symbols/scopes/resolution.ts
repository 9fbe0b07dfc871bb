import type { Binder } from "./binder.js";
import type { Resolution } from "../files/language.js";
import type { OutputScope } from "./output-scope.js";
import type { OutputSymbol } from "../output-symbol.js";
import { isMemberRefkey, type Refkey } from "../../keys/refkey.js";

const NONE: readonly never[] = [];

function resolutionOf(symbol: OutputSymbol): Resolution {
  if (!symbol.ownerSymbol) return { symbol, declaration: symbol, members: NONE, ownMembers: 0 };
  const members: OutputSymbol[] = [];
  let declaration = symbol;
  for (; declaration.ownerSymbol; declaration = declaration.ownerSymbol) members.unshift(declaration);
  return { symbol, declaration, members, ownMembers: members.length };
}

/** The members that lead to `member` from `base` or its type, if it is nested in either. */
function pathFrom(base: OutputSymbol, member: Resolution): readonly OutputSymbol[] | undefined {
  const chain = [member.declaration, ...member.members];
  const start = chain.findLastIndex((owner) => owner === base.dealias() || owner === base.type);
  return start >= 0 && start < member.members.length ? member.members.slice(start) : undefined;
}

/** What `key` means, through aliases and members. Each plain key on the way is shown to `onKey`. Reactive. */
export function resolveKey(
  binder: Binder,
  key: Refkey,
  onKey?: (key: Refkey) => void,
  aliasesSeen: readonly Refkey[] = NONE,
): Resolution | undefined {
  if (!isMemberRefkey(key)) {
    onKey?.(key);
    const symbol = binder.declarationOf(key);
    if (symbol) return resolutionOf(symbol);
    const target = binder.aliasOf(key);
    return target && !aliasesSeen.includes(key)
      ? resolveKey(binder, target, onKey, [...aliasesSeen, key])
      : undefined;
  }
  const base = resolveKey(binder, key.base, onKey, aliasesSeen);
  if (!base) return undefined;
  const named = typeof key.member === "string" ? base.symbol.resolveMemberByName(key.member) : undefined;
  const keyed =
    typeof key.member === "string" ? undefined : resolveKey(binder, key.member, onKey, aliasesSeen);
  const symbol = named ?? keyed?.symbol;
  if (!symbol) return undefined;
  const added = (keyed && pathFrom(base.symbol, keyed)) ?? [symbol];
  return { ...base, symbol, members: [...base.members, ...added] };
}

/** What a refkey means, and the way to it from the scope of a reference. */
export interface ResolutionResult<
  TScope extends OutputScope = OutputScope,
  TSymbol extends OutputSymbol = OutputSymbol,
> {
  /** The symbol that is meant. */
  symbol: TSymbol;
  /** Where the way to it starts: the symbol itself, or the nearest of its owners that is in a scope. */
  lexicalDeclaration: TSymbol;
  /** The members that lead from `lexicalDeclaration` to `symbol`, which is the last. */
  memberPath: TSymbol[];
  /** The innermost scope around both the reference and the declaration. */
  commonScope: TScope | undefined;
  /** The scopes below `commonScope` that lead to the reference. */
  pathUp: TScope[];
  /** The scopes below `commonScope` that lead to the declaration. */
  pathDown: TScope[];
  /** All scopes around the declaration, outermost first. */
  fullSymbolPath: TScope[];
  /** All scopes around the reference, outermost first. */
  fullReferencePath: TScope[];
}

/** Options of `resolve`. */
export interface ResolveOptions<
  TScope extends OutputScope = OutputScope,
  TSymbol extends OutputSymbol = OutputSymbol,
> {
  /** Checks each step from an owner to a member, and throws to reject it. By default the owner must have the member. */
  memberResolver?(
    owner: TSymbol,
    member: TSymbol,
    context: { referencePath: TScope[]; isMemberAccess: boolean },
  ): void;
}

function scopePath(scope: OutputScope | undefined): OutputScope[] {
  const path: OutputScope[] = [];
  for (let at = scope; at; at = at.parent) path.push(at);
  return path.reverse();
}

function assertOwns(owner: OutputSymbol, member: OutputSymbol): void {
  if (member.ownerSymbol === owner.dealias() || member.ownerSymbol === owner.type) return;
  if (owner.isTyped && !owner.type) return;
  throw new Error(`${member.name} is not a member of ${owner.name}.`);
}

export function resolveFrom(
  binder: Binder,
  scope: OutputScope | undefined,
  key: Refkey,
  options?: ResolveOptions,
): ResolutionResult | undefined {
  const found = resolveKey(binder, key);
  if (!found || found.declaration.isTransient) return undefined;
  const referencePath = scopePath(scope);
  const chain = [found.declaration, ...found.members];

  // Inside a member scope, its owner's members are in scope themselves.
  const scopeOf = (owner: OutputSymbol): OutputScope | undefined =>
    referencePath.findLast((around) => around.ownerSymbol === owner);
  const start = chain.slice(0, found.ownMembers).findLastIndex(scopeOf) + 1;
  const symbolPath = scopePath(start > 0 ? scopeOf(chain[start - 1]) : found.declaration.scope);

  for (let i = start + 1; i < chain.length; i++) {
    const context = { referencePath, isMemberAccess: i > found.ownMembers };
    (options?.memberResolver ?? assertOwns)(chain[i - 1], chain[i], context);
  }
  const shared = symbolPath.findLastIndex((around, i) => around === referencePath[i]) + 1;
  return {
    symbol: found.symbol,
    lexicalDeclaration: chain[start],
    memberPath: chain.slice(start + 1),
    commonScope: symbolPath[shared - 1],
    pathUp: referencePath.slice(shared),
    pathDown: symbolPath.slice(shared),
    fullSymbolPath: symbolPath,
    fullReferencePath: referencePath,
  };
}
