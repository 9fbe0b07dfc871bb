// One measurement, in a process of its own: `measure.js TOOL WORKLOAD COUNT`. It prints a `Measurement`.
import type { OutputDirectory } from "@pewter-js/core";
import { createHash } from "node:crypto";
import type { Files } from "./peers/sdk-layout.js";
import type { Measurement, Tool } from "./runs.js";

type Workloads = Record<string, (count: number) => OutputDirectory | Files>;

const [tool, workload, count] = process.argv.slice(2);

const LOADERS: Record<Tool, () => Promise<Workloads>> = {
  pewter: () => import("./workloads.js"),
  shapes: () => import("./shapes.js"),
  alloy: () => import(new URL("../.cache/workloads.js", import.meta.url).href),
  python: () => import("./python.js"),
  "alloy-python": () => import(new URL("../.cache/python.js", import.meta.url).href),
  go: () => import("./go.js"),
  "alloy-go": () => import(new URL("../.cache/go.js", import.meta.url).href),
  "ts-poet": () => import("./peers/ts-poet.js"),
  "ts-morph": () => import("./peers/ts-morph.js"),
  floor: () => import("./peers/floor.js"),
};

function isDirectory(result: OutputDirectory | Files): result is OutputDirectory {
  return result.kind === "directory";
}

function textsOf(result: OutputDirectory | Files): [string, string][] {
  if (!isDirectory(result)) return Object.entries(result);
  return result.contents.flatMap((entry) =>
    entry.kind === "directory" ? textsOf(entry) : "contents" in entry ? [[entry.path, entry.contents]] : [],
  );
}

const load: () => Promise<Workloads> = Reflect.get(LOADERS, tool);
const start = performance.now();
const workloads = await load();
const loaded = performance.now();
const result = workloads[workload](Number(count));
const end = performance.now();
const megabytes = process.resourceUsage().maxRSS / 1024;

const texts = textsOf(result).filter(([path]) => /\.(ts|py|go|txt)$/.test(path));
const hash = createHash("sha256");
for (const [path, text] of texts.sort(([a], [b]) => (a < b ? -1 : 1))) hash.update(`${path}\0${text}\0`);
const measurement: Measurement = {
  importMs: loaded - start,
  renderMs: end - loaded,
  megabytes,
  lines: texts.reduce((sum, [, text]) => sum + text.split("\n").length - 1, 0),
  digest: hash.digest("hex"),
};
console.log(JSON.stringify(measurement));
