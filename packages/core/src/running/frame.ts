/** A place in a generator's source. */
export interface SourceLocation {
  fileName: string;
  lineNumber: number;
  columnNumber: number;
}

/** One run of a component, linked to the run that rendered it. */
export class Call {
  readonly depth: number;

  constructor(
    readonly caller: Call | undefined,
    readonly component: { name: string },
    readonly source: SourceLocation | undefined,
    /**
     * What tells it from its siblings in a message: its props if they have a `name` or `path`, or once it has
     * declared a symbol, just that name. Symbols keep their calls to the end, and props with their getters are large.
     */
    public label: unknown,
  ) {
    this.depth = caller ? caller.depth + 1 : 1;
  }
}

/** One context value, linked to those provided further out. */
export interface Provided {
  readonly context: object;
  readonly value: unknown;
  readonly outer: Provided | undefined;
}

/** A point in the component tree: who is running, and with which context. */
export interface Frame {
  readonly call: Call | undefined;
  readonly provided: Provided | undefined;
}

/** The current frame. Whoever changes it restores it, or runs below someone who does. */
export const running: {
  call: Call | undefined;
  provided: Provided | undefined;
  /** The first symbol that the running component or thunk has made, if its text is wanted. The evaluator takes it. */
  declared: { fingerprint: (() => string) | undefined } | undefined;
} = { call: undefined, provided: undefined, declared: undefined };

export const TOP_FRAME: Frame = { call: undefined, provided: undefined };

export function currentFrame(): Frame {
  return { call: running.call, provided: running.provided };
}

export function setFrame(frame: Frame): void {
  running.call = frame.call;
  running.provided = frame.provided;
}

export function inFrame<T>(inner: Frame, action: () => T): T {
  const outer = currentFrame();
  setFrame(inner);
  try {
    return action();
  } finally {
    setFrame(outer);
  }
}
