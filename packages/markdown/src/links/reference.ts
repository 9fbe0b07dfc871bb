import {
  afterLink,
  capture,
  type Children,
  type LinkedFile,
  type LinkedReference,
  referenceTo,
  type Refkeyable,
  useContext,
} from "@pewter-js/core";
import { relativePath } from "@pewter-js/core/language";
import { basename } from "pathe";
import { codeSpan, destination, escapeText, withoutSpansHolding } from "../inline/escape.js";
import { apartFrom, ReferenceStyleContext } from "../inline/text.js";
import { anchorOf, HeadingSymbol, PageSymbol } from "./targets.js";

/** What a refkey comes to in Markdown. */
export interface Target {
  /** Its name, as plain text. */
  name(): string;
  /** Its name, as Markdown. */
  label: string;
  /** Whether it is a heading or a page, rather than a symbol of another language. */
  isMarkdown: boolean;
  /** The way to it, if it is in a file. */
  href(): string | undefined;
}

function pathBetween(from: LinkedFile, to: LinkedFile): string {
  return relativePath(from.path, to.path).replace(/[%#?:]/g, encodeURIComponent);
}

function targetOf({ symbol, declaration, members, file }: LinkedReference): Target {
  const home = file.fileOf(symbol.file);
  const path = (): string | undefined => home && pathBetween(file, home);
  const toHeading = (heading: HeadingSymbol, where: LinkedFile, href: Target["href"]): Target => ({
    name: () => heading.plainText(where),
    label: heading.label(where),
    isMarkdown: true,
    href,
  });
  if (symbol instanceof HeadingSymbol) {
    const where = home ?? file;
    return toHeading(symbol, where, () => `${where === file ? "" : path()}#${anchorOf(symbol, where)}`);
  }
  if (symbol instanceof PageSymbol && home) {
    const title = home.symbols.find((each) => each instanceof HeadingSymbol);
    if (title) return toHeading(title, home, path);
    const name = basename(home.path);
    return { name: () => name, label: escapeText(name), isMarkdown: true, href: path };
  }
  const name = [declaration, ...members].map((part) => part.name).join(".");
  return { name: () => name, label: codeSpan(name), isMarkdown: false, href: path };
}

/**
 * Refers to `refkey`. A heading's text is not known until every reference is spelled, so the link
 * pass only resolves it, and `print` runs afterwards.
 */
export function withTarget(
  refkey: Refkeyable,
  print: (target: Target, file: LinkedFile) => Children,
): Children {
  let found: LinkedReference | undefined;
  const spell = (reference: LinkedReference): string => (found = reference).symbol.name;
  const resolved = capture(referenceTo(refkey, { name: "Markdown", spell }));
  return [
    resolved,
    afterLink((file) => (found?.file === file ? print(targetOf(found), file) : resolved.text())),
  ];
}

/** A link, from Markdown for its text. */
export function link(label: string, href: string): Children {
  // At the start of a line, "[…]:" is a definition, even if a code span holds the bracket.
  return apartFrom("!", `[${withoutSpansHolding("]:", label)}](${destination(href)})`);
}

/** What a bare refkey prints: a link to a heading or page, or the name of another symbol as code. */
export function Reference(props: { refkey: Refkeyable }): Children {
  const style = useContext(ReferenceStyleContext);
  return withTarget(props.refkey, (target) => {
    if (style === "bare") return target.name();
    const href = style === "link" && target.isMarkdown ? target.href() : undefined;
    return href === undefined ? apartFrom("`", target.label) : link(target.label, href);
  });
}
