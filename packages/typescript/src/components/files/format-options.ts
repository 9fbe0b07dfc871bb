import {
  type ComponentDefinition,
  type ContextProviderProps,
  createFormatOptionsContextFor,
} from "@pewter-js/core";
import type { ImportExtension } from "../../symbols/scopes.js";

/** Choices of style for TypeScript files. */
export interface TSFormatOptions {
  /** How relative imports end. Defaults to `".js"`. */
  importExtension?: ImportExtension;
  /** Write a JSDoc comment on one line where it fits. */
  oneLineDocs?: boolean;
}

const options = createFormatOptionsContextFor<TSFormatOptions>("typescript");

/** Sets choices of style for the TypeScript among its children. */
export const FormatOptions: ComponentDefinition<ContextProviderProps<TSFormatOptions>> = options.Provider;

export const useTSFormatOptions = options.useFormatOptions;
