// One line of a lock. docs/stable-names.md describes the format.
import type { LockEntry } from "../output/lock-types.js";

/** The name of a line that stands for a file or directory. */
export const WHOLE = "*";

const PLAIN_WORD = /^(?!version$)[\w$./@+-]+$/;
const PLAIN_NAME = /^[\w$]+$/;
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const TOKEN = new RegExp(String.raw`(?:${QUOTED}|[^\s"])+|"`, "gs");
const DOTTED_NAME = new RegExp(
  String.raw`^(?:((?:(?:${QUOTED}|[\w$]+)\.)*(?:${QUOTED}|[\w$]+))\.)?(${QUOTED}|[\w$]+)$`,
  "s",
);

export const quoteWord = (text: string): string => (PLAIN_WORD.test(text) ? text : JSON.stringify(text));
export const quoteName = (name: string): string => (PLAIN_NAME.test(name) ? name : JSON.stringify(name));

/** Throws a `SyntaxError` for a damaged string. */
export const unquote = (token: string): string => {
  if (token[0] !== '"') return token;
  return /^"[^"\\]*"$/.test(token) ? token.slice(1, -1) : JSON.parse(token);
};

/** Whether the line stands for a file or directory. A member may be called `*` too. */
export const isPathEntry = ({ name, owner }: LockEntry): boolean => name === WHOLE && owner === undefined;

export function dottedName(entry: LockEntry): string {
  if (entry.owner !== undefined) return `${entry.owner}.${quoteName(entry.name)}`;
  return isPathEntry(entry) ? WHOLE : quoteName(entry.name);
}

/** How a line starts, and how another refers to it. */
export const idOf = (entry: LockEntry): string => `${quoteWord(entry.scope)} ${dottedName(entry)}`;

/** The last part of a path, without the slash after a directory's. */
export const baseNameOf = (path: string): string => /([^/]*)\/?$/.exec(path)?.[1] ?? path;

/** The directory that a path is in, with a slash at the end. */
export const directoryOf = (path: string): string =>
  path.slice(0, path.lastIndexOf("/", path.length - 2) + 1) || "./";

/** A line with nothing but its name. All entries are made here, so that they have one shape. */
export function createEntry(scope: string, owner: string | undefined, name: string): LockEntry {
  return {
    scope,
    owner,
    name,
    given: name === WHOLE && owner === undefined ? baseNameOf(scope) : name,
    kind: undefined,
    file: undefined,
    from: undefined,
    key: undefined,
    hash: undefined,
    state: undefined,
  };
}

export function areSameEntries(a: LockEntry, b: LockEntry): boolean {
  const isSameName = a.name === b.name && a.scope === b.scope && a.owner === b.owner && a.state === b.state;
  const isSameThing = a.given === b.given && a.kind === b.kind && a.file === b.file && a.from === b.from;
  return isSameName && isSameThing && a.key === b.key && a.hash === b.hash;
}

export function formatLine(entry: LockEntry): string {
  const { given, kind, file, from, key, hash, state } = entry;
  let line = idOf(entry);
  if (from !== undefined) line += ` = ${from}`;
  if (given !== (isPathEntry(entry) ? baseNameOf(entry.scope) : entry.name))
    line += ` given=${quoteWord(given)}`;
  if (kind !== undefined) line += ` kind=${quoteWord(kind)}`;
  if (file !== undefined) line += ` file=${quoteWord(file)}`;
  if (key !== undefined) line += ` key=${quoteWord(key)}`;
  if (hash !== undefined) line += ` hash=${hash}`;
  return state ? `${line} ${state}` : line;
}

/** The start of the lines of an owner's members. */
export const memberPrefixOf = (owner: LockEntry): string => `${idOf(owner)}.`;

/** What follows the prefix in the line of a member that has nothing but its name and its given name. */
export const plainMemberLine = (name: string, given: string): string =>
  given === name ? quoteName(name) : `${quoteName(name)} given=${quoteWord(given)}`;

const SIMPLE_MEMBER =
  /^[\w$./@+-]+ (?:[\w$]+\.)+(?=[\w$]+(?: (?:given|kind|key|hash)=(?:[\w$./@+-]+|"[ !#-[\]-~]*"))*$)/;

/** `memberPrefixOf` its owner, if the line is a member's and is plainly sound. That is quicker than parsing it. */
export const simplePrefixOf = (line: string): string | undefined => SIMPLE_MEMBER.exec(line)?.[0];

function parseId(scope: string, dotted: string | undefined): LockEntry {
  if (scope[0] !== '"' && !PLAIN_WORD.test(scope)) throw new SyntaxError("it does not start with a path");
  if (dotted === WHOLE) return createEntry(unquote(scope), undefined, WHOLE);
  if (dotted !== undefined && PLAIN_NAME.test(dotted)) return createEntry(unquote(scope), undefined, dotted);
  const parts = dotted === undefined ? null : DOTTED_NAME.exec(dotted);
  if (!parts) throw new SyntaxError("it does not start with a path and a name");
  return createEntry(unquote(scope), parts[1], unquote(parts[2]));
}

function readAttribute(entry: LockEntry, token: string): void {
  const equals = token.indexOf("=");
  const key = equals < 0 ? undefined : token.slice(0, equals);
  if (token === "removed" || token === "former") entry.state = token;
  else if (key === "given" || key === "kind" || key === "file" || key === "key" || key === "hash")
    entry[key] = unquote(token.slice(equals + 1));
  else throw new SyntaxError(`${JSON.stringify(token)} has no meaning there`);
}

/** Throws a `SyntaxError` that says what is wrong with the line. */
export function parseLine(line: string): LockEntry {
  const tokens = line.match(TOKEN) ?? [line];
  const entry = parseId(tokens[0], tokens[1]);
  const isExport = tokens[2] === "=";
  if (isExport) entry.from = idOf(parseId(tokens[3] ?? "", tokens[4]));
  for (let i = isExport ? 5 : 2; i < tokens.length; i++) readAttribute(entry, tokens[i]);
  return entry;
}
