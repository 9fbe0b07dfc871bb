/** One reason why the output was not written. */
export interface WriteProblem {
  /** The file's path from the output directory. */
  path: string;
  /** What is wrong, and how to mend it. */
  message: string;
  /** Whether `force` would go ahead, after saving the file. */
  canForce: boolean;
}

/** What `writeOutput` throws when writing would lose something. Nothing has been written. */
export class WriteError extends Error {
  override name = "WriteError";
  /** Every reason. */
  readonly problems: readonly WriteProblem[];

  constructor(problems: readonly WriteProblem[]) {
    const advice = problems.every(({ canForce }) => canForce)
      ? " With `force` the run goes ahead, and saves what it displaces."
      : "";
    super([...problems.map(({ message }) => message), `Nothing was written.${advice}`].join("\n\n"));
    this.problems = problems;
    Object.defineProperty(this, "problems", { enumerable: false });
  }
}

export function refuseToWrite(path: string, message: string): never {
  throw new WriteError([{ path, message, canForce: false }]);
}
