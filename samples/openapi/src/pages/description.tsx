import type { Children } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { Docs } from "../api/shape.js";

const CODE = /^```\w*\n[^`]*\n```$|(?<![`\\])`[^`\n]+`(?!`)/gm;

/** Outside code: HTML, a fence, a heading, or a link that only works on the API's own site. */
const REACHES_OUT = /<[a-z!?/]|```|~~~|(^|\s)#+(\s|$)|^[\s>]*(=+|-+)\s*$|\]\((?!https?:)|\]:/im;

/** Descriptions are Markdown, but one that could disturb the page around it is shown as plain text. */
function isSelfContained(markdown: string): boolean {
  return !REACHES_OUT.test(markdown) || !REACHES_OUT.test(markdown.replace(CODE, "code"));
}

/** What the description says about something, as blocks. */
export function Description({ of: { description = "", deprecated } }: { of: Docs }): Children {
  const paragraphs = isSelfContained(description)
    ? [description]
    : description.split(/\n\s*\n/).map((text) => <md.Text>{text}</md.Text>);
  return <md.Section>{[deprecated && "**Deprecated.**", ...paragraphs]}</md.Section>;
}

/** The same in a table's cell, where a string is plain text and a list is Markdown. */
export function descriptionCell({ description = "", deprecated }: Docs): Children {
  const text = deprecated ? `Deprecated. ${description}`.trim() : description;
  return /[`*[\n]/.test(text) && !text.includes("```") && isSelfContained(text) ? [text] : text;
}
