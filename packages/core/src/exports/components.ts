export {
  Comment,
  type CommentProps,
  CommentSyntaxContext,
  InCommentContext,
  Notice,
  NoticeContext,
} from "../components/files/comment.js";
export * from "../components/files/format-options.js";
export * from "../components/files/keep.js";
export * from "../components/files/source-directory.js";
export {
  Embed,
  type EmbedProps,
  type FileProps,
  SourceFile,
  type SourceFileProps,
} from "../components/files/source-file.js";
export * from "../components/flow/conditions.js";
export * from "../components/flow/content-slot.js";
export * from "../components/flow/defer.js";
export * from "../components/flow/outlet.js";
export * from "../components/flow/tap.js";
export * from "../components/layout/access-expression.js";
export * from "../components/layout/block.js";
export * from "../components/layout/prose.js";
export * from "../components/lists/for.js";
export {
  join,
  type JoinOptions,
  List,
  type ListProps,
  StatementList,
  type StatementListProps,
} from "../components/lists/list.js";
export type { BaseListProps } from "../components/lists/separators.js";
export * from "../components/symbols/declaration.js";
export * from "../components/symbols/references.js";
export * from "../components/symbols/scope.js";
