import type { Core } from "./modules.js";

/** A file's bytes as text to show and compare. Of a code page, only the ASCII comes out right. */
export function textOf(bytes: Uint8Array, core: Core): string {
  try {
    return core.decodeText(bytes, "");
  } catch {
    return Buffer.from(bytes).toString("latin1");
  }
}
