export {
  ClassDeclaration,
  type ClassDeclarationProps,
  DataclassDeclaration,
  type DataclassDeclarationProps,
  ProtocolDeclaration,
  PydanticClassDeclaration,
  type PydanticClassDeclarationProps,
} from "./components/declarations/classes.js";
export * from "./components/declarations/declaration.js";
export * from "./components/declarations/enums.js";
export * from "./components/declarations/functions.js";
export type { ParameterDescriptor, ParameterProps } from "./components/declarations/parameters.js";
export * from "./components/declarations/types.js";
export * from "./components/declarations/variables.js";
export { PyDoc, SimpleCommentBlock, type TextProps } from "./components/docs.js";
export {
  type ArgumentProps,
  BinaryExpression,
  type BinaryExpressionProps,
  ClassInstantiation,
  FunctionCallExpression,
  type FunctionCallExpressionProps,
  MemberExpression,
  type MemberExpressionPartProps,
  type MemberExpressionProps,
} from "./components/expressions/calls.js";
export {
  GenericType,
  type GenericTypeProps,
  LiteralType,
  type LiteralTypeProps,
  TypeReference,
  type TypeReferenceProps,
  UnionType,
  type UnionTypeProps,
} from "./components/expressions/types.js";
export { ValueExpression, type ValueExpressionProps } from "./components/expressions/values.js";
export * from "./components/files/packages.js";
export { SourceFile, type SourceFileProps } from "./components/files/source-file.js";
export {
  ClassDoc,
  type ClassDocProps,
  type DocEntry,
  type DocProps,
  FunctionDoc,
  type FunctionDocProps,
  ModuleDoc,
  type ModuleDocProps,
} from "./components/google-style.js";
export * from "./components/statements.js";
export * from "./deprecated.js";
export { createModule, type CreateModuleProps } from "./libraries/create-module.js";
export { pydanticModule as pydantic } from "./libraries/modules.js";
export { std } from "./libraries/std.js";
export { createPythonNamePolicy, type PythonElements, usePythonNamePolicy } from "./names/name-policy.js";
export type { BaseDeclarationProps } from "./symbols/declare.js";
