// The Go components, for use without JSX.
import { stc } from "@pewter-js/core";
import * as go from "./index.js";

export const BinaryExpression = stc(go.BinaryExpression);
export const BlockComment = stc(go.BlockComment);
export const CaseClause = stc(go.CaseClause);
export const CompositeLiteral = stc(go.CompositeLiteral);
export const Declaration = stc(go.Declaration);
export const DeferStatement = stc(go.DeferStatement);
export const ElseClause = stc(go.ElseClause);
export const ElseIfClause = stc(go.ElseIfClause);
export const EnumDeclaration = stc(go.EnumDeclaration);
export const ForStatement = stc(go.ForStatement);
export const FunctionCallExpression = stc(go.FunctionCallExpression);
export const FunctionDeclaration = stc(go.FunctionDeclaration);
export const FunctionLiteral = stc(go.FunctionLiteral);
export const FunctionReceiver = stc(go.FunctionReceiver);
export const FunctionType = stc(go.FunctionType);
export const GenericType = stc(go.GenericType);
export const IfStatement = stc(go.IfStatement);
export const IndexExpression = stc(go.IndexExpression);
export const InterfaceDeclaration = stc(go.InterfaceDeclaration);
export const InterfaceEmbed = stc(go.InterfaceEmbed);
export const InterfaceFunction = stc(go.InterfaceFunction);
export const InterfaceTypeDeclaration = stc(go.InterfaceTypeDeclaration);
export const LineComment = stc(go.LineComment);
export const MapType = stc(go.MapType);
export const ModuleDirectory = stc(go.ModuleDirectory);
export const Pointer = stc(go.Pointer);
export const SelectorExpression = stc(go.SelectorExpression);
export const Slice = stc(go.Slice);
export const SourceDirectory = stc(go.SourceDirectory);
export const SourceFile = stc(go.SourceFile);
export const StatementList = stc(go.StatementList);
export const StructDeclaration = stc(go.StructDeclaration);
export const StructEmbed = stc(go.StructEmbed);
export const StructMember = stc(go.StructMember);
export const StructTypeDeclaration = stc(go.StructTypeDeclaration);
export const SwitchStatement = stc(go.SwitchStatement);
export const TypeAssertion = stc(go.TypeAssertion);
export const TypeConstraint = stc(go.TypeConstraint);
export const TypeDeclaration = stc(go.TypeDeclaration);
export const TypeDeclarationGroup = stc(go.TypeDeclarationGroup);
export const UnaryExpression = stc(go.UnaryExpression);
export const ValueExpression = stc(go.ValueExpression);
export const VarDeclaration = stc(go.VarDeclaration);
export const VarDeclarationGroup = stc(go.VarDeclarationGroup);

/** @deprecated Use `GenericType`. */
export const TypeReference = stc(go.TypeReference);
/** @deprecated Use `VarDeclaration`. */
export const VariableDeclaration = stc(go.VariableDeclaration);
/** @deprecated Use `VarDeclarationGroup`. */
export const VariableDeclarationGroup = stc(go.VariableDeclarationGroup);
