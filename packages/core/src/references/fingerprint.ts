import { resolveKey } from "../symbols/scopes/resolution.js";
import { ITEM, type TreeNode } from "../tree/nodes.js";

const [FNV_OFFSET, FNV_PRIME] = [0x811c9dc5, 0x01000193];
const [LINE_FEED, SPACE, COMMA, SEMICOLON] = [10, 32, 44, 59];

/** Adds up a hash for each line, so that the order of the lines does not count. Nor do white space and separators. */
class LineSum {
  #sum = 0;
  #line = FNV_OFFSET;

  add(text: string): void {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code === LINE_FEED) this.endLine();
      else if (code > SPACE && code !== COMMA && code !== SEMICOLON)
        this.#line = Math.imul(this.#line ^ code, FNV_PRIME);
    }
  }

  endLine(): void {
    const line = this.#line;
    // FNV is nearly linear in its last character, so lines that swapped theirs would have the same sum.
    if (line !== FNV_OFFSET) this.#sum = (this.#sum + Math.imul(line ^ (line >>> 15), line | 1)) >>> 0;
    this.#line = FNV_OFFSET;
  }

  get digest(): string {
    this.endLine();
    return this.#sum.toString(36);
  }
}

/** Adds what `node` prints itself, with names as they were given. Returns what it holds. */
function addNode(node: Exclude<TreeNode, string>, sum: LineSum): TreeNode[] | undefined {
  switch (node.kind) {
    case "name":
      return void sum.add(node.symbol.givenName);
    case "key":
      return void sum.add(node.givenName);
    case "reference":
      return void sum.add((node.target ?? resolveKey(node.binder, node.refkey)?.symbol)?.givenName ?? "");
    case "line":
      return void (node.line !== "soft" && sum.endLine());
    case "item":
      return void sum.endLine();
    case "layout":
    case "end":
    case "terminator":
    case "late":
      return undefined;
    default:
      return "children" in node ? node.children : undefined;
  }
}

/**
 * A short hash of what `nodes` print, by which a declaration is told from another of the same name. It does not
 * depend on final names, on the layout, or on the order of members.
 */
export function fingerprintOf(nodes: TreeNode[]): string {
  const sum = new LineSum();
  const pending = nodes.toReversed();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const children = typeof node === "string" ? void sum.add(node) : addNode(node, sum);
    if (!children) continue;
    // A list's last item ends as the others do.
    if (children[0] === ITEM) pending.push(ITEM);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
  return sum.digest;
}
