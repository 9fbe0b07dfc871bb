import type { Docs } from "../api/shape.js";
import { Place } from "./place.js";

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Adds each `$id`, and each anchor as `ID#NAME`, to `found`. */
function findIdentifiers(place: Place, base: string, found: Map<string, Place>): Map<string, Place> {
  const id = place.get("$id").text;
  if (id !== undefined) found.set((base = resolveUri(id, base)), place);
  const anchor = place.get("$anchor").text ?? place.get("$dynamicAnchor").text;
  if (anchor !== undefined) found.set(`${base}#${anchor}`, place);
  for (const child of [...place.fields, ...place.items]) findIdentifiers(child, base, found);
  return found;
}

/** Stands for the description itself, where an `$id` is relative. Nothing is ever fetched. */
const DOCUMENT = "file:///description";

function resolveUri(uri: string, base: string): string {
  return (URL.canParse(uri, base) ? new URL(uri, base).href : uri).replace(/#$/, "");
}

function baseOf(place: Place): string {
  const outer = place.parent ? baseOf(place.parent) : DOCUMENT;
  const id = place.get("$id").text;
  return id === undefined ? outer : resolveUri(id, outer);
}

function descend(start: Place | undefined, pointer: string): Place | undefined {
  const keys = pointer.split("/").slice(1);
  const end = keys.reduce((place, key) => place?.get(key.replaceAll("~1", "/").replaceAll("~0", "~")), start);
  return end?.value === undefined ? undefined : end;
}

/** The description and deprecation at `place`. */
export function docsAt(place: Place): Docs {
  return { description: place.get("description").text?.trim(), deprecated: place.is("deprecated") };
}

/** A description that is being read: it follows `$ref`s, and collects warnings. */
export class Source {
  /** The whole description. */
  readonly root: Place;
  /** In OpenAPI 3.0, the keywords next to a schema's `$ref` do not count. */
  readonly ignoresRefSiblings: boolean;
  /** Each warning once. */
  readonly warnings = new Set<string>();
  #identifiers?: Map<string, Place>;

  constructor(document: unknown) {
    this.root = new Place(document);
    this.ignoresRefSiblings = /^3(\.0|$)/.test(this.root.get("openapi").text ?? "");
  }

  /** Notes that something at `place` is lost. */
  warn(place: Place, message: string): void {
    this.warnings.add(`${place.path.join(" > ")}: ${message}`);
  }

  /** Where the reference at `ref` leads: by JSON Pointer, `$anchor` or `$id`. Warns if that is not in this file. */
  target(ref: Place, consequence: string): Place | undefined {
    const text = ref.text ?? "";
    const [uri, ...rest] = text.split("#");
    const fragment = percentDecoded(rest.join("#"));
    const base = uri ? resolveUri(uri, baseOf(ref)) : baseOf(ref);
    const isPointer = fragment === "" || fragment.startsWith("/");
    const found = isPointer
      ? // Under an `$id`, a pointer starts at that schema. Many authors mean the description all the same.
        (descend(this.#identified(base), fragment) ?? descend(uri ? undefined : this.root, fragment))
      : this.#identified(`${base}#${fragment}`);
    if (found?.parent) return found;
    const reason = uri === "" ? "leads nowhere" : "is in another file, which is not read";
    this.warn(ref, `${JSON.stringify(ref.value)} ${reason}. ${consequence}`);
    return undefined;
  }

  /** The parameter, body, response or path that `place` is, or that its `$ref`s end at. */
  follow(place: Place): Place | undefined {
    const seen = new Set<unknown>();
    let end: Place | undefined = place;
    while (end?.has("$ref")) {
      if (seen.has(end.value)) return void this.warn(place, "its $ref goes in a circle. It is not known.");
      seen.add(end.value);
      end = this.target(end.get("$ref"), "It is not known.");
    }
    return end;
  }

  #identified(uri: string): Place | undefined {
    if (uri === DOCUMENT) return this.root;
    return (this.#identifiers ??= findIdentifiers(this.root, DOCUMENT, new Map())).get(uri);
  }
}
