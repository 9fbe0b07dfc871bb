// Writes imports in the groups and the order of ruff's `I` rules.
import { STANDARD_MODULES } from "../names/standard-names.js";

/** One name to import. */
export interface ImportedName {
  module: string;
  name: string;
  /** The name that it is bound to. */
  local: string;
  /** It is from the output, and not from a library. */
  isOwn?: boolean;
}

function sectionOf({ module, isOwn }: ImportedName): number {
  if (module === "__future__") return 0;
  if (isOwn) return module[0] === "." ? 4 : 3;
  return STANDARD_MODULES.has(module.split(".")[0]) ? 1 : 2;
}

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

function keyOf(each: ImportedName): string {
  const { module, name, local } = each;
  const dots = module.search(/[^.]|$/);
  const names = [module.toLowerCase(), module]
    .map(natural)
    .concat(`${rankOf(name)}`, [name.toLowerCase(), name, local === name ? "" : local].map(natural));
  return `${sectionOf(each)}${999 - dots}${names.join("\0")}`;
}

/** The statements that import `names`, with a blank line between groups. */
export function importStatements(names: ImportedName[]): string {
  if (names.length === 0) return "";
  const sorted = names
    .map((each) => ({ each, key: keyOf(each) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  const lines: string[] = [];
  const lineOf = new Map<string, number>();
  sorted.forEach(({ each: { module, name, local }, key }, i) => {
    const previous = sorted[i - 1]?.key;
    if (key === previous) return;
    if (previous && previous[0] !== key[0]) lines.push("");
    const shared = lineOf.get(module);
    if (local !== name) lines.push(`from ${module} import ${name} as ${local}`);
    else if (shared !== undefined) lines[shared] += `, ${name}`;
    else lineOf.set(module, lines.push(`from ${module} import ${name}`) - 1);
  });
  return lines.join("\n");
}
