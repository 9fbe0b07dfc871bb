function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** A value in a description, and the way to it. Real descriptions break the rules, so no read can throw. */
export class Place {
  constructor(
    /** What is there, or undefined. */
    readonly value: unknown,
    /** Its key or index in its parent. At the top of a file other than the description, the path of that file. */
    readonly key = "",
    /** What holds it. */
    readonly parent?: Place,
  ) {}

  /** The keys that lead here. */
  get path(): string[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** The top of the file that it is in. */
  get top(): Place {
    return this.parent?.top ?? this;
  }

  /** Whether it is an object, and not an array. */
  get isObject(): boolean {
    return isContainer(this.value) && !Array.isArray(this.value);
  }

  /** Its text. YAML reads `name: 404` as a number, which counts as well. */
  get text(): string | undefined {
    const { value } = this;
    return typeof value === "string" ? value : typeof value === "number" ? String(value) : undefined;
  }

  /** Its items, if it is an array. */
  get items(): Place[] {
    return Array.isArray(this.value) ? this.value.map((item, i) => new Place(item, String(i), this)) : [];
  }

  /** Its properties, if it is an object. */
  get fields(): Place[] {
    const { value } = this;
    if (!isContainer(value) || Array.isArray(value)) return [];
    return Object.keys(value).map((key) => new Place(value[key], key, this));
  }

  /** What is under `key`. */
  get(key: string): Place {
    return new Place(this.#read(key), key, this);
  }

  /** Whether there is anything under `key`. */
  has(key: string): boolean {
    return this.#read(key) !== undefined;
  }

  /** Whether it has any of `keys`. A schema has few of the many that it could have, so this goes through its own. */
  hasAny(keys: ReadonlySet<string>): boolean {
    if (isContainer(this.value)) for (const key in this.value) if (keys.has(key)) return true;
    return false;
  }

  /** Whether `key` is true. */
  is(key: string): boolean {
    return this.#read(key) === true;
  }

  /** As a message names it. */
  toString(): string {
    return (this.top.key ? [this.top.key, ...this.path] : this.path).join(" > ");
  }

  #read(key: string): unknown {
    return isContainer(this.value) && Object.hasOwn(this.value, key) ? this.value[key] : undefined;
  }
}
