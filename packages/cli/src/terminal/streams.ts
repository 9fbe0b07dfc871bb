import picocolors from "picocolors";
import { clearProgress } from "./progress.js";

function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
  return picocolors.createColors(isWanted && !NO_COLOR);
}

/** Colours for standard output. */
export const colors = colorsFor(process.stdout);
const errorColors = colorsFor(process.stderr);
const writeOut = process.stdout.write.bind(process.stdout);

/** Sends whatever else is printed, such as a generator's logging, to standard error. */
export function reserveOutput(): void {
  process.stdout.write = process.stderr.write.bind(process.stderr);
}

/** Calls back once all that was printed has left the process. */
export function flush(done: () => void): void {
  writeOut("", () => process.stderr.write("", done));
}

export function print(text: string): void {
  clearProgress();
  writeOut(`${text}\n`);
}

/** On one line, so that a watch prints one line for each run. */
export function printJson(value: object): void {
  print(JSON.stringify(value));
}

export function printError(message: string): void {
  clearProgress();
  process.stderr.write(`${errorColors.red("error:")} ${message}\n`);
}

export function printWarning(message: string, label = "warning"): void {
  clearProgress();
  process.stderr.write(`${errorColors.yellow(`${label}:`)} ${message}\n`);
}
