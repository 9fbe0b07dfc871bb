// JSX drops the line break between two children, so `x = y` and `<Log />` can print `x = ylog(x)`, which parses.
import { reportWarning } from "../diagnostics/diagnostics.js";
import { type Children, type Cursor, Primitive } from "../elements/children.js";
import { isFragment } from "../elements/fragment.js";
import { afterLink } from "../link/after-link.js";
import { transcribe } from "../print/transcribe.js";
import type { TreeNode } from "../tree/nodes.js";
import { isComponentCreator } from "../elements/component.js";

const ENDS_IN_WORD = /[\p{L}\p{N}_$]$/u;
/** An assignment, or a keyword with an operand. Any other line may stop in the middle of a name. */
const WHOLE_STATEMENT = /[^=!<>]=[^=>]|^\s*(?:return|raise|throw|yield|await|del) /;
/** A call, an assignment or a keyword. */
const STARTS_STATEMENT =
  /^[\p{L}_$][\p{L}\p{N}_$.]*(?:\(|\s*[-+:]?=[^=]|\+\+)|^(?:return|raise|throw|if|for|while|const|let|var|await)\b/u;

function mayEndInWord(nodes: TreeNode[]): boolean {
  const last = nodes[nodes.length - 1];
  if (typeof last !== "object") return last !== undefined && ENDS_IN_WORD.test(last.slice(-2));
  if (last.kind === "reference" || last.kind === "name") return true;
  if (last.kind === "enclosure" && last.children.length === 0) return mayEndInWord(nodes.slice(0, -1));
  return last.kind !== "filter" && "children" in last && mayEndInWord(last.children);
}

/** How many nodes on each side of a seam are read. */
const REACH = 40;

function check(nodes: TreeNode[], index: number): undefined {
  const isText = (node: TreeNode): boolean =>
    typeof node === "string" || !/^(?:layout|end|else)$/.test(node.kind);
  const start = Math.max(0, index - REACH);
  const before = transcribe(nodes.slice(start, index).filter(isText)).text;
  const both = transcribe(nodes.slice(start, index + REACH).filter(isText)).text;
  const [line, next] = [
    before.slice(before.lastIndexOf("\n") + 1),
    both.slice(before.length).split(/[\n\f]/, 1)[0],
  ];
  if (!both.startsWith(before) || !ENDS_IN_WORD.test(line)) return;
  if (!WHOLE_STATEMENT.test(line) || !STARTS_STATEMENT.test(next)) return;
  reportWarning(
    `Two children run together: \`${line.trim()}\` and \`${next}\` print \`${line.trim()}${next}\`.\n` +
      "JSX drops the line break between them. Put <hbr /> there, or write one statement as one `code` template.",
  );
}

class Seam extends Primitive {
  override mount({ out }: Cursor): Children {
    const index = out.length;
    return mayEndInWord(out) && afterLink(() => check(out, index));
  }
}

const SEAM = new Seam();

/** Text such as `(a)` or ` = 1` goes on with the child before it, which is then no statement of its own. */
const continues = (child: Children): boolean => typeof child === "string" && /^\s*[^\s\p{L}_$]/u.test(child);

/**
 * The children of a block or a file, with a warning wherever two statements among them fuse into one word.
 * `written` has what to print for each, where that is not the child itself.
 */
export function watchSeams(children: Children, written: Children = children): Children {
  if (!Array.isArray(children) || !Array.isArray(written) || children.length < 2) return written;
  // In a fragment, text may be typed right against what comes before it, as in `{name}Schema(a)`.
  const mayJoinText = isFragment(children);
  const hasSeam = (i: number): boolean =>
    i > 0 && !continues(children[i + 1]) && (!mayJoinText || isComponentCreator(children[i]));
  const watched: Children[] = [];
  for (let i = 0; i < written.length; i++) {
    if (hasSeam(i)) watched.push(SEAM);
    watched.push(written[i]);
  }
  return watched.length > written.length ? watched : written;
}
