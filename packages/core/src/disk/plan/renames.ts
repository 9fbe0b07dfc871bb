import { normalize } from "pathe";

/** What the user says has been renamed: files, or directories with all that is in them. */
export class Renames {
  readonly #pairs: [from: string, to: string][];

  constructor(given: Readonly<Record<string, string>> = {}) {
    const plain = (path: string): string => normalize(path).replace(/\/$/, "");
    this.#pairs = Object.entries(given).map(([from, to]) => [plain(from), plain(to)]);
  }

  /** The most exact rename that covers `path` decides. */
  #translate(path: string, side: 0 | 1): string | undefined {
    const [pair] = this.#pairs
      .filter((each) => `${path}/`.startsWith(`${each[side]}/`))
      .sort((a, b) => b[side].length - a[side].length);
    return pair && pair[1 - side] + path.slice(pair[side].length);
  }

  newPathOf(path: string): string | undefined {
    return this.#translate(path, 0);
  }

  oldPathOf(path: string): string | undefined {
    return this.#translate(path, 1);
  }
}
