// Finds the imports that the code in a keep relies on, and would lose. Python would tell only when that line runs.
import { PYTHON_TOKEN } from "./reindent.js";

const IMPORT = /^([ \t]*)(?:from[ \t]+\S+[ \t]+)?import\b[ \t]*(\([^)]*\)|(?:\\\r?\n|[^\n;])*)/gm;
const DEFINITION = /^(?:class|def|async def) +([^\s(:[]+)|^([^\s(:=]+) *(?::|=(?!=))/gm;
/** A name that is read: no attribute, keyword argument or target. */
const USE = /(?<![\w\x80-\uffff.])[\w\x80-\uffff]+(?![\w\x80-\uffff]| *=(?!=))/g;
const BINDING =
  /\b(?:class|def|as) +([^\s(:,)]+)|\b(?:for|lambda) ([^\n:]*?)(?: in |:)|^[ \t]*([\w\x80-\uffff]+(?:, *[\w\x80-\uffff]+)*)(?::[^\n=]*)? =(?!=)/gm;

/** A module, and where a keep's body ends in it. */
export interface PlaceInModule {
  text: string;
  offset: number;
}

const blank = (text: string): string => " ".repeat(text.length);

/** `text`, with spaces for its comments and strings, other than the fields of f-strings. */
function codeOf(text: string): string {
  return text.replace(PYTHON_TOKEN, (token: string, _long, _short, at: number) =>
    token[0] !== "#" && /\b(?:f|fr|rf)$/i.test(text.slice(Math.max(0, at - 3), at))
      ? token.replace(/\{\{|(\{[^{}\n]*\})|[^]/g, (part, field?: string) => field ?? blank(part))
      : blank(token),
  );
}

/** What the clause after `import` binds. */
function namesIn(clause: string): string[] {
  const items = clause.replace(/[()\\]/g, " ").split(",");
  return items.map((item) => item.trim().split(/\s+/).at(-1)?.split(".")[0] ?? "");
}

/** Whether an indented statement at `start` has run by the time that the code at `offset` does. */
function reaches(code: string, margin: string, start: number, offset: number): boolean {
  const outermost =
    code
      .slice(0, start)
      .match(/^[^\s)].*/gm)
      ?.at(-1) ?? "";
  if (/^(?:try|except|else|if(?!.*TYPE_CHECKING))\b/.test(outermost)) return true;
  const isOutside = (line: string): boolean => /\S/.test(line) && !line.startsWith(margin);
  return start < offset && !code.slice(start, offset).split("\n").some(isOutside);
}

/** The imported names that the code at `offset` can use when it runs. */
function importsAt(code: string, offset: number): string[] {
  return [...code.matchAll(IMPORT)].flatMap(({ 1: margin, 2: clause, index }) =>
    margin === "" || reaches(code, margin, index, offset) ? namesIn(clause) : [],
  );
}

/** The names in `body` that an import bound where it stood `before`, and that nothing binds `after`. */
export function lostImports(body: string, before: PlaceInModule, after: PlaceInModule): string[] {
  const [code, next] = [codeOf(body), codeOf(after.text)];
  const imported = new Set(importsAt(codeOf(before.text), before.offset));
  const bound = new Set([
    ...importsAt(next, after.offset),
    ...Array.from(next.matchAll(DEFINITION), (match) => match[1] ?? match[2]),
    ...[...code.matchAll(IMPORT)].flatMap((match) => namesIn(match[2])),
    ...[...code.matchAll(BINDING)].flatMap((match) => (match[1] ?? match[2] ?? match[3]).split(/[\s,()]+/)),
  ]);
  const used = new Set(code.replace(IMPORT, "").match(USE));
  return bound.has("*") ? [] : [...used].filter((name) => imported.has(name) && !bound.has(name));
}
