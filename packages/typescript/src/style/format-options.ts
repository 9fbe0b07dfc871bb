import {
  type Children,
  type ContextKey,
  type ContextProviderProps,
  createComponent,
  createFormatOptionsContextFor,
  FormatOptions as CommonFormatOptions,
  type PrintTreeOptions,
  provideContext,
  refuse,
  useContext,
} from "@pewter-js/core";
import { DEFAULT_STYLE, prettierStyle, type Style } from "./style.js";
import { useIdiomatic } from "@pewter-js/core/language";

/** How relative imports end: as the compiled file does, as the source does, or with no extension. */
export type ImportExtension = ".js" | ".ts" | "none";

/** Choices of style for TypeScript files. */
export interface TSFormatOptions {
  /** How relative imports end. Defaults to `".js"`. */
  importExtension?: ImportExtension;
  /** Write a JSDoc comment on one line where it fits. */
  oneLineDocs?: boolean;
  /** With `"prettier"`, the components write what Prettier 3 would. The JSON files among the children follow. It is the default under `idiomatic`. */
  style?: "default" | "prettier";
  /** Prettier's option: prefer single quotes. It needs `style: "prettier"`. */
  singleQuote?: boolean;
  /** Prettier's option: with `false`, leave out the semicolons that are not needed. It needs `style: "prettier"`. */
  semi?: boolean;
}

const options = createFormatOptionsContextFor<TSFormatOptions>("typescript");
const StyleContext: ContextKey<Style> = { default: undefined };
const STANDARD_STYLE = prettierStyle(false, true);

export const useTSFormatOptions = options.useFormatOptions;

export function useStyle(): Style {
  return useContext(StyleContext) ?? (useIdiomatic() ? STANDARD_STYLE : DEFAULT_STYLE);
}

/** Provides the style again for the rest of the running component, so that it is quick to find. */
export function repeatStyle(): void {
  provideContext(StyleContext, useStyle());
}

function styleOf(given: TSFormatOptions | undefined): Style {
  const standard = useIdiomatic() ? "prettier" : "default";
  const { style = standard, singleQuote = false, semi = true } = useTSFormatOptions(given);
  if (style === "prettier") return prettierStyle(singleQuote, semi);
  if (style !== "default")
    refuse(`There is no style ${JSON.stringify(style)}.\nUse "prettier" or "default".`);
  const ignored = given?.singleQuote ? "singleQuote" : given?.semi === false && "semi";
  if (ignored)
    refuse(`\`${ignored}\` is an option of Prettier's style, which is off.\nAdd \`style: "prettier"\`.`);
  return DEFAULT_STYLE;
}

/** Sets choices of style for the TypeScript among its children. */
export function FormatOptions(props: ContextProviderProps<TSFormatOptions>): Children {
  return () => {
    const { value } = props;
    provideContext(StyleContext, styleOf(value));
    const children = options.Provider({ value, children: () => props.children });
    if (value?.style === undefined) return children;
    // Core's options carry the style to the JSON package, which does not know this one.
    const common: PrintTreeOptions & Pick<TSFormatOptions, "style"> = { style: value.style };
    return createComponent(CommonFormatOptions, { value: common, children });
  };
}
