import {
  type Children,
  type ContextKey,
  type LinkedFile,
  onCleanup,
  OutputSymbol,
  type OutputSymbolOptions,
  type Refkey,
  SourceFileContext,
  useContext,
} from "@pewter-js/core";
import GithubSlugger from "github-slugger";
import { fromMarkdown } from "mdast-util-from-markdown";
import { toString } from "mdast-util-to-string";
import { ESCAPE_OR_SPAN, escapeText, oneLine } from "../inline/escape.js";
import type { Container } from "../layout/container.js";
import { useMdx } from "../layout/dialect.js";

/** The id that a heading's own Markdown may end in. Text from data has a backslash before each brace. */
const EXPLICIT_ID = /[ \t]*\\?\{#([\p{L}\p{N}_.:-]+)\}$/u;

const MDX_COMMENT = new RegExp(String.raw`${ESCAPE_OR_SPAN.source}|\{/\*.*?\*/\}`, "gs");

/** A Markdown file that has a refkey. */
export class PageSymbol extends OutputSymbol {}

/** A heading. Each has a symbol, with a refkey or without, since anchors are numbered in the order of the file. */
export class HeadingSymbol extends OutputSymbol {
  constructor(
    readonly level: number,
    private readonly content: Container,
    options: OutputSymbolOptions,
  ) {
    super("heading", undefined, options);
  }

  /** Its line, to be placed in the tree once. */
  line(): Children {
    return this.content.place((_, file) => {
      const id = this.explicitId(file);
      // Docusaurus reads an id with the backslash too, and MDX compiles none without it.
      return `${"#".repeat(this.level)} ${this.markdown(file)}${id ? ` \\{#${id.replaceAll("_", "\\_")}}` : ""}`;
    });
  }

  /** For `afterLink`: the id that it was given, in MDX. */
  explicitId(file: LinkedFile): string | undefined {
    return this.content.isMdx ? EXPLICIT_ID.exec(oneLine(this.content.decided(file).text()))?.[1] : undefined;
  }

  /** For `afterLink`: what follows the number signs, up to any id. */
  markdown(file: LinkedFile): string {
    const line = oneLine(this.content.decided(file).text());
    // Number signs at the end would be taken for a closing sequence.
    return (this.content.isMdx ? line.replace(EXPLICIT_ID, "") : line).replace(/(?<=^|[ \t])#+$/, "\\$&");
  }

  /** For `afterLink`: what a reader sees. */
  plainText(file: LinkedFile): string {
    const own = this.markdown(file);
    const markdown = this.content.isMdx
      ? own.replace(MDX_COMMENT, (token) => (token[0] === "{" ? "<!---->" : token))
      : own;
    // An underscore within a word is no markup.
    if (!/[\\`*[<&]|(?<![a-z\d])_|_(?![a-z\d])/i.test(markdown)) return markdown;
    return toString(fromMarkdown(`# ${markdown}`), { includeImageAlt: false, includeHtml: false });
  }

  /** For `afterLink`: Markdown for the text of a link to it, which can hold no link or stray bracket. */
  label(file: LinkedFile): string {
    const markdown = this.markdown(file);
    const isForeign = this.content.isMdx !== useMdx() && /[{<]/.test(markdown);
    return isForeign || /[[\]]|\\$/.test(markdown) ? escapeText(this.plainText(file)) : markdown;
  }
}

/** The level of a heading here. */
export const LevelContext: ContextKey<number> = { default: undefined };

export function useLevel(): number {
  return useContext(LevelContext) ?? 1;
}

/** The symbol of a heading in the running component. */
export function declareHeading(
  level: number,
  content: Container,
  refkeys?: Refkey | Refkey[],
): HeadingSymbol {
  const symbol = new HeadingSymbol(Math.min(level, 6), content, {
    refkeys,
    file: useContext(SourceFileContext),
  });
  onCleanup(symbol);
  return symbol;
}

/** The headings of `file`, in order. */
export function headingsOf(file: LinkedFile): HeadingSymbol[] {
  return file.symbols.filter((symbol) => symbol instanceof HeadingSymbol);
}

const anchorsByFile = new WeakMap<LinkedFile, Map<HeadingSymbol, string>>();

/** The anchor that GitHub gives `heading`, which is in `file`. */
export function anchorOf(heading: HeadingSymbol, file: LinkedFile): string {
  let anchors = anchorsByFile.get(file);
  if (!anchors) {
    const slugger = new GithubSlugger();
    anchors = new Map(
      headingsOf(file).map((each) => [each, each.explicitId(file) ?? slugger.slug(each.plainText(file))]),
    );
    anchorsByFile.set(file, anchors);
  }
  return anchors.get(heading) ?? "";
}
