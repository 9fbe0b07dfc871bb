import { type Children, type Refkeyable, refuse, useContext } from "@pewter-js/core";
import { destination, escapeText, oneLine } from "../inline/escape.js";
import { ReferenceStyleContext, withReferences } from "../inline/text.js";
import { Container, fromText } from "../layout/container.js";
import { link, withTarget } from "./reference.js";

/** What a link shows. */
export interface LinkTextProps {
  /** Its text, as plain text. */
  title?: string;
  /** Its text, as Markdown, in place of `title`. */
  children?: Children;
}

/** A link to something that is generated. Its text defaults to the target's. */
export interface LinkPropsWithRefkey extends LinkTextProps {
  /** A heading or Markdown file, or a symbol of another language, whose file is linked to. */
  refkey: Refkeyable;
}

/** A link to a URL. Its text defaults to the URL. */
export interface LinkPropsWithHref extends LinkTextProps {
  /** The URL, or a path from this file. */
  href: string;
}

/** The props of `Link`. */
export type LinkProps = LinkPropsWithRefkey | LinkPropsWithHref;

/** Escapes the brackets that have no partner, outside code spans, and a backslash at the end. */
function balanced(markdown: string): string {
  const tokens = markdown.match(/\\[^]?|(`+)(?!`).*?(?<!`)\1(?!`)|`+|[^\\`[\]]+|[^]/gs) ?? [];
  const escaped = tokens.map((token) =>
    /^(?:[\\[\]]|`+)$/.test(token) ? token.replace(/./g, "\\$&") : token,
  );
  const open: number[] = [];
  tokens.forEach((token, i) => {
    if (token === "[") open.push(i);
    const start = token === "]" ? open.pop() : undefined;
    if (start !== undefined) [escaped[start], escaped[i]] = ["[", "]"];
  });
  return escaped.join("");
}

/** A link to a URL, or to what a refkey means. */
export function Link(props: LinkProps): Children {
  return () => {
    const { title } = props;
    const given = withReferences("label", () => props.children);
    const label = (text: string): string => balanced(oneLine(text)) || escapeText(title ?? "");
    if ("refkey" in props && props.refkey) {
      const style = useContext(ReferenceStyleContext);
      const content = new Container(given);
      const target = withTarget(props.refkey, (to, file) => {
        const text = label(content.decided(file).text()) || (style === "bare" ? to.name() : to.label);
        const href = style === "link" ? to.href() : undefined;
        return href === undefined ? text : link(text, href);
      });
      return [content.captured, target];
    }
    const href = "href" in props ? props.href : undefined;
    if (typeof href !== "string") refuse("<Link> has no target.\nGive it `href` or `refkey`.");
    return fromText(given, (text) => link(label(text) || escapeText(title ?? href), href));
  };
}

/** The props of `Image`. */
export interface ImageProps {
  /** The URL, or a path from this file. */
  src: string;
  /** Plain text for those who cannot see it. */
  alt?: string;
  /** Plain text for its tooltip. */
  title?: string;
}

/** An image. */
export function Image(props: ImageProps): Children {
  return () => {
    const { src, alt = "", title } = props;
    if (typeof src !== "string" || src === "") refuse("<Image> has no source.\nGive it `src`.");
    const tooltip = title ? ` "${escapeText(title).replaceAll('"', '\\"')}"` : "";
    return `![${escapeText(alt)}](${destination(src)}${tooltip})`;
  };
}
