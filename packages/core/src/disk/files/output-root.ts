import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { refuseToWrite } from "./write-error.js";

export const MANIFEST = ".pewter-manifest.json";
/** Holds a run's files until they are all complete, and its journal until it has ended. */
export const PENDING = ".pewter-pending";
export const BACKUP = ".pewter-backup";

/** A drive, a NUL, a file of Pewter's own at the top, or a segment that is empty, `.`, `..` or `.git`. */
const UNWRITABLE =
  /^[a-z]:|\0|^\.pewter-(?:manifest\.json|pending|backup)(?:[\\/]|$)|(?:^|[\\/])(?:\.{0,2}|\.git)(?:[\\/]|$)/iu;

/** Whether a manifest or an output may name this path: it is relative, plain, and no tool's own. */
export function isWritablePath(path: string): boolean {
  return !UNWRITABLE.test(path);
}

export function statOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (["ENOTDIR", "ENAMETOOLONG"].includes(Object(error).code)) return undefined;
    throw error;
  }
}

/** Given as a string, Node would make this anew for each file. */
const AS_TEXT = { encoding: "utf8" } as const;

/** What is at a path of the output. */
export interface Existing {
  stats: Stats;
  /** Undefined for anything but a file. */
  bytes: Buffer | undefined;
}

/** The output directory. Every path goes through here, so that no link leads a write out of it. */
export class OutputRoot {
  readonly directory: string;
  /** A directory that has been looked at is a link, so two paths may be one file. */
  hasLinkedDirectory = false;
  readonly #directories = new Map<string, string>();
  readonly #plainFiles = new Map<string, Set<string>>();

  constructor(directory: string) {
    const absolute = resolve(directory);
    this.directory = statOf(absolute) ? realpathSync(absolute) : absolute;
    if (statOf(this.directory)?.isDirectory() === false)
      refuseToWrite(".", `${directory} is a file, so it cannot be the output directory.`);
  }

  #follow(link: string, path: string): string {
    let real: string | undefined;
    try {
      real = realpathSync(link);
    } catch {
      // It leads nowhere, or in a circle.
    }
    const inside = real && relative(this.directory, real);
    if (real && (inside === "" || (inside && isWritablePath(inside)))) return real;
    return refuseToWrite(
      path,
      `${path} is a link that leads ${real ? "out of the output directory" : "nowhere"}.\nRemove the link, or write elsewhere.`,
    );
  }

  #directoryAt(path: string): string {
    if (path === ".") return this.directory;
    let location = this.#directories.get(path);
    if (location !== undefined) return location;
    this.#directories.set(path, (location = this.locate(path)));
    this.hasLinkedDirectory ||= location !== this.entryOf(path);
    return location;
  }

  /** Where the entry of a path is in its directory. If that is a link, this is the link itself. */
  entryOf(path: string): string {
    const parent = dirname(path);
    return join(this.#directoryAt(parent), parent === "." ? path : path.slice(parent.length + 1));
  }

  /** Where a path of the output really is. */
  locate(path: string): string {
    const entry = this.entryOf(path);
    return statOf(entry)?.isSymbolicLink() ? this.#follow(entry, path) : entry;
  }

  /** The text of a file that is no link. One listing of its directory tells that, in place of a call for each file. */
  readPlainFile(path: string): string | undefined {
    const slash = path.lastIndexOf("/");
    const directory = this.#directoryAt(slash < 0 ? "." : path.slice(0, slash));
    const name = path.slice(slash + 1);
    try {
      let names = this.#plainFiles.get(directory);
      if (!names) {
        this.#plainFiles.set(directory, (names = new Set()));
        for (const entry of readdirSync(directory, { withFileTypes: true }))
          if (entry.isFile()) names.add(entry.name);
      }
      return names.has(name) ? readFileSync(directory + sep + name, AS_TEXT) : undefined;
    } catch {
      // `read` says what is wrong.
      return undefined;
    }
  }

  read(path: string): Existing | undefined {
    let location = this.entryOf(path);
    let stats = statOf(location);
    if (stats?.isSymbolicLink()) stats = statOf((location = this.#follow(location, path)));
    return stats && { stats, bytes: stats.isFile() ? readFileSync(location) : undefined };
  }
}
