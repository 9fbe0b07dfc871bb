import { capture, type Children, type Import, type LinkedFile, referenceTo, refkey } from "@pewter-js/core";
import { findNotes } from "../../link/file-notes.js";
import { typescript } from "../../link/language.js";
import { compareNames } from "../../names/collation.js";
import { plainKey, quote } from "../../names/syntax.js";
import { createOwnedSymbol } from "../../symbols/create-symbol.js";
import { TSOutputSymbol } from "../../symbols/ts-symbol.js";
import { trailingComma } from "../separated.js";

const line = <br />;

/** `start { specifiers } from "module";`, with each specifier on its own line if that is too long. */
export function bracedStatement(
  start: string,
  specifiers: string[],
  module: string,
  width: number,
): Children {
  // Most fit, and text is much cheaper than a group. No character is more than two columns wide.
  const flat = `${start}{ ${specifiers.join(", ")} } from ${quote(module)};`;
  if (flat.length <= width && (flat.length * 2 <= width || /^[ -~]*$/.test(flat))) return flat;
  const list = specifiers.map((specifier, i) => (i === 0 ? [line, specifier] : [",", line, specifier]));
  return (
    <group>
      {`${start}{`}
      <indent>
        {list}
        {trailingComma}
      </indent>
      {line}
      {`} from ${quote(module)};`}
    </group>
  );
}

function specifierOf({ name, local, typeOnly }: Import, marksTypes: boolean): string {
  const modifier = typeOnly && marksTypes ? "type " : "";
  return modifier + (local.name === name ? name : `${plainKey(name)} as ${local.name}`);
}

/** A default or namespace import shares a statement with the named ones only where the grammar lets it. */
function statementsFor(module: string, imports: Import[], width: number): Children[] {
  const isWhole = ({ name }: Import): boolean => name === "default" || name === "*";
  const named = imports
    .filter((entry) => !isWhole(entry))
    .sort((a, b) => compareNames(a.local.name, b.local.name));
  const leading = imports.find(({ name, typeOnly }) => name === "default" && !typeOnly && named.length > 0);
  const statements: Children[] = imports
    .filter((entry) => isWhole(entry) && entry !== leading)
    .map(
      ({ name, local, typeOnly }) =>
        `import ${typeOnly ? "type " : ""}${name === "*" ? "* as " : ""}${local.name} from ${quote(module)};`,
    );
  if (named.length === 0) return statements;
  const isAllTypes = !leading && named.every(({ typeOnly }) => typeOnly);
  const start = leading ? `import ${leading.local.name}, ` : isAllTypes ? "import type " : "import ";
  return [
    ...statements,
    bracedStatement(
      start,
      named.map((entry) => specifierOf(entry, !isAllTypes)),
      module,
      width,
    ),
  ];
}

/** A package's modules sort by subpath, which puts its main module first; generated ones by their paths. */
function sortKeyOf({ target }: Import): string {
  const origin = target instanceof TSOutputSymbol ? target.origin : undefined;
  return origin?.kind === "package" ? origin.subpath : (target.file?.path ?? "");
}

/** The file's import statements, and the blank line after them. */
export function importStatements(file: LinkedFile): Children {
  const byModule = new Map<string, Import[]>();
  for (const entry of file.imports) {
    if (!byModule.get(entry.module)?.push(entry)) byModule.set(entry.module, [entry]);
  }
  const modules = Array.from(byModule, ([module, imports]) => ({
    module,
    imports,
    key: sortKeyOf(imports[0]),
  }));
  const statements = [
    ...Array.from(findNotes(file)?.sideEffects ?? [], (module) => `import ${quote(module)};`),
    ...modules
      .sort((a, b) => compareNames(a.key, b.key))
      .flatMap(({ module, imports }) => statementsFor(module, imports, file.printWidth)),
  ];
  return statements.length > 0 && [statements.map((statement) => [statement, "\n"]), "\n"];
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
