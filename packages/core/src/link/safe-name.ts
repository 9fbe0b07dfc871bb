import { changed, observe } from "../reactive/observe.js";
import { fingerprintOf } from "../references/fingerprint.js";
import type { Call } from "../running/frame.js";
import type { TreeNode } from "../tree/nodes.js";

/** How a name from data becomes that of a file or directory. Names here are without the extension. */
export interface PathSpelling {
  /** The name that it was given. */
  given: string;
  /** With its dot. For a directory, it is a slash. */
  extension: string;
  /** A legal name for `text`, in the case that the name policy asks for. */
  recase(text: string): string;
  /** A legal name for `text`, without the name policy. */
  legalize(text: string): string;
}

/**
 * The name of a file or directory that has `safeName`. It is chosen when that is rendered, from those so far.
 * With `idiomatic` or a lock, the link pass may choose another, and then what is inside is rendered again.
 */
export class SafeName {
  /** What it holds. */
  nodes: TreeNode[] = [];
  #name: string;
  #fingerprint: string | undefined = undefined;

  constructor(
    readonly spelling: PathSpelling,
    readonly wanted: string,
    name: string,
    /** The path of the directory that it is in, as the start of its own. */
    readonly prefix: string,
    /** Its name must differ from those that have the same `space` and extension. */
    readonly space: object | string,
    readonly isIdiomatic: boolean,
    readonly call: Call | undefined,
  ) {
    this.#name = name;
    this.isNumbered = name !== wanted;
  }

  isNumbered: boolean;

  /** Reactive. */
  get name(): string {
    observe(this, "name");
    return this.#name;
  }

  /** Tells whether that is a change. */
  rename(name: string): boolean {
    if (name === this.#name) return false;
    this.#name = name;
    changed(this, "name");
    return true;
  }

  get path(): string {
    return this.prefix + this.#name + this.spelling.extension;
  }

  get given(): string {
    const { given, extension } = this.spelling;
    return extension === "/" ? given : given + extension;
  }

  fingerprint(): string {
    return (this.#fingerprint ??= fingerprintOf(this.nodes));
  }
}
