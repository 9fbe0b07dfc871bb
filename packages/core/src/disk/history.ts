import { readdirSync } from "node:fs";
import { type Entry, formatManifest, type Manifest, readManifest, type Written } from "./manifest.js";
import { MANIFEST, type OutputRoot, PENDING } from "./output-root.js";

/** A journal is the entries of a run that has begun to move files into place. */
export function journalsIn(root: OutputRoot): string[] {
  if (!root.read(PENDING)?.stats.isDirectory()) return [];
  return readdirSync(root.locate(PENDING))
    .filter((name) => /^journal-\d+\.json$/.test(name))
    .map((name) => `${PENDING}/${name}`);
}

/** What a generator may have written here before: the manifest, and the journals of runs that were cut short. */
export class History {
  readonly manifest: Manifest;
  /** The journals that this generator left, which its next whole run makes needless. */
  readonly journals: string[] = [];
  readonly #records: Map<string, Entry>[];

  constructor(
    root: OutputRoot,
    readonly generator: string,
  ) {
    this.manifest = readManifest(root, MANIFEST);
    this.#records = [this.manifest.get(generator) ?? new Map()];
    for (const journal of journalsIn(root)) {
      const files = readManifest(root, journal).get(generator);
      if (!files) continue;
      this.journals.push(journal);
      this.#records.push(files);
    }
  }

  isOutdated(root: OutputRoot): boolean {
    return formatManifest(readManifest(root, MANIFEST)) !== formatManifest(this.manifest);
  }

  get paths(): Set<string> {
    return new Set(this.#records.flatMap((files) => [...files.keys()]));
  }

  /** The versions of a whole file, or of one hook in it, that may be on disk. */
  versionsOf(path: string, hook?: string): Written[] {
    return this.#records.flatMap((files) => {
      const entry = files.get(path);
      if (!entry) return [];
      if (!("embeds" in entry)) return hook === undefined ? entry : [];
      return hook !== undefined && Object.hasOwn(entry.embeds, hook) ? entry.embeds[hook] : [];
    });
  }

  /** Another generator that writes this whole file, or this hook in it. */
  otherOwnerOf(path: string, hook?: string): string | undefined {
    for (const [name, files] of this.manifest) {
      const entry = name === this.generator ? undefined : files.get(path);
      if (entry && (hook === undefined || !("embeds" in entry) || Object.hasOwn(entry.embeds, hook)))
        return name;
    }
    return undefined;
  }
}
