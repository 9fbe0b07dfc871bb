// A generated file as the user sees it, whose lines lead back to the rendered text.
import type { OutputFile } from "@pewter-js/core";
import type { TracedFile } from "@pewter-js/core/trace";
import { Alignment, lineAt, linesOf, type Piece, type Range } from "./align.js";
import { embedBody, filledIds, keepBodies } from "./regions.js";
import type { Traced } from "./trace-job.js";

/** A line as the user sees it, and the rendered text that it came from. */
export interface Located {
  file: TracedFile;
  line: number;
  text: string;
  /** Undefined if the generator did not print it. */
  range: Range | undefined;
  /** The place in the rendered text of the column that was asked for. */
  offset?: number;
  /** The keep that it is in. */
  keep?: string;
}

/** A rendered text, and the lines that it has become: the whole file, or those under a hook. */
interface Part extends Range {
  file: TracedFile;
  alignment?: Alignment;
}

export class WrittenFile {
  readonly contents: string;
  readonly lines: Piece[];
  readonly #rendered: TracedFile[];
  readonly #output: OutputFile;
  readonly #parts: Part[];

  /** `onDisk` is undefined for a file that has not been written. */
  constructor({ core, trace }: Traced, path: string, onDisk: string | undefined) {
    this.#rendered = trace.files.filter((file) => file.path === path);
    this.contents = onDisk ?? this.#rendered[0].contents;
    this.lines = linesOf(this.contents);
    const files = core.outputFiles(trace.output).filter((file) => file.path === path);
    this.#output = files[0];
    const hooks = files.flatMap((file) => ("embed" in file && file.embed ? file.embed.hook : []));
    this.#parts =
      hooks.length === 0 || onDisk === undefined
        ? [{ file: this.#rendered[0], start: 0, end: this.contents.length }]
        : hooks.flatMap((hook, i) => {
            const body = embedBody(onDisk, hook);
            return body ? { ...body, file: this.#rendered[i] } : [];
          });
  }

  /** The keep around an offset, and whether the user has changed it. */
  #keepAt(offset: number, { contents }: TracedFile): { id: string; isFilled: boolean } | undefined {
    const keep = keepBodies(this.contents, this.#output).find(
      ({ start, end }) => start <= offset && offset < end,
    );
    return keep && { id: keep.id, isFilled: filledIds(this.contents, contents, this.#output).has(keep.id) };
  }

  /** Where a line came from. `column` is an index into it. */
  locate(line: number, column = 0): Located {
    const { text, start } = this.lines[line - 1];
    const part = this.#parts.find((each) => each.start <= start && start < each.end);
    if (!part) return { file: this.#rendered[0], line, text, range: undefined };
    const { file } = part;
    const keep = this.#keepAt(start, file);
    if (keep?.isFilled) return { file, line, text, range: undefined, keep: keep.id };
    const alignment = (part.alignment ??= new Alignment(
      this.contents.slice(part.start, part.end),
      file.contents,
    ));
    const index = line - lineAt(this.contents, part.start);
    const [range, offset] = [alignment.rangeOf(index), alignment.offsetOf(index, column)];
    return { file, line, text, range, offset, keep: keep?.id };
  }

  /** The other way: the line that each of these offsets in a rendered text has come to be on. */
  linesAt(file: TracedFile, offsets: number[]): number[] {
    const alignment = new Alignment(file.contents, this.contents);
    return offsets.map((offset) => {
      const line = lineAt(file.contents, offset);
      const moved = alignment.offsetOf(line - 1, offset - file.contents.lastIndexOf("\n", offset) - 1);
      return moved === undefined ? line : lineAt(this.contents, moved);
    });
  }
}
