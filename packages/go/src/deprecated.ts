// Released names of what now has the name that every language package uses.
import {
  VarDeclaration,
  VarDeclarationGroup,
  type VarDeclarationGroupProps,
  type VarDeclarationProps,
} from "./components/declarations/variables.js";

/** @deprecated Use `VarDeclaration`. */
export const VariableDeclaration: typeof VarDeclaration = VarDeclaration;
/** @deprecated Use `VarDeclarationProps`. */
export type VariableDeclarationProps = VarDeclarationProps;

/** @deprecated Use `VarDeclarationGroup`. */
export const VariableDeclarationGroup: typeof VarDeclarationGroup = VarDeclarationGroup;
/** @deprecated Use `VarDeclarationGroupProps`. */
export type VariableDeclarationGroupProps = VarDeclarationGroupProps;
