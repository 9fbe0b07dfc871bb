import type { LinkedFile } from "@pewter-js/core";
import { FileScope } from "../symbols/scopes.js";

const specOf = (path: string, name: string): { path: string; alias: string } => ({
  path,
  alias: path === name || path.endsWith(`/${name}`) ? "" : `${name} `,
});

/** The file's imports as goimports groups them: the standard library, and then the rest. */
export function importDeclaration(file: LinkedFile, blank?: readonly string[]): string {
  const scope = file.context?.scope;
  if (!(scope instanceof FileScope)) return "";
  const specs = file.imports.map(({ module, local }) => specOf(module, local.name));
  scope.textImports?.forEach(({ name }, path) => specs.push(specOf(path, name)));
  if (blank) for (const path of new Set(blank)) specs.push(specOf(path, "_"));
  if (specs.length < 2) return specs.length === 0 ? "" : `import ${specs[0].alias}"${specs[0].path}"\n\n`;
  specs.sort((a, b) => ((a.path === b.path ? a.alias < b.alias : a.path < b.path) ? -1 : 1));
  const own = `${scope.home.module?.name}/`;
  const groups: string[][] = [[], []];
  for (const { path, alias } of specs)
    groups[Number(/^[^/]*\./.test(path) || `${path}/`.startsWith(own))].push(`${alias}"${path}"\n`);
  return `import (\n${groups.map((group) => group.join("")).join("\n")})\n\n`;
}
