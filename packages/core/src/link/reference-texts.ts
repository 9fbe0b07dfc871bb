import type { ReferenceNode } from "../references/linked-nodes.js";
import type { Spelling } from "../symbols/files/language.js";
import type { FileLinks } from "./file-links.js";
import { findHider } from "./find-hider.js";

function addHead(node: ReferenceNode): void {
  if (node.head) node.text = node.head.currentName + node.text;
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
    this.#files.forEach(({ references }) => references.forEach(addHead));
    this.#globals.forEach(({ node, spelling: { global, qualified, space } }) => {
      node.text = (findHider(node.scope, global, space) ? qualified : global) + node.text;
    });
  }
}
