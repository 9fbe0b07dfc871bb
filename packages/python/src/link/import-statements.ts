// Writes imports in the groups and the order of ruff's `I` rules.
import { remembering } from "@pewter-js/core/language";
import { STANDARD_MODULES } from "../names/standard-names.js";

/** One name to import. */
export interface ImportedName {
  module: string;
  name: string;
  /** The name that it is bound to. */
  local: string;
  /** It is from the output, and not from a library. */
  isOwn: boolean;
}

const sectionOfLibrary = remembering((module) =>
  module === "__future__" ? 0 : STANDARD_MODULES.has(module.split(".")[0]) ? 1 : 2,
);

const sectionOf = ({ module, isOwn }: ImportedName): number =>
  !isOwn ? sectionOfLibrary(module) : module[0] === "." ? 4 : 3;

/** Sorts as text, with numbers by their value unless they start with a zero. */
const natural = (text: string): string =>
  text.replace(/\d+/g, (digits) =>
    digits[0] === "0" ? digits : `9${String.fromCharCode(48 + digits.length)}${digits}`,
  );

/** Constants, then classes, then the rest. */
function rankOf(name: string): number {
  if (name.length > 1 && name === name.toUpperCase() && name !== name.toLowerCase()) return 0;
  return /^\p{Lu}/u.test(name) ? 1 : 2;
}

/** Those with the most dots come first. */
const moduleKey = remembering(
  (module) => `${999 - module.search(/[^.]|$/)}${natural(`${module.toLowerCase()}\0${module}`)}`,
);
const nameKey = remembering((name) => `${rankOf(name)}${natural(`${name.toLowerCase()}\0${name}`)}`);
const aliasKey = ({ name, local }: ImportedName): string => (local === name ? "" : natural(local));
const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

function compare(a: ImportedName, b: ImportedName): number {
  return (
    sectionOf(a) - sectionOf(b) ||
    (a.module !== b.module && compareText(moduleKey(a.module), moduleKey(b.module))) ||
    compareText(nameKey(a.name), nameKey(b.name)) ||
    compareText(aliasKey(a), aliasKey(b))
  );
}

/** The statements that import `names`, with a blank line between groups. */
export function importStatements(names: ImportedName[], margin = ""): string {
  if (names.length === 0) return "";
  const lines: string[] = [];
  let previous: ImportedName | undefined;
  /** The line for the module's names that have no alias. */
  let shared = -1;
  const sorted = names.toSorted(compare);
  for (let i = 0; i < sorted.length; i++) {
    const each = sorted[i];
    const { module, name, local } = each;
    if (previous?.module !== module) shared = -1;
    else if (previous.name === name && previous.local === local) continue;
    if (previous && sectionOf(previous) !== sectionOf(each)) lines.push("");
    if (local !== name) lines.push(`${margin}from ${module} import ${name} as ${local}`);
    else if (shared >= 0) lines[shared] += `, ${name}`;
    else shared = lines.push(`${margin}from ${module} import ${name}`) - 1;
    previous = each;
  }
  return lines.join("\n");
}
