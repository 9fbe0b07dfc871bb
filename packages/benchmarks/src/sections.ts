import { buildForAlloy } from "./alloy-build.js";
import { commands } from "./commands.js";
import { memory, ratio, table, thousands, time } from "./report.js";
import { type Job, runScript, sideBySide, type Tool } from "./runs.js";
import { type Settings, sized, target } from "./settings.js";

const AGAINST_ALLOY = [
  { workload: "sdk", count: 1000, faster: 15, smaller: 10 },
  { workload: "sdk", count: 2000, faster: 20, smaller: 15 },
  { workload: "oneFile", count: 1000, faster: 20, smaller: 5 },
  { workload: "bigValue", count: 5000, faster: 20, smaller: 8 },
  { workload: "manyFiles", count: 10_000, faster: 4, smaller: 2 },
];

function alloy(settings: Settings): void {
  buildForAlloy();
  const row = table("Against Alloy", [
    "Workload",
    "Pewter",
    "Alloy",
    "As fast",
    "Pewter",
    "Alloy",
    "As small",
  ]);
  for (const { workload, count, faster, smaller } of AGAINST_ALLOY) {
    const size = sized(count, settings);
    const name = `${workload}(${size})`;
    const [ours, theirs] = sideBySide(
      [
        ["pewter", workload, size],
        ["alloy", workload, size],
      ],
      settings.rounds,
    );
    if (ours.digest !== theirs.digest) throw new Error(`Pewter and Alloy wrote different bytes for ${name}.`);
    row(
      `\`${name}\``,
      time(ours.totalMs),
      time(theirs.totalMs),
      ratio(`${name} time`, theirs.totalMs / ours.totalMs, target({ atLeast: faster }, settings)),
      memory(ours.megabytes),
      memory(theirs.megabytes),
      ratio(`${name} memory`, theirs.megabytes / ours.megabytes, target({ atLeast: smaller }, settings)),
    );
  }
  const [ours, theirs] = sideBySide(
    [
      ["pewter", "manyFiles", 1],
      ["alloy", "manyFiles", 1],
    ],
    settings.rounds * 3,
  );
  const imports = ratio("import time", theirs.importMs / ours.importMs, { atLeast: 2 });
  row("Importing core and `typescript`", time(ours.importMs), time(theirs.importMs), imports, "", "", "");
}

/** The workload `TOOLLibrary` with one of Pewter's language packages, and with Alloy's on Alloy. */
function language(tool: "python" | "go", title: string, atLeast: number, settings: Settings): void {
  buildForAlloy();
  const size = sized(1000, settings);
  const workload = `${tool}Library`;
  const name = `${workload}(${size})`;
  const [ours, theirs] = sideBySide(
    [
      [tool, workload, size],
      [`alloy-${tool}`, workload, size],
    ],
    settings.rounds,
  );
  const row = table(`Against Alloy's ${title} package`, [
    "Workload",
    "Pewter",
    "Alloy",
    "As fast",
    "Pewter's lines",
    "Alloy's lines",
  ]);
  const faster = ratio(`${name} time`, theirs.totalMs / ours.totalMs, target({ atLeast }, settings));
  row(
    `\`${name}\``,
    time(ours.totalMs),
    time(theirs.totalMs),
    faster,
    thousands(ours.lines),
    thousands(theirs.lines),
  );
}

function peers(settings: Settings): void {
  const size = sized(2000, settings);
  const tools: Tool[] = ["pewter", "ts-poet", "ts-morph", "floor"];
  const results = sideBySide(
    tools.map((tool) => [tool, "sdk", size]),
    settings.rounds,
  );
  const row = table(`\`sdk(${size})\` with other tools`, [
    "Tool",
    "Time",
    "Peak memory",
    "Lines",
    "Pewter's time over it",
  ]);
  results.forEach(({ totalMs, megabytes, lines }, i) => {
    const bound = tools[i] === "ts-poet" ? target({ atMost: 1.9 }, settings) : undefined;
    row(
      tools[i],
      time(totalMs),
      memory(megabytes),
      thousands(lines),
      ratio(tools[i], results[0].totalMs / totalMs, bound),
    );
  });
}

const SCALING: Job[] = [
  ["pewter", "sdk", 20_000],
  ["pewter", "oneFile", 10_000],
  ["pewter", "bigValue", 50_000],
  ["pewter", "manyFiles", 100_000],
  ["python", "pythonLibrary", 10_000],
  ["go", "goLibrary", 10_000],
  ["shapes", "sameName", 10_000],
  ["shapes", "manyImports", 10_000],
  ["shapes", "bigBarrel", 10_000],
  ["shapes", "pushes", 10_000],
  ["shapes", "chainedPushes", 10_000],
  ["shapes", "prose", 100_000],
  ["shapes", "writerLines", 200_000],
];

function scaling(settings: Settings): void {
  const row = table("Ten times the input", [
    "Workload",
    "A tenth",
    "Whole",
    "Growth",
    "Peak memory",
    "Lines",
  ]);
  for (const [tool, workload, count] of SCALING) {
    const size = sized(count, settings);
    const name = `${workload}(${size})`;
    const [small, large] = sideBySide(
      [
        [tool, workload, size / 10],
        [tool, workload, size],
      ],
      settings.rounds,
    );
    const growth = ratio(`${name} growth`, large.renderMs / small.renderMs, { atMost: 12 });
    row(
      `\`${name}\``,
      time(small.renderMs),
      time(large.renderMs),
      growth,
      memory(large.megabytes),
      thousands(large.lines),
    );
  }
}

function heap(): void {
  const [early, late] = runScript<number[]>("heap.js", [], ["--expose-gc"]);
  const row = table("Live heap over 1,000 renders that share refkeys and state", [
    "After 200",
    "After 1,000",
    "Growth",
  ]);
  const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;
  row(megabytes(early), megabytes(late), ratio("heap growth", late / early, { atMost: 1.1 }));
}

export const SECTIONS: Record<string, (settings: Settings) => void> = {
  alloy,
  python: (settings) => language("python", "Python", 11, settings),
  go: (settings) => language("go", "Go", 8, settings),
  peers,
  commands,
  scaling,
  heap,
};
