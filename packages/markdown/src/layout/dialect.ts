import {
  type Children,
  type ContextKey,
  type Language,
  provideContext,
  SourceFileContext,
  useContext,
} from "@pewter-js/core";

const MARKDOWN: Language = { name: "Markdown", comments: { block: ["<!--", "-->"] } };
const MDX: Language = { name: "Markdown", comments: { block: ["{/*", "*/}"] } };

const MdxContext: ContextKey<boolean> = { default: false };

/** The props of `Options`. */
export interface OptionsProps {
  /** Writes `.md` files as MDX, which is how Docusaurus reads them. */
  mdx?: boolean;
  /** The files and directories that the options hold for. */
  children?: Children;
}

/** Sets options for every Markdown file below it. */
export function Options(props: OptionsProps): Children {
  return () => {
    provideContext(MdxContext, props.mdx ?? useContext(MdxContext));
    return () => props.children;
  };
}

/** The language of a Markdown file at `path`, whose prop is `mdx`. */
export function useLanguage(path: string, mdx: boolean | undefined): Language {
  return (mdx ?? (/\.mdx$/i.test(path) || useContext(MdxContext))) ? MDX : MARKDOWN;
}

/** Whether what is written here will be read as MDX. */
export function useMdx(): boolean {
  const file = useContext(SourceFileContext);
  if (!file) return useContext(MdxContext) === true;
  if (file.language) return file.language === MDX;
  return /\.mdx?$/i.test(file.path) && useLanguage(file.path, undefined) === MDX;
}
