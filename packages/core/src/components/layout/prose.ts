import { childrenArray } from "../../elements/child-queries.js";
import type { Children } from "../../elements/children.js";
import { isLine, Layout, line } from "../../elements/intrinsics.js";
import { useContext } from "../../running/context.js";
import { SourceFileContext } from "../../symbols/files/file-contexts.js";

/** The props of `Prose`. */
export interface ProseProps {
  /** Text, which is split into words, and other children, which are not. */
  children?: Children;
}

/** A no-break space is left out, since it is there to hold words together. */
const SPACE_OR_BACKTICKS = /([^\S\u00a0\u202f]+|`+)/;

/** The indexes of the tokens that are inside a code span: between two equal runs of backticks. */
function insideCodeSpans(tokens: Children[]): Set<number> {
  const inside = new Set<number>();
  for (let open = 0; open < tokens.length; open++) {
    const token = tokens[open];
    if (typeof token !== "string" || token[0] !== "`") continue;
    const close = tokens.indexOf(token, open + 1);
    while (open < close) inside.add(++open);
  }
  return inside;
}

function wordsOf(children: Children[], neverFirst: RegExp | undefined): Children[] {
  const tokens = children
    .flatMap<Children>((child) => (typeof child === "string" ? child.split(SPACE_OR_BACKTICKS) : [child]))
    .filter((token) => token !== "" && token !== undefined && token !== null && typeof token !== "boolean");
  const inCode = insideCodeSpans(tokens);
  const parts: Children[] = [];
  let hasSpace = false;
  tokens.forEach((token, i) => {
    const isSpace = typeof token === "string" && token[0] !== "`" && SPACE_OR_BACKTICKS.test(token);
    if (isSpace && !inCode.has(i)) return void (hasSpace = true);
    if (hasSpace && parts.length > 0 && !isLine(token) && !isLine(parts.at(-1)))
      parts.push(typeof token === "string" && neverFirst?.test(token) ? " " : line);
    parts.push(isSpace ? token.replace(/\s*[\r\n]\s*/g, " ") : token);
    hasSpace = false;
  });
  return parts;
}

/** Wraps text at the print width. A `code span` is never split. */
export function Prose(props: ProseProps): Children {
  const directive = useContext(SourceFileContext)?.language?.directive;
  return () =>
    new Layout(
      "fill",
      wordsOf(
        childrenArray(() => props.children),
        directive,
      ),
    );
}
