import { readdirSync } from "node:fs";
import { MANIFEST, type OutputRoot, PENDING } from "../files/output-root.js";
import { type Entry, type Manifest, readManifests, type Written } from "./manifest.js";

/** A journal has entries that may be on disk besides the manifest's, such as those of a run that was cut short. */
export function journalsIn(root: OutputRoot): string[] {
  if (!root.read(PENDING)?.stats.isDirectory()) return [];
  return readdirSync(root.locate(PENDING))
    .filter((name) => /^journal-\d+\.json$/.test(name))
    .map((name) => `${PENDING}/${name}`);
}

/** Changes whenever any run ends, or is cut short. */
function stateOf(root: OutputRoot): string {
  return [MANIFEST, ...journalsIn(root)].map((path) => root.read(path)?.bytes?.toString("latin1")).join("\0");
}

/** The hooks of an entry, or for a whole file the entry itself. */
export function partsOf(entry: Entry): Written[] {
  return "embeds" in entry ? Object.values(entry.embeds) : [entry];
}

/** What a generator may have written here before: the manifest, both sides if it has a conflict, and the journals. */
export class History {
  readonly manifest: Manifest;
  /** If the manifest has a conflict: where their side differs from ours, a manifest for each other generator. */
  readonly disputed: Manifest[] | undefined;
  /** The journals that this generator left, which its next whole run makes needless. */
  readonly journals: string[] = [];
  /** Each is the whole output of one run. The manifest's comes first. */
  readonly records: Map<string, Entry>[];
  readonly #state: string;

  constructor(
    root: OutputRoot,
    readonly generator: string,
  ) {
    this.#state = stateOf(root);
    const [ours, theirs] = readManifests(root, MANIFEST);
    this.manifest = ours;
    this.records = (theirs ? [ours, theirs] : [ours]).map((side) => side.get(generator) ?? new Map());
    this.disputed = theirs && this.#takeOtherGenerators(theirs);
    for (const journal of journalsIn(root)) {
      const files = readManifests(root, journal)[0].get(generator);
      if (!files) continue;
      this.journals.push(journal);
      this.records.push(files);
    }
  }

  /** Only a generator's own run can tell which side its files are from, so both are kept for it. */
  #takeOtherGenerators(theirs: Manifest): Manifest[] {
    return [...theirs].flatMap(([name, files]) => {
      if (name === this.generator) return [];
      const ours = this.manifest.get(name) ?? new Map<string, Entry>();
      this.manifest.set(name, new Map([...files, ...ours]));
      const differing = [...files].filter(
        ([path, entry]) => ours.has(path) && JSON.stringify(ours.get(path)) !== JSON.stringify(entry),
      );
      return differing.length > 0 ? new Map([[name, new Map(differing)]]) : [];
    });
  }

  isOutdated(root: OutputRoot): boolean {
    return stateOf(root) !== this.#state;
  }

  get paths(): Set<string> {
    return new Set(this.records.flatMap((files) => [...files.keys()]));
  }

  /** The versions of a whole file, or of one hook in it, that may be on disk. */
  versionsOf(path: string, hook?: string): Written[] {
    return this.records.flatMap((files) => {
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
