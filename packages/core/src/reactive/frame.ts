/** A place in a generator's source. */
export interface SourceLocation {
  fileName: string;
  lineNumber: number;
  columnNumber: number;
}

/** What a component stack knows of an element. */
export interface FrameElement {
  component: { name: string };
  props: unknown;
  source?: SourceLocation;
}

/** One context value, linked to those provided further out. */
export interface Provided {
  readonly context: object;
  readonly value: unknown;
  readonly outer: Provided | undefined;
}

/** A point in the component tree: who is running, and with which context. Frames never change. */
export interface Frame {
  readonly caller: Frame | undefined;
  readonly element: FrameElement | undefined;
  readonly provided: Provided | undefined;
  readonly depth: number;
}

export const TOP_FRAME: Frame = { caller: undefined, element: undefined, provided: undefined, depth: 0 };

let frame = TOP_FRAME;

export function currentFrame(): Frame {
  return frame;
}

/** Whoever sets a frame restores the one before, or runs below someone who does. */
export function setFrame(next: Frame): void {
  frame = next;
}

export function enterComponent(element: FrameElement): Frame {
  return (frame = { caller: frame, element, provided: frame.provided, depth: frame.depth + 1 });
}

export function withProvided(base: Frame, provided: Provided | undefined): Frame {
  return { caller: base.caller, element: base.element, provided, depth: base.depth };
}

export function inFrame<T>(inner: Frame, action: () => T): T {
  const outer = frame;
  frame = inner;
  try {
    return action();
  } finally {
    frame = outer;
  }
}
