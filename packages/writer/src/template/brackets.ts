import type { Syntax } from "../syntax/syntax.js";

const BRACKETS = { "{": "}", "[": "]", "(": ")", "<": ">" };

/** The longest opener that ends at `end`. A word, such as `do`, counts only as a whole. */
function openerAt(text: string, end: number, openers: string[]): string {
  let found = "";
  for (const opener of openers) {
    if (opener.length <= found.length || !text.endsWith(opener, end)) continue;
    if (!/^\w\w/.test(text.charAt(end - opener.length - 1) + opener[0])) found = opener;
  }
  return found;
}

/** What closes the brackets that end `text`: the last first, and with the spaces between them. */
export function closerOf(text: string, { brackets = BRACKETS }: Syntax): string {
  const openers = Object.keys(brackets);
  let closer = "";
  for (let end = text.trimEnd().length, space = ""; ;) {
    const opener = openerAt(text, end, openers);
    if (opener === "") return closer;
    closer += space + brackets[opener];
    end -= opener.length;
    for (space = ""; text[end - 1] === " " || text[end - 1] === "\t";) space += text[--end];
  }
}
