export const KINDS = ["emitter", "library"] as const;

/** An emitter turns data into files. A library offers components to emitters. */
export type Kind = (typeof KINDS)[number];

/** A packed package. */
export interface Tarball {
  name: string;
  /** Where it is now. */
  source: string;
  /** Where it goes in the project. */
  path: string;
}

/** All that decides what a new project holds. */
export interface Plan {
  /** The package's name. */
  name: string;
  kind: Kind;
  /** The version of Pewter. */
  version: string;
  /** Pewter's packages. Without any, they come from the registry. */
  tarballs: Tarball[];
}

/** The packages that a project imports or runs. */
export const USED_PACKAGES = ["cli", "core", "loader", "typescript"].map((name) => `@pewter-js/${name}`);

/** A failure whose message says all there is to say. */
export class CreateError extends Error {}
