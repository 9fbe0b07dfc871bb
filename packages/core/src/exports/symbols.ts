export { BasicSymbol } from "../symbols/basic-symbol.js";
export {
  type Binder,
  type BinderOptions,
  createOutputBinder,
  type NameConflictResolver,
  resolve,
  symbolForRefkey,
} from "../symbols/scopes/binder.js";
export {
  BinderContext,
  DeclarationContext,
  MemberDeclarationContext,
  ScopeContext,
  useBinder,
  type MemberContext,
  useMemberContext,
  useMemberDeclaration,
  useMemberScope,
  useScope,
} from "../symbols/contexts.js";
export { unresolvedRefkey } from "../keys/describe-refkey.js";
export {
  type CopyFileContext,
  type DirectoryEntry,
  SourceDirectoryContext,
  SourceFileContext,
} from "../symbols/files/file-contexts.js";
export type * from "../symbols/files/language.js";
export { LazyKey } from "../symbols/lazy-key.js";
export * from "../symbols/library-symbol.js";
export type * from "../symbols/files/linked-file.js";
export {
  createNamePolicy,
  type NamePolicy,
  NamePolicyContext,
  type NamePolicyGetter,
  useNamePolicy,
} from "../symbols/naming/name-policy.js";
export * from "../symbols/scopes/output-scope.js";
export * from "../symbols/output-symbol.js";
export {
  isMemberRefkey,
  isNamekey,
  isRefkey,
  isRefkeyable,
  isSymbolRefkey,
  type MemberRefkey,
  memberRefkey,
  type Namekey,
  namekey,
  type NamekeyOptions,
  type Refkey,
  refkey,
  REFKEYABLE,
  type Refkeyable,
  type RefkeyableObject,
  type SymbolRefkey,
  toRefkey,
} from "../keys/refkey.js";
export type { ResolutionResult, ResolveOptions } from "../symbols/scopes/resolution.js";
export { nameOf, referenceTo, wireNameOf } from "../references/symbol-elements.js";
export {
  createSymbolSlot,
  emitSymbol,
  instantiateTakenMembersTo,
  moveTakenMembersTo,
  type SymbolSlot,
  takeSymbols,
} from "../references/symbol-flow.js";
export { getSymbolCreator, getSymbolCreatorSymbol, type SymbolCreator } from "../symbols/symbol-creator.js";
export type { OutputSymbolOptions } from "../symbols/symbol-options.js";
export {
  OutputDeclarationSpace,
  OutputMemberSpace,
  type OutputSpace,
  SymbolTable,
} from "../symbols/scopes/symbol-table.js";
