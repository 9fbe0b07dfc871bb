import type { Docs } from "../api/shape.js";
import { origins } from "./document.js";
import { Files } from "./files.js";
import { Place } from "./place.js";

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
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
  readonly warnings: Set<string>;
  readonly #files: Files;
  /** By the base of a reference, and then by its text. */
  readonly #targets = new Map<string, Map<string, Place | string>>();

  constructor(
    document: unknown,
    /** The language that it is read for, as warnings call it. */
    readonly language: string,
  ) {
    const origin = origins.get(Object(document));
    this.root = new Place(document);
    this.ignoresRefSiblings = /^3(\.0|$)/.test(this.root.get("openapi").text ?? "");
    this.warnings = new Set(origin?.warnings);
    this.#files = new Files(this.root, origin, this.warnings);
  }

  /** Notes that something at `place` is lost. */
  warn(place: Place, message: string): void {
    this.warnings.add(`${place}: ${message}`);
  }

  /** Where the reference at `ref` leads, by path, JSON Pointer, `$anchor` or `$id`, or else why it does not. */
  resolve(ref: Place): Place | string {
    const [base, text] = [this.#files.baseOf(ref), ref.text ?? ""];
    let targets = this.#targets.get(base);
    if (!targets) this.#targets.set(base, (targets = new Map()));
    const target = targets.get(text) ?? this.#find(ref, text, base);
    targets.set(text, target);
    return target;
  }

  /** The same, with a warning if it leads nowhere. */
  target(ref: Place, consequence: string): Place | undefined {
    const target = this.resolve(ref);
    if (typeof target !== "string") return target;
    this.warn(ref, `${JSON.stringify(ref.value)} ${target}. ${consequence}`);
    return undefined;
  }

  /** The map of things at `keys`. OpenAPI does not allow a `$ref` for a whole one, but split descriptions have it. */
  section(...keys: string[]): Place {
    return keys.reduce((owner, key) => {
      const place = owner.get(key);
      return place.get("$ref").text === undefined ? place : (this.follow(place) ?? new Place({}));
    }, this.root);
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

  #find(ref: Place, text: string, base: string): Place | string {
    const [uri, ...rest] = text.split("#");
    const fragment = percentDecoded(rest.join("#"));
    const start = uri ? this.#files.find(uri, ref) : this.#files.identified(base);
    if (typeof start === "string") return start;
    const found =
      fragment === "" || fragment.startsWith("/")
        ? // Under an `$id`, a pointer starts at that schema. Many authors mean the file all the same.
          (descend(start, fragment) ?? descend(uri ? undefined : ref.top, fragment))
        : start && this.#files.identified(`${this.#files.baseOf(start)}#${fragment}`);
    return found && found !== this.root ? found : "leads nowhere";
  }
}
