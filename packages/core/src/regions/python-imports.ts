// Finds the imports that the code in a keep relies on, and would lose or have swapped. Python would tell late, or never.
import { PYTHON_TOKEN } from "./reindent.js";

const IMPORT = /^([ \t]*)(?:from[ \t]+(\S+)[ \t]+)?import\b[ \t]*(\([^)]*\)|(?:\\\n|[^\n;])*)/gm;
const DEFINITION = /^(?:class|def|async def) +([^\s(:[]+)|^([^\s(:=]+) *(?::|=(?!=))/gm;
/** A name that is read: no attribute, keyword argument or target. */
const USE = /(?<![\w\x80-\uffff.])[\w\x80-\uffff]+(?![\w\x80-\uffff]| *=(?!=))/g;
const TARGETS = String.raw`[([]?\*?[\w\x80-\uffff]+(?:, *\*?[\w\x80-\uffff]+)*[)\]]?`;
const ASSIGNED = String.raw`(?<=^[ \t]*|; *| = )(${TARGETS})(?::[^\n=]*)? =(?!=)`;
/** What a statement binds in its own scope. */
const BINDING = new RegExp(
  String.raw`\b(?:class|def|as) +([^\s(:,)]+)|^[ \t]*for ([^\n:]*?) in |${ASSIGNED}`,
  "gm",
);
/** What a comprehension, a lambda or a list of parameters binds. */
const INNER_BINDING = /\b(?:for|lambda) ([^\n:]*?)(?: in |:)|\bdef [^\s(]+\(([^]*?)\) *(?:->|:)/g;
/** A function or a class, with all that is indented under it. */
const DEFINED_BLOCK = /^([ \t]*)(?:async +)?(?:def|class) +([^\s(:[]+).*(?:\n(?:\1[ \t)].*|[ \t]*$))*/gm;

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

/** A name, and the dotted path of what it is bound to. */
interface Binding {
  name: string;
  origin: string;
}

const OWN = "";

/** What a match of `IMPORT` binds. */
function bindingsOf({ 2: module, 3: clause }: RegExpMatchArray): Binding[] {
  const items = clause.replace(/[()\\]/g, " ").split(",");
  return items
    .filter((item) => /\S/.test(item))
    .map((item) => {
      const words = item.trim().split(/\s+/);
      const name = words[words.length - 1].split(".")[0];
      return { name, origin: module ? `${module}.${words[0]}` : words.length > 1 ? words[0] : name };
    });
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

/** What each name means to the code at `offset` when it runs. One that the module defines has the origin `OWN`. */
function bindingsAt(code: string, offset: number): Binding[] {
  const imported = [...code.matchAll(IMPORT)].flatMap((match) =>
    match[1] === "" || reaches(code, match[1], match.index, offset) ? bindingsOf(match) : [],
  );
  const defined = Array.from(code.matchAll(DEFINITION), (match) => ({
    name: match[1] ?? match[2],
    origin: OWN,
  }));
  return [...imported, ...defined];
}

/** A relative import is taken for any other that ends as it does. */
function isSameOrigin(a: string, b: string): boolean {
  const isEndOf = (relative: string, other: string): boolean =>
    relative[0] === "." && other[0] !== "." && other.endsWith(relative.replace(/^\.+/, "."));
  return a === b || isEndOf(a, b) || isEndOf(b, a);
}

const importsIn = (code: string): Binding[] => [...code.matchAll(IMPORT)].flatMap(bindingsOf);

const ownBindings = (code: string, pattern: RegExp): Binding[] =>
  [...code.matchAll(pattern)]
    // A parameter's annotation and default are uses.
    .flatMap((match) =>
      (match[1] ?? match[2] ?? match[3]).replace(/[:=](?:[^,[]|\[.*?\])*/g, "").split(/[\s,*()[\]]+/),
    )
    .map((name) => ({ name, origin: OWN }));

/** What `code` binds, outside the functions and classes that it defines. */
function outerBindings(code: string): Binding[] {
  const outer = code.replace(DEFINED_BLOCK, "$1def $2");
  return [...importsIn(outer), ...ownBindings(outer.replace(IMPORT, ""), BINDING)];
}

/** The names that `code` reads and does not bind. */
function freeNames(code: string): string[] {
  const outer = outerBindings(code).map(({ name }) => name);
  const parts = [code.replace(DEFINED_BLOCK, ""), ...(code.match(DEFINED_BLOCK) ?? [])];
  return parts.flatMap((part) => {
    const inner = [...importsIn(part), ...ownBindings(part, BINDING), ...ownBindings(part, INNER_BINDING)];
    const bound = new Set([...outer, ...inner.map(({ name }) => name)]);
    return bound.has("*")
      ? []
      : (part.replace(IMPORT, "").match(USE) ?? []).filter((name) => !bound.has(name));
  });
}

/** The names in `body` whose import from `before` is gone `after`, or that would mean something else there. */
export function lostImports(body: string, before: PlaceInModule, after: PlaceInModule): string[] {
  const [old, next] = [before, after].map(({ text, offset }) => bindingsAt(codeOf(text), offset));
  const hasStar = next.some(({ name }) => name === "*");
  function isLost(used: string): boolean {
    const [was, is] = [old, next].map((all) =>
      all.filter(({ name }) => name === used).map(({ origin }) => origin),
    );
    if (is.length === 0) return !hasStar && was.some((origin) => origin !== OWN);
    return was.length > 0 && is.some((origin) => !was.some((other) => isSameOrigin(origin, other)));
  }
  return [...new Set(freeNames(codeOf(body)))].filter(isLost);
}

/** The names that `body` binds at the top level, and that the generated code has come to mean something else by. */
export function contestedNames(body: string, generated: { before: string; after: string }): string[] {
  const code = codeOf(body);
  if (!/^\S/m.test(code)) return [];
  const own = outerBindings(code);
  const [old, next] = [generated.before, generated.after].map((text) => bindingsAt(codeOf(text), 0));
  const agree = (a: Binding, b: Binding): boolean => a.name === b.name && isSameOrigin(a.origin, b.origin);
  const isContested = (added: Binding): boolean =>
    own.some((each) => each.name === added.name && (each.origin === OWN || !agree(each, added)));
  return next
    .filter((added) => added.name !== "*" && isContested(added) && !old.some((each) => agree(each, added)))
    .map(({ name }) => name);
}
