import type { Children } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { Docs } from "../api/shape.js";

/** Such a link works only on the API's own site. A description that has one is shown as plain text. */
const RELATIVE_LINK = /\]\((?!<?(https?|mailto):)|^\[.+\]:(?!\s*<?(https?|mailto):)/m;

/** What the description says about something, as blocks. */
export function Description({ of: { description = "", deprecated } }: { of: Docs }): Children {
  const blocks = RELATIVE_LINK.test(description)
    ? description.split(/\n\s*\n/).map((text) => <md.Text>{text}</md.Text>)
    : [description && <md.Markdown>{description}</md.Markdown>];
  return <md.Section>{[deprecated && "**Deprecated.**", ...blocks]}</md.Section>;
}

/** The same in a table's cell, where a string is plain text and a list is inline Markdown, which has no blocks. */
export function descriptionCell({ description = "", deprecated }: Docs): Children {
  const text = deprecated ? `Deprecated. ${description}`.trim() : description;
  return /[`*[\n]/.test(text) && !/```|<[a-z!?/]/i.test(text) && !RELATIVE_LINK.test(text) ? [text] : text;
}
