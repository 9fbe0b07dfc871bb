export { BlockComment, type CommentProps, LineComment } from "./components/comments.js";
export { Declaration, type DeclarationProps } from "./components/declarations/declaration.js";
export * from "./components/declarations/fields.js";
export {
  FunctionDeclaration,
  type FunctionDeclarationProps,
  FunctionLiteral,
  type FunctionLiteralProps,
  FunctionReceiver,
  type FunctionReceiverProps,
  FunctionType,
} from "./components/declarations/functions.js";
export * from "./components/declarations/interfaces.js";
export type {
  FunctionParameterProps,
  SignatureProps,
  TypeParameterProps,
} from "./components/declarations/parameters.js";
export * from "./components/declarations/structs.js";
export {
  TypeDeclaration,
  TypeDeclarationGroup,
  type TypeDeclarationGroupProps,
  type TypeDeclarationProps,
} from "./components/declarations/types.js";
export * from "./components/declarations/enums.js";
export * from "./components/declarations/variables.js";
export * from "./components/expressions/calls.js";
export * from "./components/expressions/types.js";
export {
  CompositeLiteral,
  type CompositeLiteralProps,
  ValueExpression,
  type ValueExpressionProps,
} from "./components/expressions/values.js";
export {
  ModuleDirectory,
  type ModuleDirectoryProps,
  SourceDirectory,
  type SourceDirectoryProps,
} from "./components/files/directories.js";
export * from "./components/files/source-file.js";
export * from "./components/statements.js";
export * from "./deprecated.js";
export { createModule, type CreateModuleProps } from "./libraries/create-module.js";
export * from "./libraries/std.js";
export {
  createGoNamePolicy,
  type GoElements,
  type GoNamePolicyOptions,
  useGoNamePolicy,
} from "./names/name-policy.js";
export type { BaseDeclarationProps } from "./symbols/declare.js";
export { isJsonTagKey } from "./text/literals.js";
