import {
  type Children,
  type ContextProviderProps,
  createComponent,
  FormatOptions as CommonFormatOptions,
  type PrintTreeOptions,
  refuse,
  SourceFileContext,
  useContext,
  useFormatOptions,
} from "@pewter-js/core";
import { useIdiomatic } from "@pewter-js/core/language";

/** Choices of style for JSON files. */
export interface JsonFormatOptions {
  /** With `"prettier"`, the components write what Prettier 3 would. `ts.FormatOptions` sets it too. It is the default under `idiomatic`. */
  style?: "default" | "prettier";
}

/** Sets choices of style for the JSON among its children. */
export function FormatOptions(props: ContextProviderProps<JsonFormatOptions>): Children {
  return () => {
    const style = props.value?.style;
    if (style !== undefined && style !== "default" && style !== "prettier")
      refuse(`There is no style ${JSON.stringify(style)}.\nUse "prettier" or "default".`);
    // It is kept among core's options, where another language can set it without knowing this package.
    const value: PrintTreeOptions & JsonFormatOptions = { style };
    return createComponent(CommonFormatOptions, { value, children: () => props.children });
  };
}

/** `expanded` is what Prettier does with the files that package managers write: nothing shares a line. */
export type Style = "default" | "prettier" | "expanded";

const WRITTEN_BY_TOOLS = /(?:(?:^|\/)(?:package|package-lock|composer)\.json|\.importmap)$/;

export function useStyle(): Style {
  const options: PrintTreeOptions & JsonFormatOptions = useFormatOptions();
  if ((options.style ?? (useIdiomatic() && "prettier")) !== "prettier") return "default";
  return WRITTEN_BY_TOOLS.test(useContext(SourceFileContext)?.path ?? "") ? "expanded" : "prettier";
}
