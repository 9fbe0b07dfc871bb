import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export type Tool =
  | "pewter"
  | "shapes"
  | "alloy"
  | "python"
  | "alloy-python"
  | "go"
  | "alloy-go"
  | "ts-poet"
  | "ts-morph"
  | "floor";

export interface Measurement {
  importMs: number;
  renderMs: number;
  /** The peak resident size of the process. */
  megabytes: number;
  lines: number;
  /** Of the paths and texts of the `.ts`, `.py` and `.txt` files. */
  digest: string;
}

/** The medians of several measurements. `totalMs` is importing and rendering. */
export interface Result extends Measurement {
  totalMs: number;
}

export type Job = [tool: Tool, workload: string, count: number];

/** Without what changes how Node runs. Extra certificates add to the start of every process and thread. */
export const CLEAN_ENV = {
  ...process.env,
  NODE_ENV: undefined,
  NODE_OPTIONS: undefined,
  NODE_EXTRA_CA_CERTS: undefined,
};

export function runScript<T>(script: string, args: string[], nodeOptions: string[] = []): T {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...nodeOptions, path, ...args], { encoding: "utf8", env: CLEAN_ENV }),
  );
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

function summarize(runs: Measurement[]): Result {
  const of = (read: (run: Measurement) => number): number => median(runs.map(read));
  return {
    ...runs[0],
    importMs: of((run) => run.importMs),
    renderMs: of((run) => run.renderMs),
    totalMs: of((run) => run.importMs + run.renderMs),
    megabytes: of((run) => run.megabytes),
  };
}

/** A virtual machine takes a while to reclaim a large process's memory, which would slow the next process. */
function waitForMemory({ megabytes }: Measurement): void {
  if (megabytes > 500) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000);
}

/** Runs the jobs in turn, `rounds` times over, so that a slow spell of the machine falls on all alike. */
export function sideBySide(jobs: Job[], rounds: number): Result[] {
  const runs = jobs.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach(([tool, workload, count], i) => {
      // Only Alloy needs more than Node's default heap.
      const heap = tool.startsWith("alloy") ? ["--max-old-space-size=8192"] : [];
      const run = runScript<Measurement>("measure.js", [tool, workload, String(count)], heap);
      runs[i].push(run);
      waitForMemory(run);
    });
  }
  return runs.map(summarize);
}
