import type { SecurityScheme } from "../api/api.js";
import { LOCATION_OF } from "./parameters.js";
import type { Place } from "./place.js";
import { docsAt, type Source } from "./source.js";

function readScheme(name: string, place: Place, source: Source): SecurityScheme | undefined {
  const common = { name, ...docsAt(place) };
  const type = place.get("type").text;
  const kind = type === "http" ? place.get("scheme").text?.toLowerCase() : undefined;
  if (kind === "bearer" || kind === "basic") return { ...common, kind };
  if (type === "oauth2" || type === "openIdConnect") return { ...common, kind: "bearer" };
  const [location, parameter] = [LOCATION_OF.get(place.get("in").value), place.get("name").text];
  if (type === "apiKey" && parameter && location && location !== "path")
    return { ...common, kind: "apiKey", location, parameter };
  const problem =
    type === "apiKey"
      ? 'an API key needs "name", and an "in" of header, query or cookie'
      : `the client has no option for ${JSON.stringify(kind ?? type ?? "no type")}`;
  source.warn(place, `${problem}. Give such credentials as headers.`);
  return undefined;
}

/** The security schemes of a description, and which of them each operation takes. */
export class Security {
  /** Those that a client can use. */
  readonly schemes: SecurityScheme[];
  /** Some operation has said what it takes, if only that it takes nothing. */
  isApplied = false;
  readonly #byName = new Map<string, SecurityScheme | undefined>();

  constructor(private readonly source: Source) {
    for (const field of source.section("components", "securitySchemes").fields) {
      const place = source.follow(field);
      this.#byName.set(field.key, place && readScheme(field.key, place, source));
    }
    this.schemes = [...this.#byName.values()].filter((scheme) => scheme !== undefined);
  }

  /** The sets of schemes that the operation at `operation` takes. */
  of(operation: Place): SecurityScheme[][] {
    const place = (operation.has("security") ? operation : this.source.root).get("security");
    this.isApplied ||= place.value !== undefined;
    return place.items
      .map(({ fields }) => fields.flatMap((field) => this.#named(field) ?? []))
      .filter((schemes) => schemes.length > 0);
  }

  #named(field: Place): SecurityScheme | undefined {
    if (!this.#byName.has(field.key))
      this.source.warn(field, "components > securitySchemes has no such scheme. It is left out.");
    return this.#byName.get(field.key);
  }
}
