import type { SyntaxFault } from "@pewter-js/core";

let gofmt: typeof import("@wasm-fmt/gofmt") | undefined;

/** Has gofmt, as WebAssembly, parse `text`. It is loaded on first use, and only in Node. */
export function checkSyntax(text: string): SyntaxFault[] {
  gofmt ??= globalThis.process?.getBuiltinModule?.("node:module").createRequire(import.meta.url)(
    "@wasm-fmt/gofmt",
  );
  try {
    gofmt?.format(text);
    return [];
  } catch (error) {
    const fault = /^(\d+):(\d+): (.*?)(?: \(and \d+ more errors\))?$/s.exec(
      error instanceof Error ? error.message : "",
    );
    if (!fault) throw error;
    const lines = text.split("\n", Number(fault[1]));
    // Go counts columns in bytes.
    const bytes = new TextEncoder().encode(lines.pop()).slice(0, Number(fault[2]) - 1);
    const offset = lines.reduce((sum, line) => sum + line.length + 1, new TextDecoder().decode(bytes).length);
    return [{ message: fault[3], offset }];
  }
}
