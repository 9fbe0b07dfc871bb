import { capture, type Children, type Import, type LinkedFile, referenceTo, refkey } from "@pewter-js/core";
import { notesOf } from "../../link/file-notes.js";
import { byModule } from "../../link/import-order.js";
import { typescript } from "../../link/language.js";
import { compareNames } from "../../names/collation.js";
import { plainKey, quote } from "../../names/syntax.js";
import { createOwnedSymbol } from "../../declaring/create-symbol.js";
import { trailingComma } from "../separated.js";
import { useStyle } from "../../style/format-options.js";
import type { Style } from "../../style/style.js";

const line = <br />;
const hardline = "\n";

/** One of our own statements, with the style's quotes and ending. */
export function inStyle(statement: string, style: Style): string {
  return style.isPrettier ? style.requote(style.semi ? statement : statement.slice(0, -1)) : statement;
}

/** `start { specifiers } from "module";`, with each specifier on its own line if that is too long. */
export function bracedStatement(
  start: string,
  specifiers: string[],
  module: string,
  { printWidth, indent }: LinkedFile,
  style: Style,
): Children {
  const from = `} from ${quote(module)};`;
  const flat = inStyle(`${start}{ ${specifiers.join(", ")} ${from}`, style);
  if (style.isPrettier && specifiers.length === 1 && !start.includes(",")) return flat;
  // Text is much cheaper than a group, which is needed only to measure wide characters. None is wider than two columns.
  if (flat.length * 2 <= printWidth) return flat;
  if (/^[ -~]*$/.test(flat)) {
    if (flat.length <= printWidth) return flat;
    return inStyle(`${start}{\n${indent}${specifiers.join(`,\n${indent}`)},\n${from}`, style);
  }
  const list = specifiers.map((specifier, i) => [i > 0 && ",", line, style.requote(specifier)]);
  return (
    <group>
      {`${start}{`}
      <indent>
        {list}
        {trailingComma}
      </indent>
      {line}
      {inStyle(from, style)}
    </group>
  );
}

function specifierOf({ name, local, typeOnly }: Import, marksTypes: boolean): string {
  const modifier = typeOnly && marksTypes ? "type " : "";
  return modifier + (local.name === name ? name : `${plainKey(name)} as ${local.name}`);
}

const isWhole = ({ name }: Import): boolean => name === "default" || name === "*";

function wholeStatement({ name, local, typeOnly, module }: Import): string {
  return `import ${typeOnly ? "type " : ""}${name === "*" ? "* as " : ""}${local.name} from ${quote(module)};`;
}

/** The statements for the imports of one module, each followed by a line break. */
function addStatements(out: Children[], imports: Import[], file: LinkedFile, style: Style): void {
  const named = imports.some(isWhole) ? imports.filter((entry) => !isWhole(entry)) : imports;
  let leading: Import | undefined;
  for (const entry of imports) {
    // A default import shares a statement with the named ones where the grammar lets it.
    if (entry.name === "default" && !entry.typeOnly && named.length > 0) leading = entry;
    else if (isWhole(entry)) out.push(inStyle(wholeStatement(entry), style), hardline);
  }
  if (named.length === 0) return;
  if (named.length > 1) named.sort((a, b) => compareNames(a.local.name, b.local.name));
  const isAllTypes = !leading && named.every(({ typeOnly }) => typeOnly);
  const start = leading ? `import ${leading.local.name}, ` : isAllTypes ? "import type " : "import ";
  const specifiers = named.map((entry) => specifierOf(entry, !isAllTypes));
  out.push(bracedStatement(start, specifiers, named[0].module, file, style), hardline);
}

/** The file's import statements, and the blank line after them. */
export function importStatements(file: LinkedFile): Children {
  const statements: Children[] = [];
  const style = useStyle();
  for (const module of notesOf(file).sideEffects ?? [])
    statements.push(inStyle(`import ${quote(module)};`, style), hardline);
  for (const imports of byModule(file.imports)) addStatements(statements, imports, file, style);
  if (statements.length > 0) statements.push(hardline);
  // Plain text needs no evaluating.
  return statements.every((part) => typeof part === "string") ? statements.join("") : statements;
}

/** The props of `SideEffectImport`. */
export interface SideEffectImportProps {
  /** The module, as the import statement will name it. */
  from: string;
}

/** Adds `import "from";` to the top of the file, once. It prints nothing where it is placed. */
export function SideEffectImport(props: SideEffectImportProps): Children {
  return () => {
    const key = refkey();
    createOwnedSymbol("sideEffect", undefined, { refkeys: key }).origin = {
      kind: "side-effect",
      specifier: props.from,
    };
    return capture(referenceTo(key, typescript));
  };
}
