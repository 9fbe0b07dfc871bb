// Plans files that belong to the user, of which the generator writes only a part or a first version.
import { commentSyntaxOf } from "../../regions/comment-syntax.js";
import { sidesOfConflict } from "../../regions/conflicts.js";
import { asBody, bodyOf, endingAt, findHook, type Hook, withBody } from "../../regions/embeds.js";
import { frameOf, joinKeeps, type KeptText, splitKeeps } from "../../regions/keeps.js";
import { isCrlf, markOf, withLineEnding, withLineFeeds } from "../../regions/lines.js";
import { MarkerError } from "../../regions/markers.js";
import type { ContentOutputFile, EmbedTarget } from "../../output/output-types.js";
import { type RawText, readRawText } from "../files/text-encoding.js";
import { hashOf, sortedRecord, type Written } from "../manifest/manifest.js";
import { bodiesFor, describeWritten, droppedKeeps, filledKeeps, matchWritten } from "./owned-text.js";
import { conflictIn } from "./read-owned.js";
import { addObstacle, addProblem, type PlanContext, type Step } from "./step.js";

export type EmbedFile = ContentOutputFile & { embed: EmbedTarget };

function encode(raw: RawText, text: string): string {
  const units = raw.encode(text);
  if (units !== undefined) return units;
  const character = [...text].find((each) => raw.encode(each) === undefined);
  throw new MarkerError(
    undefined,
    `is in a code page, and ${JSON.stringify(character)} cannot be written in it as far as is known.\nName the code page in the embed's \`encoding\`, or save the file as UTF-8.`,
  );
}

/** Fills one hook. Returns the new text, and what the manifest records of it. */
function fillHook(
  { history }: PlanContext,
  step: Step,
  raw: RawText,
  text: string,
  file: EmbedFile,
): [string, Written] {
  const { path } = step;
  const name = file.embed.hook;
  const hook = findHook(text, encode(raw, name));
  const syntax = commentSyntaxOf(path);
  const next = splitKeeps(asBody(encode(raw, file.contents), hook), syntax);
  const onDisk = splitKeeps(bodyOf(text, hook), syntax);
  const written = describeWritten(next);
  const versions = history?.versionsOf(path, name) ?? [];
  const asWritten = matchWritten(onDisk, [...versions, written], next);
  const filled = filledKeeps(onDisk, versions, asWritten);
  step.keepsOnDisk = [...(step.keepsOnDisk ?? []), ...onDisk.keeps.map(({ id }) => id)];

  const place = `${path}:${hook.line.number}`;
  const isBlank = onDisk.keeps.length === 0 && onDisk.frames[0].trim() === "";
  if (sidesOfConflict(onDisk.frames.join(""))) addProblem(step, conflictIn(place));
  else if (history && !isBlank && !asWritten && !isReindented(onDisk, next, hook, versions)) {
    const [problem, kind] =
      versions.length > 0
        ? ([`was edited under the hook "${name}", and`, "edited"] as const)
        : ([
            `has text under the hook "${name}" that this generator did not write, and that`,
            "unknown",
          ] as const);
    addProblem(
      step,
      `${place} ${problem} would be overwritten.\nMove what you wrote out of the markers.`,
      kind,
    );
  }
  for (const [id] of droppedKeeps(filled, next)) {
    addProblem(
      step,
      `${place} has hand-written code in the keep "${id}", which is no longer generated.\nGenerate the keep again, or move the code out of the hook's markers.`,
      "keep",
    );
  }
  return [
    withBody(text, hook, joinKeeps(next, bodiesFor(next, filled, step), endingAt(text, hook))),
    written,
  ];
}

/** The depths that a hook may have stood at. */
const MARGINS = [...Array(25).keys()].flatMap((width) => [" ".repeat(width), "\t".repeat(width)]);

/** The user may have moved the hook into a block with all that is under it, or their formatter may have. */
function isReindented(onDisk: KeptText, next: KeptText, { indentation }: Hook, versions: Written[]): boolean {
  const frame = withLineFeeds(frameOf(onDisk));
  const flush = (text: string): string => text.replace(/^[ \t]+/gm, "");
  const at = (margin: string): string =>
    hashOf(frame.replace(new RegExp(`^${indentation}(?=.)`, "gm"), margin));
  return (
    flush(frame) === flush(withLineFeeds(frameOf(next))) ||
    MARGINS.some((margin) => versions.some(({ hash }) => hash === at(margin)))
  );
}

/** Someone has locked the file on purpose, and a rename would replace it all the same. */
function unlessReadOnly(step: Step): Step {
  if (step.next !== "leave" && step.existing?.bytes && (step.existing.stats.mode & 0o222) === 0)
    addProblem(step, `${step.path} is read-only.\nMake it writable, or check it out.`);
  return step;
}

export function planEmbeds(context: PlanContext, path: string, files: EmbedFile[]): Step {
  const existing = context.root.read(path);
  const step: Step = { path, existing, next: "leave", problems: [], isPrecious: true };
  if (!existing?.bytes) {
    addObstacle(
      step,
      `${path} does not exist, so nothing can be embedded in it.\nCreate it, with a comment that reads "pewter: ${files[0].embed.hook}".`,
    );
    return step;
  }
  const raw = readRawText(existing.bytes, files.find(({ embed }) => embed.encoding)?.embed.encoding);
  const embeds = new Map<string, Written>();
  let text = raw.units;
  for (const file of files) {
    try {
      // Lines are counted in the file as it is on disk.
      findHook(raw.units, encode(raw, file.embed.hook));
      const [filled, written] = fillHook(context, step, raw, text, file);
      text = filled;
      embeds.set(file.embed.hook, written);
    } catch (error) {
      if (!(error instanceof MarkerError)) throw error;
      addObstacle(step, error.in(path));
    }
  }
  step.entry = { embeds: sortedRecord(embeds) };
  if (text !== raw.units) step.next = raw.toBytes(text);
  return unlessReadOnly(step);
}

export function planWriteOnce({ root }: PlanContext, path: string, file: ContentOutputFile): Step {
  const existing = root.read(path);
  if (existing) return { path, existing, next: "leave", problems: [] };
  return { path, existing, next: Buffer.from(file.contents), executable: file.executable, problems: [] };
}

/** `UpdateFile` and `AppendFile`: the file keeps its encoding, mark and line endings. */
export function planUpdate({ root }: PlanContext, path: string, file: ContentOutputFile): Step {
  const existing = root.read(path);
  const step: Step = { path, existing, next: Buffer.from(file.contents), problems: [], isPrecious: true };
  if (!existing?.bytes) return step;
  const raw = readRawText(existing.bytes);
  const mark = markOf(raw.units);
  const current = raw.decode(raw.units.slice(mark.length));
  const text = current && isCrlf(current) ? withLineEnding(file.contents, "\r\n") : file.contents;
  if (current === text) return { ...step, next: "leave" };
  if (current !== file.basedOn) {
    addProblem(
      step,
      `${path} is not the file that its update was made from.\nRender with \`outputDirectory\` set to where the output is written.`,
    );
  }
  const units = raw.encode(text);
  return unlessReadOnly(units === undefined ? step : { ...step, next: raw.toBytes(mark + units) });
}
