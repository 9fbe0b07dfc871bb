// Names of files and directories that come from data.
import type { Children } from "../../elements/children.js";
import { Branch, Leaf } from "../../elements/primitives.js";
import { foldPath, WINDOWS_DEVICE } from "../../link/check-paths.js";
import { type PathSpelling, SafeName } from "../../link/safe-name.js";
import { type Session, useSession } from "../../render/session.js";
import { provideContext, useContext } from "../../running/context.js";
import { currentFrame, inFrame, running } from "../../running/frame.js";
import { onCleanup } from "../../running/owner.js";
import { useIdiomatic } from "../../symbols/contexts.js";
import { SourceDirectoryContext } from "../../symbols/files/file-contexts.js";
import { NamePolicyContext } from "../../symbols/naming/name-policy.js";
import { Numbering } from "../../symbols/naming/resolve-clashes.js";
import { outputPath } from "./paths.js";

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

const firstNames = new WeakMap<object, { taken: Set<string>; numbering: Numbering }>();

/** `wanted`, or that with a number if something rendered earlier `within` the same thing has it. */
function firstNameFor(wanted: string, prefix: string, extension: string, within: Session | object): string {
  const claimed = firstNames.get(within) ?? { taken: new Set<string>(), numbering: new Numbering() };
  firstNames.set(within, claimed);
  const isFree = (path: string): boolean => !claimed.taken.has(foldPath(path + extension));
  const path = isFree(prefix + wanted)
    ? prefix + wanted
    : claimed.numbering.next(undefined, prefix + wanted, isFree);
  claimed.taken.add(foldPath(path + extension));
  onCleanup(() => {
    claimed.taken.delete(foldPath(path + extension));
    claimed.numbering = new Numbering();
  });
  return path.slice(prefix.length);
}

/** To be called in a thunk. `toName` may read context, such as the name policy. */
function withSafeName(
  given: string,
  extension: string,
  toName: (text: string) => string,
  content: (name: string) => Children,
): Children {
  const [session, frame, isIdiomatic] = [useSession(), currentFrame(), useIdiomatic()];
  const spelling: PathSpelling = {
    given,
    extension,
    recase: (text) => inFrame(frame, () => toName(text)),
    legalize: (text) =>
      inFrame(frame, () => {
        provideContext(NamePolicyContext, NamePolicyContext.default);
        return toName(text);
      }),
  };
  const wanted = toName(given);
  const prefix = outputPath("x").slice(0, -1);
  const parent = extension === "/" ? useContext(SourceDirectoryContext) : undefined;
  const name = firstNameFor(wanted, prefix, extension, parent ?? session);
  const mayChange = isIdiomatic || session.lock !== undefined;
  if (!mayChange && name === wanted) return content(name);

  const safeName = new SafeName(spelling, wanted, name, prefix, parent ?? prefix, isIdiomatic, running.call);
  const mark = new Leaf({ kind: "mark", value: safeName });
  if (!mayChange) return [mark, content(name)];
  const region = (children: SafeName["nodes"]) =>
    ({ kind: "region", children: (safeName.nodes = children) }) as const;
  return [mark, new Branch(region, () => content(safeName.name))];
}

const splitExtension = (name: string): [stem: string, extension: string] => {
  const [, stem, extension = ""] = /^(.*?)(\.[a-z\d]+)?$/is.exec(name) ?? [];
  return [stem, extension];
};

/**
 * To be called in a thunk. Renders `content` with the whole path of a file whose name comes from data: it is made legal
 * everywhere, and distinct from the others. `respell` is the language's say before that, and `legalize` after.
 */
export function withSafeFileName(
  name: string,
  respell: (name: string) => string,
  legalize: (stem: string) => string,
  content: (path: string) => Children,
): Children {
  const [, extension] = splitExtension(respell(name));
  const given = name.endsWith(extension) ? name.slice(0, name.length - extension.length) : name;
  const toName = (text: string): string =>
    legalize(portableStem(splitExtension(respell(text + extension))[0]));
  return withSafeName(given, extension, toName, (stem) => content(outputPath(stem) + extension));
}

/**
 * For a language's directory with `safeName`. Renders `content` with a name that `toName` makes of the given one,
 * and that is distinct from the others in the current directory.
 */
export function safeDirectory(
  given: string,
  toName: (given: string) => string,
  content: (name: string) => Children,
): Children {
  return () => withSafeName(given, "/", toName, content);
}
