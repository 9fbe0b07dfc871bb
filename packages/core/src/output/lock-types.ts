// The lock of public names, as data. `lock/` has what reads and keeps it.

/** One line of a lock: a public name, and what it stands for. */
export interface LockEntry {
  /** The file that has the name, or a directory, with a slash at the end, whose files share their names. */
  scope: string;
  /** For a member: the dotted name of its owner, as the line has it. */
  owner: string | undefined;
  /** `*` is the file or directory itself. */
  name: string;
  /** The name that the generator gave. */
  given: string;
  kind: string | undefined;
  /** In a directory's scope: the name of the file that declares it. */
  file: string | undefined;
  /** For a re-export: the scope and name of what it exports, as a line has them. */
  from: string | undefined;
  /** The strings of its refkey, or its second choice. */
  key: string | undefined;
  /** The fingerprint of its declaration. */
  hash: string | undefined;
  /** A `removed` name waits for its owner to return. The owner of a `former` one lives on, elsewhere or by another name. */
  state: "removed" | "former" | undefined;
}

/** The public names that a generator has used so far, from `readLock` or `parseLock`. Give it to `render`. */
export interface NameLock {
  /** What messages call it. */
  readonly name: string;
  /** The generator whose names these are. Several can share a file. */
  readonly generator: string;
  /** The generators that the file has names for. */
  readonly generators: readonly string[];
  /** @internal Those of the generator's lines that are not of members. */
  readonly entries: readonly LockEntry[];
  /** @internal The lines of members, by the id of their owner. Most are only ever compared, so they are not parsed yet. */
  readonly memberLines: ReadonlyMap<string, readonly string[]>;
  /** @internal The sorted lines of each generator. */
  readonly sections: ReadonlyMap<string, readonly string[]>;
  /** @internal Names are chosen as if it were empty. */
  readonly isReset: boolean;
  /** @internal */
  readonly hasConflict: boolean;
  /** @internal Its text, unless there was no file. */
  readonly text: string | undefined;
  /** @internal The absolute path that it was read from. */
  readonly path?: string;
}

/** A name that code outside the output can use. */
export interface PublicName {
  /** The file that has it, or for a package of several files, the directory. */
  path: string;
  /** The name, after those of its owners: `Pet.name`. It is `*` for a file or directory with `safeName`. */
  name: string;
}

/** How a render's public names differ from those in its lock. */
export interface ApiChanges {
  /** The names that are new. */
  added: PublicName[];
  /** The names that are gone. */
  removed: PublicName[];
  /** The names that are now in another file, each with the `path` that it was in. */
  moved: (PublicName & { from: string })[];
}

/** The lock as a render leaves it. */
export interface UpdatedLock extends ApiChanges {
  /** Whether it has to be saved. `writeOutput` saves one that came from `readLock`. */
  readonly isChanged: boolean;
  /** The whole text of the file. */
  readonly text: string;
  /** @internal */
  readonly previous: NameLock;
  /** @internal The generator's own lines. */
  readonly section: string;
}
