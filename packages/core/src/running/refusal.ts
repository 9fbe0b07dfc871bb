/** The same in every copy of core, so that one copy can report another's refusal. */
const REFUSAL = Symbol.for("pewter.refusal");

export class Refusal extends Error {
  readonly [REFUSAL] = true;
}

export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && REFUSAL in error;
}

/**
 * Stops the running component with an error about how it was used. Unlike an exception, it lets the
 * render go on, so that all errors are reported together.
 */
export function refuse(message: string): never {
  throw new Refusal(message);
}
