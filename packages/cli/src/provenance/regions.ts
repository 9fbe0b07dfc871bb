// Core's grammar of markers, for files that may be in any state.
import type { OutputFile } from "@pewter-js/core";
import { commentSyntaxOf, findHooks, findKeeps, MarkerError } from "@pewter-js/core/internal/regions";
import type { Range } from "./align.js";

/** The lines between a keep's markers. */
export interface KeepBody extends Range {
  id: string;
  /** That of its opening marker. */
  indentation: string;
}

function unlessBroken<Result>(find: () => Result): Result | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof MarkerError) return undefined;
    throw error;
  }
}

/** The keeps in some version of a file's text. None if its markers do not pair up. */
export function keepBodies(text: string, file: OutputFile): KeepBody[] {
  const syntax = ("comments" in file ? file.comments : undefined) ?? commentSyntaxOf(file.path);
  return (unlessBroken(() => findKeeps(text, syntax)) ?? []).map(({ id, opening, closing }) => ({
    id,
    start: opening.end,
    end: closing.start,
    indentation: opening.text.slice(0, opening.text.search(/\S/)),
  }));
}

/** The ids of the keeps in `text` that hold something else than they do in `started`. Layout does not count. */
export function filledIds(text: string, started: string, file: OutputFile): Set<string> {
  const solid = (whole: string, { start, end }: Range): string => whole.slice(start, end).replace(/\s/g, "");
  const starts = new Map(keepBodies(started, file).map((keep) => [keep.id, solid(started, keep)]));
  const filled = keepBodies(text, file).filter((keep) => starts.get(keep.id) !== solid(text, keep));
  return new Set(filled.map(({ id }) => id));
}

/** The lines under a hook, if the text has it and it has been filled. */
export function embedBody(text: string, name: string): (Range & { indentation: string }) | undefined {
  const [hook] = unlessBroken(() => findHooks(text))?.get(name) ?? [];
  return hook?.end && { start: hook.line.end, end: hook.end.start, indentation: hook.indentation };
}
