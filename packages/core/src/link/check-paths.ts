import { isAbsolute, normalize } from "pathe";
import { reportError, reportFatal, reportWarning } from "../diagnostics/diagnostics.js";
import type { PathNode } from "./survey.js";

/** File systems on macOS and Windows take these for the same name. */
export function foldPath(path: string): string {
  return (/[^ -~]/.test(path) ? path.normalize("NFC") : path).toLowerCase();
}

function isOutside(path: string, base: string): boolean {
  if (base === "") return isAbsolute(path) || path === ".." || path.startsWith("../");
  return !`${path}/`.startsWith(base) || `${path}/`.startsWith("../", base.length);
}

function embedOf(node: PathNode): string | undefined {
  return node.kind === "file" ? node.attributes.embed?.hook : undefined;
}

class PathChecker {
  readonly #files = new Map<string, PathNode[]>();
  /** Directories that hold a file, by their folded paths. */
  readonly #directories = new Map<string, string>();

  /** The directory of the last file that had no fault. */
  #last = "";

  #claimDirectories(path: string): string | undefined {
    if (path.startsWith(this.#last) && !path.includes("/", this.#last.length)) return undefined;
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const directory = path.slice(0, end);
      const folded = foldPath(directory);
      const known = this.#directories.get(folded);
      if (known === directory) break;
      if (known) return sameButForCase(known, directory);
      if (this.#files.has(folded)) return bothKinds(directory);
      this.#directories.set(folded, directory);
    }
    this.#last = path.slice(0, path.lastIndexOf("/") + 1);
    return undefined;
  }

  /** What is wrong with adding this file, if anything. */
  claim(node: PathNode): string | undefined {
    const { path } = node.context;
    const folded = foldPath(path);
    const rivals = this.#files.get(folded);
    if (!rivals) {
      this.#files.set(folded, [node]);
      return this.#directories.has(folded) ? bothKinds(path) : this.#claimDirectories(path);
    }
    if (rivals[0].context.path !== path) return sameButForCase(rivals[0].context.path, path);
    const hook = embedOf(node);
    if (hook === undefined || embedOf(rivals[0]) === undefined) {
      return `Two files are written to ${path}.\nRename or remove one of them.`;
    }
    if (rivals.some((rival) => embedOf(rival) === hook)) {
      return `Two embeds fill the hook "${hook}" of ${path}.\nJoin them, or give one another hook.`;
    }
    rivals.push(node);
    return undefined;
  }
}

function sameButForCase(first: string, second: string): string {
  return (
    `${first} and ${second} differ only in case, so they are one on macOS and Windows.\n` +
    "Rename one of them, or give the files `safeName`."
  );
}

function bothKinds(path: string): string {
  return `${path} is both a file and a directory.\nRename one of them.`;
}

/** The names that Windows keeps for devices, with any extension. */
export const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]) *(?:\.|$)/i;

/** Matches every short path that `whyNotOnWindows` has anything to say of, and few others. */
// eslint-disable-next-line no-control-regex -- Windows forbids them
const DOUBTFUL = /[<>:"|?*\x00-\x1f]|[. ](?:\/|$)|(?:^|\/)(?:con|prn|aux|nul|com|lpt)/i;

function whyNotOnWindows(name: string): string | undefined {
  // eslint-disable-next-line no-control-regex -- Windows forbids them
  const [character] = /[<>:"|?*\x00-\x1f]/.exec(name) ?? [];
  if (character) return `it has ${JSON.stringify(character)}`;
  if (/[^.][. ]+$|^ $/.test(name)) return `"${name}" ends with a dot or a space`;
  if (WINDOWS_DEVICE.test(name)) return `"${name}" is the name of a device`;
  return name.length > 255 ? "a name in it has more than 255 characters" : undefined;
}

function warnOfWindows({ context: { path }, call }: PathNode, base: string): void {
  const own = path.slice(base.length);
  const reason =
    (own.length > 255 || DOUBTFUL.test(own)) && own.split("/").map(whyNotOnWindows).find(Boolean);
  if (reason)
    reportWarning(`Windows cannot hold ${path}: ${reason}.\nRename it, or give it \`safeName\`.`, call);
}

/** Reports every path that could not be written, or not everywhere. */
export function checkPaths(nodes: PathNode[]): void {
  const checker = new PathChecker();
  let base = "";
  for (const node of nodes) {
    const { path } = node.context;
    if (node.kind === "directory" && !node.parent) {
      base = normalize(`${path}/`).replace(/^\.\/$/, "");
      continue;
    }
    let fatal: string | undefined;
    if (isOutside(path, base)) {
      fatal = `${path} is outside the output directory.\nGive it a relative path that stays inside, or \`safeName\`.`;
    } else if (path.includes("\0")) fatal = `${JSON.stringify(path)} is no path that a file can have.`;
    else if (node.kind === "directory") continue;
    else if (path.endsWith("/") || path === "." || `${path}/` === base) {
      fatal = `The file at "${path}" has no name.\nGive it one in its \`path\`.`;
    }
    const clash = fatal ? undefined : checker.claim(node);
    if (fatal) reportFatal(fatal, node.call);
    else if (clash) reportError(clash, node.call);
    else warnOfWindows(node, base);
  }
}
