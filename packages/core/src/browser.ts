// Everything in core that needs no file system.
export {
  isProxy,
  isReactive,
  isRef,
  reactive,
  type Ref,
  ref,
  shallowReactive,
  type ShallowRef,
  shallowRef,
  toRaw,
  toRef,
  toRefs,
  track,
  TrackOpTypes,
  trigger,
  TriggerOpTypes,
  watch,
} from "@vue/reactivity";

export { type ContextKey, provideContext, useContext } from "./reactive/context.js";
export { computed, effect, memo } from "./reactive/effects.js";
export type { SourceLocation } from "./reactive/frame.js";
export { type Cleanup, onCleanup, root } from "./reactive/owner.js";
export * from "./reactive/reactive-union-set.js";
export { flushJobs } from "./reactive/scheduler.js";
export { untrack } from "./reactive/untrack.js";

export type { DiagnosticStackEntry } from "./diagnostics/component-stack.js";
export {
  type Diagnostic,
  type DiagnosticHandle,
  type DiagnosticInput,
  type DiagnosticSeverity,
  emitDiagnostic,
  formatDiagnostic,
  RenderError,
} from "./diagnostics/diagnostics.js";
export { refuse } from "./diagnostics/refusal.js";

export {
  children,
  childrenArray,
  type ChildrenOptions,
  findKeyedChild,
  findKeyedChildren,
  findUnkeyedChildren,
  isKeyedChild,
  pickChildren,
} from "./elements/child-queries.js";
export {
  type Child,
  type Children,
  isRenderableObject,
  RENDERABLE,
  type RenderableObject,
} from "./elements/children.js";
export { code, raw, text } from "./elements/code.js";
export { isFragment } from "./elements/fragment.js";
export * from "./elements/component.js";
export * from "./elements/create-context.js";
export type { IntrinsicElements } from "./elements/intrinsics.js";
export {
  type ContentAffixes,
  enclose,
  filterText,
  freshLine,
  seam,
  separate,
  tabStop,
  terminator,
  verbatim,
  whenContent,
} from "./elements/primitives.js";
export * from "./elements/props.js";
export * from "./elements/stc.js";

export type {
  EnclosureRule,
  Gap,
  Passage,
  Seam,
  SeparationRule,
  TerminatorRule,
  TextFilter,
} from "./tree/nodes.js";
export type * from "./tree/output-types.js";

export { BasicSymbol } from "./symbols/basic-symbol.js";
export {
  type Binder,
  type BinderOptions,
  createOutputBinder,
  type NameConflictResolver,
  resolve,
  symbolForRefkey,
} from "./symbols/binder.js";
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
} from "./symbols/contexts.js";
export { unresolvedRefkey } from "./symbols/describe-refkey.js";
export {
  type CopyFileContext,
  type DirectoryEntry,
  SourceDirectoryContext,
  SourceFileContext,
} from "./symbols/file-contexts.js";
export type * from "./symbols/language.js";
export { LazyKey } from "./symbols/lazy-key.js";
export * from "./symbols/library-symbol.js";
export type * from "./symbols/linked-file.js";
export * from "./symbols/name-policy.js";
export * from "./symbols/output-scope.js";
export * from "./symbols/output-symbol.js";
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
} from "./symbols/refkey.js";
export type { ResolutionResult, ResolveOptions } from "./symbols/resolution.js";
export { nameOf, referenceTo } from "./symbols/symbol-elements.js";
export {
  createSymbolSlot,
  emitSymbol,
  instantiateTakenMembersTo,
  moveTakenMembersTo,
  type SymbolSlot,
  takeSymbols,
} from "./symbols/symbol-flow.js";
export { getSymbolCreator, getSymbolCreatorSymbol, type SymbolCreator } from "./symbols/symbol-creator.js";
export type * from "./symbols/symbol-options.js";
export * from "./symbols/symbol-table.js";

export {
  getDiagnosticsForTree,
  printTree,
  type RenderedTree,
  renderTree,
  sourceFilesForTree,
} from "./render/live-tree.js";
export { render, renderAsync, type RenderOptions, renderString } from "./render/render.js";
export * from "./render/resource.js";
export { afterLink, type Capture, capture, transformText } from "./link/after-link.js";
export * from "./link/dependencies.js";
export * from "./print/output-files.js";
export * from "./check/check-syntax.js";
export * from "./values/walk-value.js";

export {
  Comment,
  type CommentProps,
  CommentSyntaxContext,
  Notice,
  NoticeContext,
} from "./components/files/comment.js";
export * from "./components/files/format-options.js";
export * from "./components/files/keep.js";
export * from "./components/files/source-directory.js";
export {
  Embed,
  type EmbedProps,
  type FileProps,
  SourceFile,
  type SourceFileProps,
} from "./components/files/source-file.js";
export * from "./components/flow/conditions.js";
export * from "./components/flow/content-slot.js";
export * from "./components/flow/defer.js";
export * from "./components/flow/outlet.js";
export * from "./components/flow/tap.js";
export * from "./components/layout/access-expression.js";
export * from "./components/layout/block.js";
export * from "./components/layout/prose.js";
export * from "./components/lists/for.js";
export {
  join,
  type JoinOptions,
  List,
  type ListProps,
  StatementList,
  type StatementListProps,
} from "./components/lists/list.js";
export type { BaseListProps } from "./components/lists/separators.js";
export * from "./components/symbols/declaration.js";
export * from "./components/symbols/references.js";
export * from "./components/symbols/scope.js";
