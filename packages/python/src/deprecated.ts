// Released names of what now has the name that every language package uses.
import { EnumDeclaration, type EnumDeclarationProps } from "./components/declarations/enums.js";
import { VarDeclaration, type VarDeclarationProps } from "./components/declarations/variables.js";
import { UnionType, type UnionTypeProps } from "./components/expressions/types.js";
import { ValueExpression, type ValueExpressionProps } from "./components/expressions/values.js";
import * as modules from "./libraries/modules.js";

/** @deprecated Use `ValueExpression`. */
export const Atom: typeof ValueExpression = ValueExpression;
/** @deprecated Use `ValueExpressionProps`. */
export type AtomProps = ValueExpressionProps;

/** @deprecated Use `EnumDeclaration`. */
export const ClassEnumDeclaration: typeof EnumDeclaration = EnumDeclaration;
/** @deprecated Use `EnumDeclarationProps`. */
export type ClassEnumDeclarationProps = EnumDeclarationProps;

/** @deprecated Use `UnionType`. */
export const UnionTypeExpression: typeof UnionType = UnionType;
/** @deprecated Use `UnionTypeProps`. */
export type UnionTypeExpressionProps = UnionTypeProps;

/** @deprecated Use `VarDeclaration`. */
export const VariableDeclaration: typeof VarDeclaration = VarDeclaration;
/** @deprecated Use `VarDeclarationProps`. */
export type VariableDeclarationProps = VarDeclarationProps;

/** @deprecated Use `std.builtins`. */
export const builtinsModule: typeof modules.builtinsModule = modules.builtinsModule;
/** @deprecated Use `std.abc`. */
export const abcModule: typeof modules.abcModule = modules.abcModule;
/** @deprecated Use `std.asyncio`. */
export const asyncioModule: typeof modules.asyncioModule = modules.asyncioModule;
/** @deprecated Use `std.collections`. */
export const collectionsModule: typeof modules.collectionsModule = modules.collectionsModule;
/** @deprecated Use `std.collections.abc`. */
export const collectionsAbcModule: typeof modules.collectionsAbcModule = modules.collectionsAbcModule;
/** @deprecated Use `std.contextlib`. */
export const contextlibModule: typeof modules.contextlibModule = modules.contextlibModule;
/** @deprecated Use `std.dataclasses`. */
export const dataclassesModule: typeof modules.dataclassesModule = modules.dataclassesModule;
/** @deprecated Use `std.datetime`. */
export const datetimeModule: typeof modules.datetimeModule = modules.datetimeModule;
/** @deprecated Use `std.decimal`. */
export const decimalModule: typeof modules.decimalModule = modules.decimalModule;
/** @deprecated Use `std.enum`. */
export const enumModule: typeof modules.enumModule = modules.enumModule;
/** @deprecated Use `std.functools`. */
export const functoolsModule: typeof modules.functoolsModule = modules.functoolsModule;
/** @deprecated Use `std.json`. */
export const jsonModule: typeof modules.jsonModule = modules.jsonModule;
/** @deprecated Use `std.logging`. */
export const loggingModule: typeof modules.loggingModule = modules.loggingModule;
/** @deprecated Use `std.math`. */
export const mathModule: typeof modules.mathModule = modules.mathModule;
/** @deprecated Use `std.os`. */
export const osModule: typeof modules.osModule = modules.osModule;
/** @deprecated Use `std.pathlib`. */
export const pathlibModule: typeof modules.pathlibModule = modules.pathlibModule;
/** @deprecated Use `std.re`. */
export const reModule: typeof modules.reModule = modules.reModule;
/** @deprecated Use `std.typing`. */
export const typingModule: typeof modules.typingModule = modules.typingModule;
/** @deprecated Use `std.uuid`. */
export const uuidModule: typeof modules.uuidModule = modules.uuidModule;
/** @deprecated Use `pydantic`. */
export const pydanticModule: typeof modules.pydanticModule = modules.pydanticModule;
