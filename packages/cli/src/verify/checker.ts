import { type Finished, runProgram } from "../programs/run-program.js";
import type { CommandLine } from "../project/config.js";

/** A check that is ready to run. */
export interface Checker {
  /** What the report calls it. */
  title: string;
  /** The folder that the paths in its messages start from. */
  cwd: string;
  run(): Promise<Finished>;
}

/** The checker that is a command of the user's. */
export function commandChecker(command: CommandLine, cwd: string): Checker {
  return { title: command.join(" "), cwd, run: () => runProgram(command, { cwd }) };
}
