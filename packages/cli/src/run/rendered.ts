import type { ContentOutputFile, DiagnosticSeverity, OutputFile, RenderOutput } from "@pewter-js/core";
import { posix } from "node:path";
import type { Formatting } from "../format/formatting.js";
import type { Generator } from "../load/generator.js";
import type { Core } from "../modules/modules.js";
import type { Job } from "../project/jobs.js";

/** A generator's output, ready to be written. */
export interface Rendered {
  job: Job;
  /** What the user calls it. */
  title: string;
  out: string;
  core: Core;
  output: RenderOutput;
  /** `path` is that of a file which is not formatted, since it does not parse. */
  diagnostics: { severity: DiagnosticSeverity; message: string; path?: string }[];
  /** Undefined where the output is not a generator's, and has no files. */
  source?: {
    generator: Generator;
    /** The formatters, which are loaded only if they are needed. */
    formatting(): Promise<Formatting>;
  };
  /** Old paths with their new ones, from the output directory. */
  renames?: Record<string, string>;
  /** The text as it was rendered, for each file whose `contents` are a formatter's. */
  originals: Map<ContentOutputFile, string>;
  /** The plain files that neither parse nor can be formatted, with what to do about that. */
  unformattable: Map<ContentOutputFile, string>;
}

/** The files at each path of a plan. Only embeds share one. */
export function filesByPath({ core, output }: Rendered): Map<string, OutputFile[]> {
  const prefix = posix.normalize(`${output.path}/`).replace(/^\.\/$/, "");
  const files = new Map<string, OutputFile[]>();
  for (const file of core.outputFiles(output)) {
    const path = file.path.slice(prefix.length);
    if (!files.get(path)?.push(file)) files.set(path, [file]);
  }
  return files;
}

/** An embed is a fragment, and an updated file is the user's. */
export function isWholeFile(file: OutputFile): file is ContentOutputFile {
  return "contents" in file && !file.embed && file.basedOn === undefined;
}

/** Gives a file a formatter's version of its text. */
export function replaceText({ originals }: Rendered, file: ContentOutputFile, text: string): void {
  if (!originals.has(file)) originals.set(file, file.contents);
  file.contents = text;
}

/** A project may have a core from before plans could be watched and files parsed. */
export function isRecent(core: Partial<Core>): boolean {
  return core.checkSyntax !== undefined;
}
