import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

export function digest(...parts: (string | Uint8Array)[]): string {
  return parts
    .reduce((hash, part) => hash.update(part).update("\0"), createHash("sha256"))
    .digest("base64url");
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A part of the path is a file, or may not be entered.
    return false;
  }
}

/** The files that a formatter takes its settings from: those with certain names, in a file's folder and above it. */
export class SettingsFiles {
  readonly #byFolder = new Map<string, { files: string[]; digest: string }>();

  /** `extendedBy` gives the other files that one of them reads. */
  constructor(
    private readonly names: readonly string[],
    private readonly extendedBy: (file: string) => string[] = () => [],
  ) {}

  /** Those that apply in a folder, and a digest of what they hold. */
  in(folder: string): { files: string[]; digest: string } {
    const known = this.#byFolder.get(folder);
    if (known) return known;
    const above = dirname(folder) === folder ? { files: [], digest: "" } : this.in(dirname(folder));
    const own = new Set(this.names.map((name) => join(folder, name)).filter(isFile));
    for (const file of own) for (const other of this.extendedBy(file).filter(isFile)) own.add(other);
    const contents = [...own].flatMap((file) => [file, readFileSync(file)]);
    const found =
      own.size === 0 ? above : { files: [...above.files, ...own], digest: digest(above.digest, ...contents) };
    this.#byFolder.set(folder, found);
    return found;
  }
}
