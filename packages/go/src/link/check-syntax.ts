import type { SyntaxFault } from "@pewter-js/core";

let gofmt: typeof import("@wasm-fmt/gofmt") | undefined;

/** What gofmt has to say against `text`. It is WebAssembly, which is loaded on first use, and only in Node. */
function complaintAbout(text: string): string | undefined {
  gofmt ??= globalThis.process?.getBuiltinModule?.("node:module").createRequire(import.meta.url)(
    "@wasm-fmt/gofmt",
  );
  try {
    gofmt?.format(text);
    return undefined;
  } catch (error) {
    if (error instanceof Error && error.name === "Error") return error.message;
    throw error;
  }
}

/** No file has this word at its top level. */
const STOP = "pewterStop";

/** Formatting takes four times as long as parsing, so gofmt gets a fault after the end, at which it stops. */
const parsesToItsEnd = (text: string): boolean =>
  complaintAbout(`${text}\n${STOP}`)?.endsWith(`: expected declaration, found ${STOP}`) === true;

/** Has gofmt parse `text`. */
export function checkSyntax(text: string): SyntaxFault[] {
  const complaint = parsesToItsEnd(text) ? undefined : complaintAbout(text);
  if (complaint === undefined) return [];
  const fault = /^(\d+):(\d+): (.*?)(?: \(and \d+ more errors\))?$/s.exec(complaint);
  // After a `//line` directive, the place is one in another file.
  if (!fault) return [{ message: complaint, offset: 0 }];
  const lines = text.split("\n", Number(fault[1]));
  // Go counts columns in bytes.
  const bytes = new TextEncoder().encode(lines.pop()).slice(0, Number(fault[2]) - 1);
  const offset = lines.reduce((sum, line) => sum + line.length + 1, new TextDecoder().decode(bytes).length);
  return [{ message: fault[3], offset }];
}
