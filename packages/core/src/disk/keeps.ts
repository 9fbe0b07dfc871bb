import type { CommentSyntax } from "../symbols/language.js";
import { COMMENT_CLOSER, COMMENT_OPENER, linesOf, MarkerError, withLineEnding } from "./lines.js";

/** A text, cut at its keeps: `frames` has one entry more than `keeps`, and holds the markers. */
export interface KeptText {
  frames: string[];
  keeps: { id: string; body: string }[];
}

const escape = (text: string): string => text.replace(/[^\w]/g, "\\$&");

/** Only the file's own comments count, so that a code block in Markdown can show a marker. */
function markerPattern(syntax: CommentSyntax | undefined): RegExp {
  const forms =
    syntax && [syntax.line, syntax.block?.[0]].flatMap((opener) => (opener ? escape(opener) : []));
  const opener = forms ? `(?:${forms.join("|")})` : COMMENT_OPENER;
  const closer = syntax?.block ? escape(syntax.block[1]) : COMMENT_CLOSER;
  return new RegExp(
    String.raw`^[ \t]*${opener}[ \t]*keep:[ \t]*(?:([^ \t{}]+)[ \t]*\{|\})[ \t]*(?:${closer})?[ \t]*$`,
  );
}

export function splitKeeps(text: string, syntax: CommentSyntax | undefined): KeptText {
  const result: KeptText = { frames: [], keeps: [] };
  let open: { id: string; line: number } | undefined;
  let position = 0;
  const pattern = text.includes("keep:") ? markerPattern(syntax) : undefined;
  for (const line of pattern ? linesOf(text) : []) {
    const match = pattern?.exec(line.text);
    if (!match) continue;
    const id: string | undefined = match[1];
    if (id === undefined) {
      if (!open) throw new MarkerError(line.number, "closes a keep that was not opened.");
      result.keeps.push({ id: open.id, body: text.slice(position, line.start) });
      [open, position] = [undefined, line.start];
    } else {
      if (open) throw new MarkerError(line.number, `opens the keep "${id}" inside the keep "${open.id}".`);
      if (result.keeps.some((keep) => keep.id === id))
        throw new MarkerError(line.number, `repeats the keep "${id}".`);
      result.frames.push(text.slice(position, line.end));
      [open, position] = [{ id, line: line.number }, line.end];
    }
  }
  if (open)
    throw new MarkerError(open.line, `opens the keep "${open.id}", which is never closed with "keep: }".`);
  result.frames.push(text.slice(position));
  return result;
}

/** The text again, with `bodies` in place of its own where there are any. Those are not changed by a byte. */
export function joinKeeps(
  { frames, keeps }: KeptText,
  bodies: ReadonlyMap<string, string>,
  ending?: string,
): string {
  const own = (text: string): string => (ending ? withLineEnding(text, ending) : text);
  return frames
    .map((frame, i) => own(frame) + (keeps[i] ? (bodies.get(keeps[i].id) ?? own(keeps[i].body)) : ""))
    .join("");
}
