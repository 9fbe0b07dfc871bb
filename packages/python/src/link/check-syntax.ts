import type { SyntaxFault } from "@pewter-js/core";

const COMPILE = `
import json, sys, warnings
warnings.simplefilter("ignore")
try:
    compile(sys.stdin.buffer.read(), "<generated>", "exec", dont_inherit=True)
except (SyntaxError, ValueError) as e:
    print(json.dumps([getattr(e, "msg", str(e)), getattr(e, "lineno", 1) or 1, getattr(e, "offset", 1) or 1]))
`;

let commands = ["python3", "python"];

/** Has Python compile `text`, without running it. Where there is no Python 3.10 or later, nothing is found. */
export function checkSyntax(text: string): SyntaxFault[] {
  const processes = globalThis.process?.getBuiltinModule?.("node:child_process");
  if (!processes || text === "") return [];
  const script = `import sys; assert sys.version_info >= (3, 10)${COMPILE}`;
  for (; commands.length > 0; commands = commands.slice(1)) {
    const { status, stdout } = processes.spawnSync(commands[0], ["-I", "-S", "-c", script], {
      input: text,
      encoding: "utf8",
    });
    if (status !== 0) continue;
    if (stdout === "") return [];
    const [message, line, column]: [string, number, number] = JSON.parse(stdout);
    const start = text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    return [{ message, offset: Math.min(start + Math.max(column, 1) - 1, text.length) }];
  }
  return [];
}
