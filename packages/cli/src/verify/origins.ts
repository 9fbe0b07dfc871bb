// Finds out who wrote the place that a checker's message names.
import type { DiagnosticStackEntry } from "@pewter-js/core";
import { existsSync, readFileSync } from "node:fs";
import { normalize, resolve, sep } from "node:path";
import { realLocation } from "../project/folders.js";
import { stackAt } from "../provenance/stack.js";
import type { Traced } from "../provenance/trace-job.js";
import { WrittenFile } from "../provenance/written-file.js";
import { textOf } from "../modules/text-of.js";
import { indexOfColumn } from "./columns.js";
import type { Place } from "./messages.js";

/** Who wrote a place. docs/checking.md describes this format. */
export interface Origin {
  /** The file's absolute path. */
  path: string;
  /** The name of the generator that makes the file, if one does. */
  generator: string | null;
  isGenerated: boolean;
  keep: string | null;
  /** Innermost first. */
  components: DiagnosticStackEntry[];
}

interface Generated {
  traced: Traced;
  path: string;
  written?: WrittenFile;
}

export class Origins {
  readonly #files = new Map<string, Generated[]>();

  constructor(all: Traced[]) {
    for (const traced of all) {
      for (const path of new Set(traced.trace.files.map((file) => file.path))) {
        const location = realLocation(resolve(traced.job.out ?? ".", path));
        this.#files.set(location, [...(this.#files.get(location) ?? []), { traced, path }]);
      }
    }
  }

  /** Cargo and `make -C` give paths from a folder of their own, so one that leads nowhere is taken as the end of a path. */
  #locationOf(file: string, cwd: string): string {
    const location = realLocation(resolve(cwd, file));
    if (existsSync(location)) return location;
    const ending = sep + normalize(file).replace(/^(\.\.[\\/])+/, "");
    const alike = [...this.#files.keys()].filter((each) => each.endsWith(ending));
    return alike.length === 1 ? alike[0] : location;
  }

  /** Undefined if there is no such file. `cwd` is where the checker ran. */
  of({ file, line, column, unit }: Place, cwd: string): Origin | undefined {
    const path = this.#locationOf(file, cwd);
    if (!existsSync(path)) return undefined;
    // Several generators may embed in one file.
    const origins = (this.#files.get(path) ?? []).map((generated): Origin => {
      const { core, trace, job } = generated.traced;
      generated.written ??= new WrittenFile(
        generated.traced,
        generated.path,
        textOf(readFileSync(path), core),
      );
      const { lines, contents } = generated.written;
      // A message about the whole file has line 0, and one about its end is past the last line.
      const number = Math.min(Math.max(line, 1), lines.length);
      const { start, end } = lines[number - 1] ?? {};
      const index = indexOfColumn(contents.slice(start, end), line > number ? Infinity : (column ?? 1), unit);
      const located = number > 0 ? generated.written.locate(number, index) : undefined;
      const components = located?.offset === undefined ? [] : stackAt(trace, located.file, located.offset);
      const isGenerated = !located || located.range !== undefined;
      return { path, generator: job.name, isGenerated, keep: located?.keep ?? null, components };
    });
    const foreign = { path, generator: null, isGenerated: false, keep: null, components: [] };
    return origins.find(({ isGenerated }) => isGenerated) ?? origins[0] ?? foreign;
  }
}
