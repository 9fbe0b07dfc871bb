import type { Children } from "../../elements/children.js";
import type { ComponentDefinition } from "../../elements/component.js";
import type { ContextProviderProps } from "../../elements/create-context.js";
import { type ContextKey, provideContext, useContext } from "../../running/context.js";
import type { PrintTreeOptions } from "../../output/output-types.js";

/** The options of one file type, as `createFormatOptionsContextFor` makes them. */
export interface FormatOptionsContext<T> {
  /** Sets options for its children, on top of those further out. */
  Provider: ComponentDefinition<ContextProviderProps<T>>;
  /** The options in force, with any of `overrides` that are set. */
  useFormatOptions(overrides?: Partial<T>): T;
}

/** Creates a provider and a reader for a language's own format options. */
export function createFormatOptionsContextFor<T>(filetype: string, defaults?: T): FormatOptionsContext<T>;
export function createFormatOptionsContextFor(
  _filetype: string,
  defaults: object = {},
): FormatOptionsContext<object> {
  const context: ContextKey<object> = { default: defaults };
  function useFormatOptions(overrides?: object): object {
    const options = useContext(context) ?? defaults;
    if (!overrides) return options;
    return {
      ...options,
      ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
    };
  }
  function FormatOptions(props: ContextProviderProps<object>): Children {
    return () => {
      provideContext(context, useFormatOptions(props.value));
      return () => props.children;
    };
  }
  return { Provider: FormatOptions, useFormatOptions };
}

const common = createFormatOptionsContextFor<PrintTreeOptions>("*");

/** Sets format options for the files among its children. */
export const FormatOptions: ComponentDefinition<ContextProviderProps<PrintTreeOptions>> = common.Provider;

/** The format options in force, with any of `overrides` that are set. */
export const useFormatOptions: (overrides?: PrintTreeOptions) => PrintTreeOptions = common.useFormatOptions;
