import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { JobOptions } from "../project/jobs.js";
import { pageDataOf } from "../provenance/page-data.js";
import { pageHtml, SIGNATURE } from "../provenance/page-html.js";
import { traceJob } from "../provenance/trace-job.js";
import { CommandError } from "../terminal/errors.js";
import { counted } from "../terminal/counted.js";
import { shownPath } from "../terminal/shown-path.js";
import { print } from "../terminal/streams.js";
import type { CommonOptions } from "./options.js";

/** `pewter inspect` */
export async function inspect(
  generator: string | undefined,
  options: CommonOptions & JobOptions & { html: string },
): Promise<void> {
  const path = resolve(options.html);
  const isOurs = (text: string): boolean => text === "" || text.includes(SIGNATURE);
  if (existsSync(path) && !isOurs(readFileSync(path, "latin1")))
    throw new CommandError(
      `${shownPath(path)} exists, and is not a page of this command's.\nGive --html another path.`,
    );
  const traced = await traceJob(generator, options);
  const data = pageDataOf(generator ?? traced.job.name, traced);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, pageHtml(data));
  const counts = [
    counted(data.files.length, "file"),
    counted(data.symbols.length, "symbol"),
    counted(data.diagnostics.length, "diagnostic"),
  ];
  print(`Wrote ${shownPath(path)}: ${counts.join(", ")}.`);
}
