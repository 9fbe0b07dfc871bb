import { realpathSync, statSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Origin, readFile } from "./document.js";
import { Place } from "./place.js";

/** Stands for a description that is in no file. */
const NOWHERE = "file:///description";

function resolveUri(uri: string, base: string): string {
  return (URL.canParse(uri, base) ? new URL(uri, base).href : uri).replace(/#$/, "");
}

/** Adds each `$id`, and each anchor as `ID#NAME`, to `found`. */
function findIdentifiers(place: Place, base: string, found: Map<string, Place>): void {
  const id = place.get("$id").text;
  if (id !== undefined) found.set((base = resolveUri(id, base)), place);
  const anchor = place.get("$anchor").text ?? place.get("$dynamicAnchor").text;
  if (anchor !== undefined) found.set(`${base}#${anchor}`, place);
  for (const child of [...place.fields, ...place.items]) findIdentifiers(child, base, found);
}

/** The one name of the plain file at `url`, whatever links lead there, or undefined if there is none. */
function realFile(url: string): string | undefined {
  try {
    const path = realpathSync.native(fileURLToPath(url));
    return statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}

/** The files of a description, each read once, and the schemas in them that have a URI. Nothing is ever fetched. */
export class Files {
  readonly #urls = new Map<Place, string>();
  readonly #byUri = new Map<string, Place>();
  readonly #byRealPath = new Map<string | undefined, Place>();
  /** The files whose `$id`s and anchors nobody has needed yet. */
  readonly #unsearched: [top: Place, url: string][] = [];

  constructor(
    root: Place,
    private readonly origin: Origin | undefined,
    private readonly warnings: Set<string>,
  ) {
    const url = origin ? pathToFileURL(origin.path).href : NOWHERE;
    this.#add(root, url, origin && realFile(url));
  }

  /** The URI that a reference at `place` is relative to: that of the nearest `$id`, or else of its file. */
  baseOf(place: Place): string {
    const outer = place.parent ? this.baseOf(place.parent) : (this.#urls.get(place) ?? NOWHERE);
    return place.has("$id") ? resolveUri(place.get("$id").text ?? "", outer) : outer;
  }

  /** The file, schema or anchor with this absolute URI, among what has been read. */
  identified(uri: string): Place | undefined {
    if (!this.#byUri.has(uri))
      for (const [top, url] of this.#unsearched.splice(0)) findIdentifiers(top, url, this.#byUri);
    return this.#byUri.get(uri);
  }

  /** The schema or file that `uri` names at `from`, or else why there is none. A file that is broken throws. */
  find(uri: string, from: Place): Place | string {
    const known = this.identified(resolveUri(uri, this.baseOf(from)));
    if (known) return known;
    // Files whose `$id` is the URL where they are published still refer to their neighbours.
    const urls = [this.baseOf(from), this.#urls.get(from.top) ?? NOWHERE].map((base) =>
      resolveUri(uri, base),
    );
    const url = urls.find((each) => /^file:\/\/\/(?!\/)/.test(each));
    if (!url)
      return "is a URL, which is never fetched. Save that file beside this one, and refer to it by its path";
    if (!this.origin) return "is in another file, which is not read";
    const real = realFile(url);
    const read = this.#byRealPath.get(real);
    if (read && real) return read;
    if (!real) return `is in ${this.#shown(url)}, but there is no such file`;
    const { value, warnings } = readFile(this.#shown(url));
    for (const warning of warnings) this.warnings.add(warning);
    return this.#add(new Place(value ?? undefined, this.#shown(url)), url, real);
  }

  /** A path in the manner in which the user gave that of the description. */
  #shown(url: string): string {
    const folder = dirname(this.origin?.path ?? "");
    try {
      return join(folder, relative(folder, fileURLToPath(url)));
    } catch {
      return url;
    }
  }

  #add(top: Place, url: string, real: string | undefined): Place {
    this.#urls.set(top, url);
    this.#byUri.set(url, top);
    this.#byRealPath.set(real, top);
    this.#unsearched.push([top, url]);
    return top;
  }
}
