#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./commands/program.js";
import { CommandError, describeError, UsageError } from "./terminal/errors.js";
import { flush, printError, printJson } from "./terminal/streams.js";

const args = process.argv.slice(2);

/** A generator may leave a timer or a connection open, so the process is ended once its output is out. */
function exit(): void {
  flush(() => process.exit());
}

function fail(error: unknown): void {
  // Commander has printed its own.
  const isPrinted = error instanceof CommanderError;
  const isUsage = isPrinted || error instanceof UsageError;
  process.exitCode = isPrinted && error.exitCode === 0 ? 0 : isUsage ? 2 : 1;
  if (process.exitCode !== 0) {
    const message = describeError(error, args.includes("--debug"));
    if (!isPrinted) printError(message);
    if (args.includes("--json")) printJson({ ok: false, error: message });
  }
  exit();
}

process.on("uncaughtException", fail);
process.once("beforeExit", () =>
  fail(new CommandError("A generator waits for a promise that never settles.")),
);
// A reader such as `head` may go away, and the run must still finish.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

createProgram().parseAsync(args, { from: "user" }).then(exit, fail);
