import type { Children } from "@pewter-js/core";
import * as md from "@pewter-js/markdown";
import type { Docs } from "../api/shape.js";

/** Such a link works only on the API's own site. A description that has one is shown as plain text. */
const RELATIVE_LINK = /\]\((?!<?(https?|mailto):)|^\[.+\]:(?!\s*<?(https?|mailto):)/m;

/** Its headings go a level below the page's own. A section costs more than the text, so only they get one. */
function markdownOf(description: string): Children {
  const markdown = <md.Markdown>{description}</md.Markdown>;
  return /#|[=-]\s*$/m.test(description) ? <md.Section>{markdown}</md.Section> : markdown;
}

/** What the description says about something: blocks, to spread among those of a section. */
export function descriptionBlocks({ description = "", deprecated }: Docs): Children[] {
  const blocks = RELATIVE_LINK.test(description)
    ? description.split(/\n\s*\n/).map((text) => <md.Text>{text}</md.Text>)
    : [description && markdownOf(description)];
  return [deprecated && <md.Paragraph>**Deprecated.**</md.Paragraph>, ...blocks].filter(Boolean);
}

/** The same in a table's cell, where a string is plain text and a list is inline Markdown, which has no blocks. */
export function descriptionCell({ description = "", deprecated }: Docs): Children {
  const text = deprecated ? `Deprecated. ${description}`.trim() : description;
  return /[`*[\n]/.test(text) && !/```|<[a-z!?/]/i.test(text) && !RELATIVE_LINK.test(text) ? [text] : text;
}
