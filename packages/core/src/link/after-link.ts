import { withComponentStack } from "../diagnostics/component-stack.js";
import { reportError, reportRefusal } from "../diagnostics/diagnostics.js";
import { isSuspect } from "../diagnostics/stringified.js";
import { isRefusal } from "../running/refusal.js";
import { type Children, type Cursor, Primitive } from "../elements/children.js";
import { printNodes } from "../print/print-text.js";
import { type Frame, inFrame, running } from "../running/frame.js";
import { Leaf } from "../elements/primitives.js";
import { evaluate } from "../evaluate/evaluate.js";
import type { LinkedFile } from "../symbols/files/linked-file.js";
import { fewNodes, NO_NODES, type TreeNode } from "../tree/nodes.js";
import type { LateNode } from "../references/linked-nodes.js";
import { walkTree } from "../references/walk.js";

class Late implements LateNode, Frame {
  readonly kind = "late";
  file: LinkedFile | undefined = undefined;
  readonly call = running.call;
  readonly provided = running.provided;
  #madeFor: LinkedFile | undefined = undefined;
  #nodes = NO_NODES;

  constructor(private readonly produce: (file: LinkedFile) => Children) {}

  /** Made on demand, since late content may need other late content, earlier or later in the tree. */
  content(): TreeNode[] {
    const { file } = this;
    if (file && file !== this.#madeFor) this.#make(file);
    return this.#nodes;
  }

  #make(file: LinkedFile): void {
    this.#madeFor = file;
    this.#nodes = NO_NODES;
    const made = inFrame(this, () => this.#produceFor(file));
    if (made === undefined || made === false || made === "") return;
    // Most is plain text, which needs no evaluating.
    if (typeof made === "string" && !isSuspect(made)) this.#nodes = [made];
    else inFrame(this, () => this.#evaluate(made, file));
  }

  #evaluate(made: Children, file: LinkedFile): void {
    evaluate(made, (this.#nodes = fewNodes()));
    // What is in an excerpt's file stays with that file.
    let excerpts = 0;
    walkTree(this.#nodes, {
      enter: (node) => (node.kind === "file" ? excerpts++ : excerpts === 0 && this.#adopt(node, file)),
      leaveFile: () => excerpts--,
    });
  }

  #produceFor(file: LinkedFile): Children {
    try {
      return this.produce(file);
    } catch (error) {
      if (isRefusal(error)) return reportRefusal(error);
      throw withComponentStack(error, running.call);
    }
  }

  #adopt(node: Exclude<TreeNode, string>, file: LinkedFile): void {
    if (node.kind === "late" && node.file !== file) {
      node.file = file;
      node.content();
    } else if (node.kind === "reference" && node.text === "") {
      reportError(
        "A reference cannot be made in `afterLink`: imports are settled by then.\nPut it in a `capture`.",
        node.call,
      );
    }
  }
}

class AfterLink extends Primitive {
  constructor(private readonly produce: (file: LinkedFile) => Children) {
    super();
  }

  override mount(cursor: Cursor): Children {
    cursor.out.push(new Late(this.produce));
  }
}

/**
 * Content that is made when every name and import is final, such as a file's import statements.
 * It may not declare or refer to anything.
 */
export function afterLink(produce: (file: LinkedFile) => Children): Children {
  return new AfterLink(produce);
}

/** Children that are evaluated and linked where this is placed, but print nothing there. */
export class Capture extends Primitive {
  #nodes = NO_NODES;

  /** @internal */
  constructor(private readonly children: Children) {
    super();
  }

  /** @internal */
  override mount(cursor: Cursor): Children {
    cursor.out.push({ kind: "capture", children: (cursor.out = this.#nodes = fewNodes()) });
    return this.children;
  }

  /** For `afterLink`: the text that the children print. Lines do not wrap unless `printWidth` is given. */
  text(printWidth = Infinity): string {
    const nodes = this.#nodes;
    // Most are a few words, with nothing to lay out.
    if (nodes.every((node) => typeof node === "string" && !node.includes("\n"))) return nodes.join("");
    return printNodes(nodes, { printWidth }, { keepsTrailingSpace: true });
  }

  /** For `afterLink`: the children, with their layout. */
  get content(): Children {
    return new Leaf({ kind: "region", children: this.#nodes });
  }
}

/** Holds `children` for an `afterLink` to print. Place the result in the tree, once. */
export function capture(children: Children): Capture {
  return new Capture(children);
}

/** Prints `children` to a string, references and all, and renders what `transform` makes of that. */
export function transformText(children: Children, transform: (text: string) => Children): Children {
  return () => {
    const captured = capture(children);
    return [captured, afterLink(() => transform(captured.text()))];
  };
}
