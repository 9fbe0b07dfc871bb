export { type CommonDeclarationProps, type MergeableProps } from "./components/declarations/declare.js";
export * from "./components/declarations/class-members.js";
export * from "./components/declarations/class.js";
export * from "./components/declarations/declaration.js";
export * from "./components/declarations/enum.js";
export * from "./components/declarations/function.js";
export * from "./components/declarations/interface.js";
export * from "./components/declarations/namespace.js";
export * from "./components/declarations/type-alias.js";
export { VarDeclaration, type VarDeclarationProps } from "./components/declarations/variable.js";

export type {
  CallSignatureProps,
  ConstructorParameterDescriptor,
  GenericProps,
  OverloadDescriptor,
  ParameterDescriptor,
  Parameters,
  TypeParameterDescriptor,
} from "./components/functions/descriptors.js";
export * from "./components/functions/function-expressions.js";
export type {
  FunctionBodyProps,
  FunctionParametersProps,
  TypeParametersProps,
} from "./components/functions/parts.js";

export {
  FunctionCallExpression,
  type FunctionCallExpressionProps,
  NewExpression,
  type NewExpressionProps,
} from "./components/expressions/calls.js";
export { ValueExpression, type ValueExpressionProps } from "./components/expressions/js-value.js";
export * from "./components/expressions/literals.js";
export * from "./components/expressions/member-expression.js";
export * from "./components/expressions/reference.js";
export * from "./components/expressions/template-literal.js";
export { CommaList, type CommaListProps } from "./components/separated.js";
export * from "./components/types/composite-types.js";
export { GenericType, type GenericTypeProps } from "./components/types/generic-type.js";

export { JsxAttribute, type JsxAttributeProps, JsxSpreadAttribute } from "./components/jsx/attribute.js";
export * from "./components/jsx/element.js";
export {
  JsxExpression,
  type JsxExpressionProps,
  JsxText,
  type JsxTextProps,
} from "./components/jsx/expression.js";

export { BlockScope, type BlockScopeProps } from "./components/statements/block-scope.js";
export * from "./components/statements/branches.js";
export * from "./components/statements/loops.js";
export {
  CatchClause,
  type CatchClauseProps,
  FinallyClause,
  TryStatement,
} from "./components/statements/try.js";

export {
  JSDoc,
  JSDocComment,
  JSDocExample,
  type JSDocExampleProps,
  JSDocParam,
  type JSDocParamProps,
  type JSDocProps,
  SingleLineCommentBlock,
  type SingleLineCommentBlockProps,
} from "./components/comments/jsdoc.js";

export { FormatOptions, type ImportExtension, type TSFormatOptions } from "./style/format-options.js";
export { SideEffectImport, type SideEffectImportProps } from "./components/files/imports.js";
export * from "./components/files/package.js";
export * from "./components/files/barrel-file.js";
export { SourceFile, type SourceFileProps, useSourceFile } from "./components/files/source-file.js";

export {
  createPackage,
  type CreatePackageProps,
  type DependencyKind,
  type ExternalPackage,
  type ModuleExports,
  type ModuleSymbolsDescriptor,
  type NamedMap,
  type NamedModuleDescriptor,
  type PackageDescriptor,
  type PackageRefkeys,
} from "./libraries/create-package.js";
export * from "./libraries/globals.js";
/** Refkeys for what Node's built-in modules export, such as `node.fs["./promises"].readFile`. */
export * as node from "./libraries/node.js";

export {
  createTSNamePolicy,
  tsNameConflictResolver,
  type TypeScriptElements,
  useTSNamePolicy,
} from "./names/name-policy.js";
export {
  createMemberSymbol,
  createTypeAndValueSymbol,
  createTypeSymbol,
  createValueSymbol,
  type MemberLocation,
} from "./declaring/create-symbol.js";
export { TSLexicalScope, TSMemberScope, TSModuleScope, TSPackageScope } from "./symbols/scopes.js";
export { type CreateTsSymbolOptions, TSOutputSymbol, TSSymbolFlags } from "./symbols/ts-symbol.js";
