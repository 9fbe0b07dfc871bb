/** One reason why the output was not written. */
export interface WriteProblem {
  /** The file's path from the output directory. */
  path: string;
  /** What is wrong, and how to mend it. */
  message: string;
  /** Whether `force` would go ahead, after saving the file. */
  canForce: boolean;
  /**
   * Set where generated text on disk is not what the manifest records (`"edited"`), where the manifest
   * does not have it (`"unknown"`), and where a filled keep has no place (`"keep"`). It is not enumerable.
   */
  readonly kind?: "edited" | "unknown" | "keep";
}

/** What `writeOutput` throws when writing would lose something. */
export class WriteError extends Error {
  override name = "WriteError";
  /** Every reason. */
  readonly problems: readonly WriteProblem[];

  constructor(
    problems: readonly WriteProblem[],
    /** Whether some files were written, as they are only if another changed during the run. */
    readonly isPartial = false,
  ) {
    const outcome = isPartial
      ? "The run stopped there, and the next will finish it."
      : "Nothing was written.";
    const advice = problems.every(({ canForce }) => canForce)
      ? " With `force` the run goes ahead, and saves what it displaces."
      : "";
    super([...problems.map(({ message }) => message), outcome + advice].join("\n\n"));
    this.problems = problems;
    Object.defineProperties(this, { problems: { enumerable: false }, isPartial: { enumerable: false } });
  }
}

export function refuseToWrite(path: string, message: string): never {
  throw new WriteError([{ path, message, canForce: false }]);
}
