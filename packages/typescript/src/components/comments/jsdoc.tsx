import { type Children, childrenArray, Comment, filterText, isFragment, List, Prose } from "@pewter-js/core";
import { defuseComment, defuseOneLineDoc } from "../../grammar/directives.js";
import { at, type Position } from "../../symbols/position.js";
import { useTSFormatOptions } from "../../style/format-options.js";
import { paragraphsOf } from "./paragraphs.js";

const COMMENT: Position = { kind: "comment" };

/** Keeps text from ending the comment, also where `*` ends one run and `/` starts the next. */
function neutralize(text: string, previous: string): string {
  if (previous !== "*" && previous !== "@" && !/[@*\r\u0085\u2028\u2029]/.test(text)) return text;
  const safe = defuseComment(text, previous)
    .replaceAll("*/", "*\\/")
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, "\n");
  return previous === "*" && safe.startsWith("/") ? `\\${safe}` : safe;
}

const ONE_LINE_END = [<br />, <ifBreak children=" " />, "*/"];

function commentBlock(content: Children, oneLine = useTSFormatOptions().oneLineDocs): Children {
  const filtered = filterText(neutralize, content);
  const text = typeof content === "string" ? filtered : at(COMMENT, filtered);
  if (!oneLine)
    return [
      "/**",
      <align string=" * ">
        {"\n"}
        {text}
      </align>,
      "\n */",
    ];
  return (
    <group>
      {"/**"}
      <align string=" * ">
        <br />
        {text}
      </align>
      {ONE_LINE_END}
    </group>
  );
}

/** The props of `JSDoc` and `JSDocComment`. */
export interface JSDocProps {
  /** Write it on one line if it fits. */
  oneLine?: boolean;
  children?: Children;
}

/** A JSDoc comment with its children as they are. No text in it can end it. */
export function JSDocComment(props: JSDocProps): Children {
  return () => commentBlock(() => props.children, props.oneLine);
}

/** A JSDoc comment with each child as a paragraph. No text in it can end it. */
export function JSDoc(props: JSDocProps): Children {
  return () => commentBlock(<List doubleHardline>{props.children}</List>, props.oneLine);
}

/** The comment for a `doc` prop and the line break after it, or nothing. */
export function docComment(doc: Children): Children {
  if (!doc) return undefined;
  const { oneLineDocs } = useTSFormatOptions();
  if (typeof doc === "string") return [commentBlock(oneLineDocs ? defuseOneLineDoc(doc) : doc), "\n"];
  const paragraphs = isFragment(doc) ? (): Children => paragraphsOf(doc) : doc;
  const content = <List doubleHardline children={paragraphs} />;
  return [commentBlock(oneLineDocs ? filterText(defuseOneLineDoc, content) : content), "\n"];
}

/** Wrapped text. It is defused first, since a word alone does not show whether it is meant as a tag. */
export function commentProse(content: Children): Children {
  // Wrapping joins the lines, so only what a line break does not bear on is rewritten.
  const defused = (child: Children): Children =>
    typeof child === "string" && child.includes("@internal") ? defuseComment(child, "") : child;
  return <Prose>{childrenArray(() => content).map(defused)}</Prose>;
}

/** The props of `JSDocExample`. */
export interface JSDocExampleProps {
  /** Put it in a Markdown code block. */
  fenced?: boolean;
  /** The code block's language. */
  language?: string;
  children?: Children;
}

/** An `@example` tag. */
export function JSDocExample(props: JSDocExampleProps): Children {
  const content = (): Children => props.children;
  return () => ["@example\n", props.fenced ? ["```", props.language, "\n", content, "\n```"] : content];
}

/** The props of `JSDocParam`. */
export interface JSDocParamProps {
  /** The parameter's name. */
  name: Children;
  /** Its type. */
  type?: Children;
  /** Put a hyphen before the description. */
  hyphen?: boolean;
  /** Put the name in brackets. */
  optional?: boolean;
  /** Its default value, shown if it is optional. */
  defaultValue?: Children;
  /** Its description. */
  children?: Children;
}

const COPY: Position = { kind: "comment", isCopy: true };

/** A `@param` tag. */
export function JSDocParam(props: JSDocParamProps): Children {
  return () => {
    const { name, type, defaultValue, children } = props;
    return [
      "@param ",
      type ? ["{", at(COPY, type), "} "] : undefined,
      props.optional ? ["[", name, defaultValue === undefined ? undefined : ["=", defaultValue], "]"] : name,
      children ? [props.hyphen ? " - " : " ", <align width={2}>{commentProse(children)}</align>] : undefined,
    ];
  };
}

/** The props of `SingleLineCommentBlock`. */
export interface SingleLineCommentBlockProps {
  children?: Children;
}

const SLASHES = { line: "//" };

/** Text that is wrapped at the print width, with `//` before each line. */
export function SingleLineCommentBlock(props: SingleLineCommentBlockProps): Children {
  return at(COMMENT, <Comment syntax={SLASHES}>{commentProse(() => props.children)}</Comment>);
}
