// The TypeScript components, for use without JSX.
import { stc } from "@pewter-js/core";
import * as ts from "./index.js";

export const ArrayExpression = stc(ts.ArrayExpression);
export const ArrayType = stc(ts.ArrayType);
export const ArrowFunction = Object.assign(stc(ts.ArrowFunction), {
  Parameters: stc(ts.ArrowFunction.Parameters),
  TypeParameters: stc(ts.ArrowFunction.TypeParameters),
  Body: stc(ts.ArrowFunction.Body),
});
export const BarrelFile = stc(ts.BarrelFile);
export const BlockScope = stc(ts.BlockScope);
export const CallSignature = stc(ts.CallSignature);
export const CaseClause = stc(ts.CaseClause);
export const CatchClause = stc(ts.CatchClause);
export const ClassConstructor = stc(ts.ClassConstructor);
export const ClassDeclaration = stc(ts.ClassDeclaration);
export const ClassField = stc(ts.ClassField);
export const ClassGetter = stc(ts.ClassGetter);
export const ClassMember = stc(ts.ClassMember);
export const ClassMethod = stc(ts.ClassMethod);
export const ClassSetter = stc(ts.ClassSetter);
export const CommaList = stc(ts.CommaList);
export const Declaration = stc(ts.Declaration);
export const DoWhileStatement = stc(ts.DoWhileStatement);
export const ElseClause = stc(ts.ElseClause);
export const ElseIfClause = stc(ts.ElseIfClause);
export const EnumDeclaration = stc(ts.EnumDeclaration);
export const EnumMember = stc(ts.EnumMember);
export const FinallyClause = stc(ts.FinallyClause);
export const ForInStatement = stc(ts.ForInStatement);
export const ForOfStatement = stc(ts.ForOfStatement);
export const ForStatement = stc(ts.ForStatement);
export const FormatOptions = stc(ts.FormatOptions);
export const FunctionCallExpression = stc(ts.FunctionCallExpression);
export const FunctionDeclaration = Object.assign(stc(ts.FunctionDeclaration), {
  Parameters: stc(ts.FunctionDeclaration.Parameters),
  TypeParameters: stc(ts.FunctionDeclaration.TypeParameters),
  Body: stc(ts.FunctionDeclaration.Body),
});
export const FunctionExpression = Object.assign(stc(ts.FunctionExpression), {
  Parameters: stc(ts.FunctionExpression.Parameters),
  TypeParameters: stc(ts.FunctionExpression.TypeParameters),
  Body: stc(ts.FunctionExpression.Body),
});
export const FunctionType = Object.assign(stc(ts.FunctionType), {
  Parameters: stc(ts.FunctionType.Parameters),
  TypeParameters: stc(ts.FunctionType.TypeParameters),
});
export const GenericType = stc(ts.GenericType);
export const IfStatement = stc(ts.IfStatement);
export const InterfaceDeclaration = Object.assign(stc(ts.InterfaceDeclaration), {
  TypeParameters: stc(ts.InterfaceDeclaration.TypeParameters),
});
export const InterfaceExpression = stc(ts.InterfaceExpression);
export const InterfaceMember = stc(ts.InterfaceMember);
export const InterfaceMethod = Object.assign(stc(ts.InterfaceMethod), {
  Parameters: stc(ts.InterfaceMethod.Parameters),
  TypeParameters: stc(ts.InterfaceMethod.TypeParameters),
});
export const IntersectionType = stc(ts.IntersectionType);
export const JSDoc = stc(ts.JSDoc);
export const JSDocComment = stc(ts.JSDocComment);
export const JSDocExample = stc(ts.JSDocExample);
export const JSDocParam = stc(ts.JSDocParam);
export const JsxAttribute = stc(ts.JsxAttribute);
export const JsxElement = stc(ts.JsxElement);
export const JsxExpression = stc(ts.JsxExpression);
export const JsxFragment = stc(ts.JsxFragment);
export const JsxSpreadAttribute = stc(ts.JsxSpreadAttribute);
export const JsxText = stc(ts.JsxText);
export const MemberExpression = Object.assign(stc(ts.MemberExpression), {
  Part: stc(ts.MemberExpression.Part),
});
export const NamespaceDeclaration = stc(ts.NamespaceDeclaration);
export const NewExpression = stc(ts.NewExpression);
export const ObjectExpression = stc(ts.ObjectExpression);
export const ObjectProperty = stc(ts.ObjectProperty);
export const ObjectSpreadProperty = stc(ts.ObjectSpreadProperty);
export const PackageDirectory = stc(ts.PackageDirectory);
export const PackageJsonFile = stc(ts.PackageJsonFile);
export const Reference = stc(ts.Reference);
export const SideEffectImport = stc(ts.SideEffectImport);
export const SingleLineCommentBlock = stc(ts.SingleLineCommentBlock);
export const SourceFile = stc(ts.SourceFile);
export const StringLiteral = stc(ts.StringLiteral);
export const SwitchStatement = stc(ts.SwitchStatement);
export const TSConfigJson = stc(ts.TSConfigJson);
export const TemplateLiteral = Object.assign(stc(ts.TemplateLiteral), {
  Expression: stc(ts.TemplateLiteral.Expression),
});
export const TryStatement = stc(ts.TryStatement);
export const TupleType = stc(ts.TupleType);
export const TypeDeclaration = stc(ts.TypeDeclaration);
export const TypeRefContext = stc(ts.TypeRefContext);
export const UnionType = stc(ts.UnionType);
export const ValueExpression = stc(ts.ValueExpression);
export const VarDeclaration = stc(ts.VarDeclaration);
export const WhileStatement = stc(ts.WhileStatement);
