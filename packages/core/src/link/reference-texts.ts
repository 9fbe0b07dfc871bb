import type { ReferenceNode } from "../references/linked-nodes.js";
import type { Spelling } from "../symbols/files/language.js";
import type { FileLinks } from "./file-links.js";
import { findHider } from "./find-hider.js";
import { reportWarning } from "../diagnostics/diagnostics.js";
import type { TreeNode } from "../tree/nodes.js";
import { wireKeyOf } from "../symbols/naming/public-names.js";

/** `"Person.age"` is valid code, and no use as the name of a field. */
function checkQuoted(node: ReferenceNode, siblings: TreeNode[]): void {
  const { target, text, call } = node;
  if (!target || text === target.currentName || wireKeyOf(target) === undefined) return;
  const index = siblings.indexOf(node);
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  if (typeof before !== "string" || typeof after !== "string" || after[0] !== before.at(-1)) return;
  reportWarning(
    `A field's refkey is between quotes, where it prints the path ${JSON.stringify(text)}.\n` +
      "Write nameOf(refkey) for its bare name, or wireNameOf(refkey) for its key in data.",
    call,
  );
}

function complete(node: ReferenceNode): void {
  const { head, extras } = node;
  if (head) node.text = head.currentName + node.text;
  if (extras?.format) node.text = extras.format(node.text);
  else if (extras?.siblings) checkQuoted(node, extras.siblings);
}

/**
 * Turns spellings into the texts of their references. The name at the start of each waits for the last file, which may
 * still rename something in a scope that files share. The rest is taken at once, so that the spellings can be freed.
 */
export class ReferenceTexts {
  readonly #files: FileLinks[] = [];
  readonly #globals: { node: ReferenceNode; spelling: Extract<Spelling, { global: string }> }[] = [];

  /** `spellings` are those of the file's references, in order. */
  add(file: FileLinks, spellings: Spelling[]): void {
    this.#files.push(file);
    spellings.forEach((spelling, i) => {
      const node = file.references[i];
      const isText = typeof spelling === "string";
      node.text = isText ? spelling : (spelling.tail ?? "");
      node.head = !isText && "head" in spelling ? spelling.head : undefined;
      if (!isText && !("head" in spelling)) this.#globals.push({ node, spelling });
    });
  }

  /** For when every name is final. */
  finish(): void {
    this.#files.forEach(({ references }) => references.forEach(complete));
    this.#globals.forEach(({ node, spelling: { global, qualified, space } }) => {
      node.text = (findHider(node.scope, global, space) ? qualified : global) + node.text;
    });
  }
}
