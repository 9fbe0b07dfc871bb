import { isAbsolute, join, normalize } from "pathe";
import { refuse } from "../../running/refusal.js";
import { holdsStringified, NAME_FROM_STRING } from "../../diagnostics/stringified.js";
import { foldPath, WINDOWS_DEVICE } from "../../link/check-paths.js";
import { useContext } from "../../running/context.js";
import { onCleanup } from "../../running/owner.js";
import { type Session, useSession } from "../../render/session.js";
import { Numbering } from "../../symbols/naming/distinct-names.js";
import { SourceDirectoryContext } from "../../symbols/files/file-contexts.js";

const PLAIN_NAME = /^[\w-][\w.-]*$/;

/** The path from the root of the output, for a path from the current directory. */
export function outputPath(path: string): string {
  if (typeof path !== "string") refuse(`A \`path\` must be a string, but this one is ${String(path)}.`);
  if (holdsStringified(path)) refuse(NAME_FROM_STRING);
  const directory = useContext(SourceDirectoryContext)?.path ?? ".";
  if (!PLAIN_NAME.test(path)) return isAbsolute(path) ? normalize(path) : join(directory, path);
  if (directory === "." || directory === "./") return path;
  return directory.endsWith("/") ? directory + path : `${directory}/${path}`;
}

/** Few enough that a name fits in 255 bytes of UTF-8, with a number and an extension. */
const LONGEST_NAME = 200;

function portableStem(stem: string): string {
  const characters = [...stem.normalize("NFC").replace(/[^\p{L}\p{N}\p{M}_$@+-]+/gu, "_")];
  const encoder = new TextEncoder();
  while (characters.length > LONGEST_NAME / 4 && encoder.encode(characters.join("")).length > LONGEST_NAME)
    characters.pop();
  const name = characters.join("");
  // `index` is left for a barrel or a table of contents.
  return /^(index)?$/i.test(name) || WINDOWS_DEVICE.test(name) ? `${name}_` : name;
}

const claims = new WeakMap<Session, { taken: Set<string>; numbering: Numbering }>();

/** Like `outputPath`, for a name that comes from data: it is made legal everywhere, and distinct from the others. */
export function safeOutputPath(name: string, legalize = (stem: string): string => stem): string {
  const session = useSession();
  const claimed = claims.get(session) ?? { taken: new Set<string>(), numbering: new Numbering() };
  claims.set(session, claimed);
  const [, stem, extension = ""] = /^(.*?)(\.[a-z\d]+)?$/is.exec(name) ?? [];
  const isFree = (path: string): boolean => !claimed.taken.has(foldPath(path + extension));
  const wanted = outputPath(legalize(portableStem(stem)));
  const path = (isFree(wanted) ? wanted : claimed.numbering.next(undefined, wanted, isFree)) + extension;
  claimed.taken.add(foldPath(path));
  onCleanup(() => {
    claimed.taken.delete(foldPath(path));
    claimed.numbering = new Numbering();
  });
  return path;
}
