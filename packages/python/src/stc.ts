// The Python components, for use without JSX.
import { stc } from "@pewter-js/core";
import * as py from "./index.js";

export const BinaryExpression = stc(py.BinaryExpression);
export const CaseClause = stc(py.CaseClause);
export const ClassDeclaration = stc(py.ClassDeclaration);
export const ClassDoc = stc(py.ClassDoc);
export const ClassInstantiation = stc(py.ClassInstantiation);
export const ClassMethodDeclaration = stc(py.ClassMethodDeclaration);
export const DataclassDeclaration = stc(py.DataclassDeclaration);
export const Declaration = stc(py.Declaration);
export const ElseClause = stc(py.ElseClause);
export const ElseIfClause = stc(py.ElseIfClause);
export const EnumDeclaration = stc(py.EnumDeclaration);
export const EnumMember = stc(py.EnumMember);
export const ExceptClause = stc(py.ExceptClause);
export const FinallyClause = stc(py.FinallyClause);
export const ForStatement = stc(py.ForStatement);
export const FunctionCallExpression = stc(py.FunctionCallExpression);
export const FunctionDeclaration = stc(py.FunctionDeclaration);
export const FunctionDoc = stc(py.FunctionDoc);
export const FunctionalEnumDeclaration = stc(py.FunctionalEnumDeclaration);
export const GenericType = stc(py.GenericType);
export const IfStatement = stc(py.IfStatement);
export const LiteralType = stc(py.LiteralType);
export const MatchStatement = stc(py.MatchStatement);
export const MemberExpression = Object.assign(stc(py.MemberExpression), {
  Part: stc(py.MemberExpression.Part),
});
export const MethodDeclaration = stc(py.MethodDeclaration);
export const ModuleDoc = stc(py.ModuleDoc);
export const PackageDirectory = stc(py.PackageDirectory);
export const ProjectDirectory = stc(py.ProjectDirectory);
export const PropertyDeclaration = stc(py.PropertyDeclaration);
export const ProtocolDeclaration = stc(py.ProtocolDeclaration);
export const PyDoc = stc(py.PyDoc);
export const PydanticClassDeclaration = stc(py.PydanticClassDeclaration);
export const PythonBlock = stc(py.PythonBlock);
export const SimpleCommentBlock = stc(py.SimpleCommentBlock);
export const SourceFile = stc(py.SourceFile);
export const StatementList = stc(py.StatementList);
export const StaticMethodDeclaration = stc(py.StaticMethodDeclaration);
export const TryStatement = stc(py.TryStatement);
export const TypeAliasDeclaration = stc(py.TypeAliasDeclaration);
export const TypeVarDeclaration = stc(py.TypeVarDeclaration);
export const TypedDictDeclaration = stc(py.TypedDictDeclaration);
export const UnionType = stc(py.UnionType);
export const ValueExpression = stc(py.ValueExpression);
export const VarDeclaration = stc(py.VarDeclaration);
export const WhileStatement = stc(py.WhileStatement);
export const WithStatement = stc(py.WithStatement);

/** @deprecated Use `ValueExpression`. */
export const Atom = stc(py.Atom);
/** @deprecated Use `EnumDeclaration`. */
export const ClassEnumDeclaration = stc(py.ClassEnumDeclaration);
/** @deprecated Use `GenericType`. */
export const TypeReference = stc(py.TypeReference);
/** @deprecated Use `UnionType`. */
export const UnionTypeExpression = stc(py.UnionTypeExpression);
/** @deprecated Use `VarDeclaration`. */
export const VariableDeclaration = stc(py.VariableDeclaration);
