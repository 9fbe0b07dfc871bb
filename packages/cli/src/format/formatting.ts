import { basename } from "node:path";
import type { Project } from "../project/project.js";
import { FormatCache } from "./cache.js";
import { findFormatter } from "./choose.js";
import { commandFormatter } from "./command.js";
import type { Formatted, Formatter, Source } from "./formatter.js";
import { prettierFormatter } from "./prettier.js";
import { digest } from "./settings-files.js";

/** Prettier and its kin do not always agree with their own first result, and the project's check goes by the second. */
async function formatTwice(formatter: Formatter, sources: Source[]): Promise<Formatted[]> {
  const results = await formatter.format(sources);
  const changed = results.flatMap((text, i) =>
    typeof text === "string" && text !== sources[i].text ? { i, path: sources[i].path, text } : [],
  );
  const again = changed.length > 0 ? await formatter.format(changed) : [];
  for (const [j, { i }] of changed.entries()) if (typeof again[j] === "string") results[i] = again[j];
  return results;
}

/** The formatters of one output directory. */
export class Formatting {
  readonly #commands: [ending: string, formatter: Formatter][];
  readonly #found: Formatter | undefined;
  readonly #general: Formatter;

  /** `generator` is a job's name, and `generated` has the absolute paths of its files. */
  constructor(
    { config, root }: Project,
    private readonly out: string,
    private readonly generator: string,
    generated: ReadonlySet<string>,
  ) {
    this.#commands = Object.entries(config.formatters ?? {})
      .sort(([a], [b]) => b.length - a.length)
      .map(([extension, command]) => [
        extension.toLowerCase().replace(/^\.?/, "."),
        commandFormatter(command, root),
      ]);
    this.#found = findFormatter(out, root, generated);
    this.#general = this.#found ?? prettierFormatter(root);
  }

  /** The configured command for a path's extension, or else the project's formatter, or else Prettier. */
  formatterOf(path: string): Formatter {
    const name = `.${basename(path).toLowerCase()}`;
    return this.#commands.find(([ending]) => name.endsWith(ending))?.[1] ?? this.#general;
  }

  /** Whether the project itself has a formatter for a path. */
  isChosenFor(path: string): boolean {
    return this.#found !== undefined || this.formatterOf(path) !== this.#general;
  }

  /** Formats the texts whose result is not known yet. One result is remembered for each path and `purpose`. */
  async format(sources: Source[], purpose: string): Promise<Formatted[]> {
    if (sources.length === 0) return [];
    const cache = new FormatCache(JSON.stringify([this.out, this.generator, purpose]));
    const results: Formatted[] = [];
    const unknown = new Map<Formatter, (Source & { index: number; key: string })[]>();
    for (const [index, { path, text }] of sources.entries()) {
      const formatter = this.formatterOf(path);
      const key = digest(await formatter.settingsFor(path), text);
      const known = cache.get(path, key, text);
      const entry = { path, text, index, key };
      if (known !== undefined) results[index] = known;
      else if (!unknown.get(formatter)?.push(entry)) unknown.set(formatter, [entry]);
    }
    for (const [formatter, entries] of unknown) {
      const formatted = await (formatter === this.#general
        ? formatTwice(formatter, entries)
        : formatter.format(entries));
      for (const [i, result] of formatted.entries()) {
        const { path, text, index, key } = entries[i];
        results[index] = result;
        if (!(result instanceof Error)) cache.set(path, key, text, result);
      }
    }
    if (unknown.size > 0) cache.save();
    return results;
  }
}
