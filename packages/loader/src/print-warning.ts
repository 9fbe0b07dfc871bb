import { writeSync } from "node:fs";

/** Written at once: what Node's hook thread gives to `console` is lost if the process is ended. */
export function printWarning(message: string): void {
  try {
    writeSync(2, `warning: ${message}\n`);
  } catch {
    // A pipe that is full or closed.
    console.warn(`warning: ${message}`);
  }
}
