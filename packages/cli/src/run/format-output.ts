// What --format does.
import type { WriteResult } from "@pewter-js/core";
import { randomUUID } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Formatting } from "../format/formatting.js";
import { hasSameKeeps, movesKeeps } from "../format/keeps.js";
import { CommandError } from "../terminal/errors.js";
import { shownPath } from "../terminal/shown-path.js";
import { noteWritten } from "../watch/track-inputs.js";
import { parseAs } from "./parse-files.js";
import { isRecent, isWholeFile, type Rendered, replaceText } from "./rendered.js";

const MANIFEST = ".pewter-manifest.json";

/** Formats the whole files of an output, in place. One that does not parse is left to the syntax check. */
export async function formatOutput(rendered: Rendered, formatting: Formatting): Promise<void> {
  const { core, output, out, job, diagnostics } = rendered;
  const files = core.outputFiles(output).filter(isWholeFile);
  const sources = files.map(({ path, contents }) => ({ path: resolve(out, path), text: contents }));
  const results = await formatting.format(sources, "output");
  for (const [i, result] of results.entries()) {
    const [file, { path, text }] = [files[i], sources[i]];
    if (result === null || result === text) continue;
    const notFormatted = `${shownPath(path)} is not formatted, since`;
    if (result instanceof Error) {
      const { name, ignoreFile } = formatting.formatterOf(path);
      const failure = `${name} cannot format ${shownPath(path)}`;
      const [fault] = job.syntaxCheck ? parseAs(core, file, text) : [];
      if (!fault)
        throw new CommandError(`${failure}: ${result.message}\nNothing was written.`, { cause: result });
      if (fault.severity === "warning")
        rendered.unformattable.set(file, `${failure}. If it is a template, list it in ${ignoreFile}.`);
      const message = `${notFormatted} it does not parse as it is generated.`;
      diagnostics.push({ severity: "warning", message, path: file.path });
      continue;
    }
    // An older core leaves the user's lines at their depth, which in these files has meaning.
    const wouldMisplace = !isRecent(core) && /\.(ya?ml|py)$/i.test(path) && movesKeeps(text, result, file);
    if (hasSameKeeps(text, result, file) && !wouldMisplace) replaceText(rendered, file, result);
    else diagnostics.push({ severity: "warning", message: `${notFormatted} that would disturb a keep.` });
  }
  if (results.length > 0 && results.every((result) => result === null))
    diagnostics.push({
      severity: "warning",
      message: "Nothing is formatted, since .prettierignore lists every generated file.",
    });
}

function saysTheSame(a: string, b: string): boolean {
  try {
    return isDeepStrictEqual(JSON.parse(a), JSON.parse(b));
  } catch {
    return false;
  }
}

/** The project's check of its formatting reads the manifest too. To core, its layout makes no difference. */
export async function formatManifest(result: WriteResult, formatting: Formatting): Promise<void> {
  const path = join(result.directory, MANIFEST);
  if (!existsSync(path)) return;
  const text = readFileSync(path, "utf8");
  const [formatted] = await formatting.format([{ path, text }], "manifest");
  if (typeof formatted !== "string" || formatted === text || !saysTheSame(text, formatted)) return;
  // Another run may have written it while the formatter worked.
  if (readFileSync(path, "utf8") !== text) return;
  const temporary = `${path}.${randomUUID()}`;
  writeFileSync(temporary, formatted, { flush: true });
  renameSync(temporary, path);
  result.manifest = MANIFEST;
  noteWritten([path]);
}
