import { reportError } from "../../diagnostics/diagnostics.js";
import { refuse } from "../../running/refusal.js";
import type { Children } from "../../elements/children.js";
import { endOfLine, freshLine } from "../../elements/primitives.js";
import { afterLink } from "../../link/after-link.js";
import { keepMarkers } from "../../regions/markers.js";
import type { LinkedFile } from "../../symbols/files/linked-file.js";
import { useCommentSyntax } from "./comment.js";

/** The props of `Keep`. */
export interface KeepProps {
  /** Names the region within its file. It may not hold white space or braces. */
  id: string;
  /** What the region starts with. Once the user has changed it, theirs stays. */
  children?: Children;
}

const idsByFile = new WeakMap<LinkedFile, Set<string>>();

function claim(id: string, file: LinkedFile): void {
  const ids = idsByFile.get(file) ?? new Set();
  if (ids.has(id)) reportError(`${file.path} has two keeps with the id "${id}".\nGive each its own.`);
  idsByFile.set(file, ids.add(id));
}

/** A region that the user owns. `writeOutput` carries what they write in it over to each new version of the file. */
export function Keep(props: KeepProps): Children {
  return () => {
    const { id } = props;
    const [opening, closing] =
      keepMarkers(id, useCommentSyntax()) ??
      refuse(
        `${JSON.stringify(id)} cannot be the id of a keep.\nUse one word, with no braces and nothing that ends a comment.`,
      );
    return [
      freshLine,
      opening,
      freshLine,
      () => props.children,
      freshLine,
      closing,
      // Even a list's separator must go on the next line, or the marker would swallow it.
      endOfLine,
      afterLink((file) => claim(id, file)),
    ];
  };
}
