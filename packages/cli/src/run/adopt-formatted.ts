// A file that is what the project's formatter makes of the new text is no edit. The output takes on the
// formatter's text for it, so the next plan finds nothing to do, and the manifest records what is on disk.
import type { ContentOutputFile } from "@pewter-js/core";
import { join } from "node:path";
import { hasSameKeeps, withBodiesOf } from "../format/keeps.js";
import { embedBody, keepBodies } from "../provenance/regions.js";
import { textOf } from "../modules/text-of.js";
import type { Suspect } from "./layout-changes.js";
import { filesByPath, isWholeFile, type Rendered, replaceText } from "./rendered.js";

const withLineFeeds = (text: string): string => text.replaceAll("\r\n", "\n");

/** The content that gives this embed's lines in a text. */
function contentIn(text: string, hook: string): string | undefined {
  const body = embedBody(text, hook);
  if (!body) return undefined;
  const lines = withLineFeeds(text.slice(body.start, body.end)).split("\n");
  if (lines.some((line) => line !== "" && !line.startsWith(body.indentation))) return undefined;
  return lines.map((line) => line.slice(body.indentation.length)).join("\n");
}

/** The texts of one file. A formatted one is undefined if the formatter gave none. */
interface Versions {
  onDisk: string;
  /** The text as it is generated, formatted. */
  alone: string | undefined;
  /** The text as it would be written, with what the user wrote, formatted. */
  inPlace: string | undefined;
}

function adoptedFile(file: ContentOutputFile, { onDisk, alone, inPlace }: Versions): string | undefined {
  const frameOf = (text: string): string => withLineFeeds(withBodiesOf(text, "", file));
  const starts = alone !== undefined && hasSameKeeps(file.contents, alone, file) ? alone : file.contents;
  const ids = (text: string): string => String(keepBodies(text, file).map(({ id }) => id));
  // What is in a keep may change how the lines around it are laid out.
  const match = [inPlace, starts === alone ? alone : undefined].find(
    (text) => text !== undefined && ids(text) === ids(file.contents) && frameOf(text) === frameOf(onDisk),
  );
  return match && withBodiesOf(match, starts, file);
}

function adoptedEmbed(
  file: ContentOutputFile,
  hook: string,
  { onDisk, inPlace }: Versions,
  isWanted: boolean,
): string | undefined {
  // The user's keeps are in these lines, and must not pass for the generator's.
  if (inPlace === undefined || keepBodies(file.contents, file).length > 0) return undefined;
  const content = contentIn(inPlace, hook);
  return isWanted || content === contentIn(onDisk, hook) ? content : undefined;
}

/** Returns the suspects whose text has been replaced. `directory` is that of their plan. */
export async function adoptFormatted(
  rendered: Rendered,
  directory: string,
  suspects: Suspect[],
): Promise<Suspect[]> {
  const { core, job, source } = rendered;
  if (!source) return [];
  const formatting = await source.formatting();
  const byPath = filesByPath(rendered);
  const cases = suspects.flatMap((suspect) => {
    const path = join(directory, suspect.path);
    const files = (byPath.get(suspect.path) ?? []).filter((file) => "contents" in file);
    // Without a formatter in the project, a new layout is the generator's own wish.
    const mayBeFormatted = suspect.isRefused || job.format || formatting.isChosenFor(path);
    const isGenerated = files.some((file) => file.embed || isWholeFile(file));
    return mayBeFormatted && isGenerated ? { suspect, path, files, text: textOf(suspect.after, core) } : [];
  });
  const textsOf = async (sources: { path: string; text: string }[], purpose: string) => {
    const results = await formatting.format(sources, purpose);
    return new Map(results.flatMap((text, i) => (typeof text === "string" ? [[sources[i].path, text]] : [])));
  };
  const inPlace = await textsOf(cases, "in place");
  const withKeeps = cases.filter(({ files: [file], text }) => !file.embed && text !== file.contents);
  const alone = await textsOf(
    withKeeps.map(({ path, files: [file] }) => ({ path, text: file.contents })),
    "alone",
  );

  return cases.flatMap(({ suspect, path, files, text }) => {
    const versions = {
      onDisk: textOf(suspect.before, core),
      alone: (text === files[0].contents ? inPlace : alone).get(path),
      inPlace: inPlace.get(path),
    };
    let isAdopted = false;
    for (const file of files) {
      const adopted = file.embed
        ? adoptedEmbed(file, file.embed.hook, versions, job.format)
        : adoptedFile(file, versions);
      if (adopted === undefined || adopted === file.contents) continue;
      replaceText(rendered, file, adopted);
      isAdopted = true;
    }
    return isAdopted ? suspect : [];
  });
}
