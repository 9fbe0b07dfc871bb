// Writes the JSX transform's table of each component's props, from the declaration files that users get.
import { root } from "@pewter-js/tooling/workspace";
import { join } from "node:path";
import ts from "typescript";
import { publicPackages } from "./read-api.js";

export const PROPS_TABLE = join(root, "babel-plugin-jsx/src/component-props.ts");

const isDeprecated = (symbol: ts.Symbol): boolean =>
  symbol.getJsDocTags().some(({ name }) => name === "deprecated");

/** The names of the props that `type` takes as a component, or undefined if it is none, or takes any. */
function propsOf(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const signatures = type.getCallSignatures();
  if (signatures.length === 0 || signatures.some(({ parameters }) => parameters.length > 1)) return undefined;
  const names = new Set<string>();
  for (const { parameters } of signatures) {
    if (parameters.length === 0) continue;
    const given = checker.getNonNullableType(checker.getTypeOfSymbol(parameters[0]));
    const props = checker.getBaseConstraintOfType(given) ?? given;
    for (const variant of props.isUnion() ? props.types : [props]) {
      const isOpen = checker.getIndexInfosOfType(variant).length > 0;
      if (isOpen || !(variant.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return undefined;
      for (const prop of variant.getProperties()) names.add(prop.name + (isDeprecated(prop) ? "!" : ""));
    }
  }
  return [...names].sort();
}

/** A line for `symbol` if it is a component, and for those that hang on it, as `FunctionDeclaration.Body` does. */
function linesOf(checker: ts.TypeChecker, symbol: ts.Symbol, owner?: string): string[] {
  if (!/^[A-Z]/.test(symbol.name)) return [];
  const name = owner ? `${owner}.${symbol.name}` : symbol.name;
  const type = checker.getTypeOfSymbol(
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  );
  const props = propsOf(checker, type);
  const parts = owner ? [] : type.getProperties().flatMap((part) => linesOf(checker, part, name));
  return props ? [[name, ...props].join(" "), ...parts] : parts;
}

/** The text that `PROPS_TABLE` should have. */
export function propsTable(): string {
  const packages = publicPackages().flatMap(({ name, entries }) =>
    entries.filter(({ specifier }) => specifier === name),
  );
  const options = { module: ts.ModuleKind.NodeNext, types: [], lib: ["lib.es2023.d.ts"], strict: true };
  const program = ts.createProgram(
    packages.map(({ path }) => path),
    options,
  );
  const checker = program.getTypeChecker();
  const tables = packages.flatMap(({ specifier, path }) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    const lines = module
      ? checker.getExportsOfModule(module).flatMap((symbol) => linesOf(checker, symbol))
      : [];
    return lines.length > 0
      ? `  ${specifier.replace(/.*\//, "")}: \`\n${lines.sort().join("\n")}\n\`,\n`
      : [];
  });
  return (
    "// Written by `npm run docs` from the packages' types. Do not edit it.\n\n" +
    "/** For each package, a line with each component and its props. A deprecated prop ends in `!`. */\n" +
    `export const COMPONENT_PROPS: Record<string, string | undefined> = {\n${tables.join("")}};\n`
  );
}
