import type { ContentOutputFile, OutputFile } from "@pewter-js/core";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CommandError } from "../terminal/errors.js";
import { showProgress } from "../terminal/progress.js";
import { shownPath } from "../terminal/shown-path.js";
import { keepRegions } from "./keep-regions.js";

type Prettier = typeof import("prettier");

/** The project's own version formats as its editors and its CI do. */
async function prettierFor(root: string): Promise<Prettier> {
  let path: string;
  try {
    path = createRequire(join(root, "_")).resolve("prettier");
  } catch {
    return import("prettier");
  }
  return (await import(pathToFileURL(path).href)).default;
}

/** `formatted` with each keep as it was in `original`, or undefined if Prettier has moved a marker. */
function withKeepsOf(original: string, formatted: string): string | undefined {
  const [before, after] = [keepRegions(original), keepRegions(formatted)];
  if (before.length !== after.length || before.some(({ id }, i) => id !== after[i].id)) return undefined;
  const ending = formatted.includes("\r\n") ? "\r\n" : "\n";
  const parts = after.map(({ start }, i) => {
    const keep = original.slice(before[i].start, before[i].end);
    return formatted.slice(after[i - 1]?.end ?? 0, start) + keep.replace(/\r?\n/g, ending);
  });
  return parts.join("") + formatted.slice(after.at(-1)?.end ?? 0);
}

/** Undefined if the text cannot be formatted around its keeps. */
async function formatText(
  text: string,
  format: (text: string) => Promise<string>,
): Promise<string | undefined> {
  const formatted = await format(text);
  const restored = withKeepsOf(text, formatted);
  if (restored === undefined || restored === formatted) return restored;
  // Where indentation has meaning, a keep may not fit its new surroundings.
  const again = await format(restored).catch(() => undefined);
  return again === formatted || again === (await format(formatted)) ? restored : undefined;
}

/** An embed is a fragment, and an updated file is the user's. */
function isWholeFile(file: OutputFile): file is ContentOutputFile {
  return "contents" in file && !file.embed && file.basedOn === undefined;
}

/** Formats, in place, the files that Prettier would format once they are below `out`. Returns warnings. */
export async function formatFiles(all: OutputFile[], out: string, root: string): Promise<string[]> {
  const prettier = await prettierFor(root);
  const files = all.filter(isWholeFile);
  const warnings: string[] = [];
  let ignoredCount = 0;
  for (const [done, file] of files.entries()) {
    showProgress("Formatting", done, files.length);
    const filepath = resolve(out, file.path);
    try {
      const options = await prettier.resolveConfig(filepath, { editorconfig: true });
      const { ignored, inferredParser } = await prettier.getFileInfo(filepath, {
        ignorePath: join(root, ".prettierignore"),
        plugins: options?.plugins?.filter((plugin) => typeof plugin === "string"),
      });
      if (ignored) ignoredCount++;
      if (ignored || !(options?.parser ?? inferredParser)) continue;
      const text = await formatText(file.contents, async (text) =>
        prettier.format(text, { ...options, filepath }),
      );
      if (text === undefined)
        warnings.push(`${shownPath(filepath)} is not formatted, since that would disturb a keep.`);
      else file.contents = text;
    } catch (cause) {
      throw new CommandError(
        `Prettier cannot format ${shownPath(filepath)}: ${Object(cause).message}\nNothing was written.`,
        { cause },
      );
    }
  }
  if (ignoredCount > 0 && ignoredCount === files.length)
    warnings.push("Nothing is formatted, since .prettierignore lists every generated file.");
  return warnings;
}
