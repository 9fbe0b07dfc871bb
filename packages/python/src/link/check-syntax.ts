// Starting Python takes longer than compiling a file, so one process serves all. A check is synchronous, so a
// worker thread talks to that process while this thread waits.
import type { SyntaxFault } from "@pewter-js/core";

type Answer = [] | [message: string, line: number, column: number];

/** Reads a text from each line, and answers with a line. */
const SERVER = `
import json, sys, warnings
assert sys.version_info >= (3, 10)
warnings.simplefilter("ignore")
for line in sys.stdin.buffer:
    fault = []
    try:
        compile(json.loads(line).encode("utf-8", "replace"), "<generated>", "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as e:
        fault = [getattr(e, "msg", None) or repr(e), getattr(e, "lineno", 1) or 1, getattr(e, "offset", 1) or 1]
    print(json.dumps(fault), flush=True)
`;

/** It answers null if Python is missing, too old or gone. */
const WORKER = `
const load = process.getBuiltinModule;
const { port, signal, command, script } = load("node:worker_threads").workerData;
function answer(line) {
  port.postMessage(line);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}
try {
  const child = load("node:child_process").spawn(command, ["-I", "-S", "-c", script], { stdio: ["pipe", "pipe", "ignore"] });
  child.on("error", () => answer(null)).on("close", () => answer(null)).stdin.on("error", () => {});
  load("node:readline").createInterface({ input: child.stdout }).on("line", answer);
  port.on("message", (text) => child.stdin.write(JSON.stringify(text) + "\\n"));
} catch {
  answer(null);
}
`;

const PATIENCE_MS = 120_000;

type Ask = (text: string) => Answer | undefined;

function start(command: string): Ask | undefined {
  const threads = globalThis.process?.getBuiltinModule?.("node:worker_threads");
  if (!threads) return undefined;
  const { port1, port2: port } = new threads.MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData = { port, signal, command, script: SERVER };
  new threads.Worker(WORKER, { eval: true, execArgv: [], workerData, transferList: [port] }).unref();
  return (text) => {
    port1.postMessage(text);
    Atomics.wait(signal, 0, 0, PATIENCE_MS);
    Atomics.store(signal, 0, 0);
    return JSON.parse(threads.receiveMessageOnPort(port1)?.message ?? "null") ?? undefined;
  };
}

const commands = ["python3", "python"];
let ask: Ask | undefined;

/** Has Python compile `text`, without running it. Where there is no Python 3.10 or later, nothing is found. */
export function checkSyntax(text: string): SyntaxFault[] {
  for (; commands.length > 0; commands.shift()) {
    const answer = (ask ??= start(commands[0]))?.(text);
    if (answer?.length === 0) return [];
    if (answer) {
      const [message, line, column] = answer;
      const lineStart = text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
      return [{ message, offset: Math.min(lineStart + Math.max(column, 1) - 1, text.length) }];
    }
    ask = undefined;
  }
  return [];
}
