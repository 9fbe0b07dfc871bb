import type { LinkedFile } from "@pewter-js/core";
import { FileScope } from "../symbols/scopes.js";

/** The file's imports as goimports groups them: the standard library, and then the rest. */
export function importDeclaration(file: LinkedFile, blank: readonly string[] = []): string {
  const scope = file.context?.scope;
  if (!(scope instanceof FileScope) || file.imports.length + scope.textImports.size + blank.length === 0)
    return "";
  const specs = [
    ...file.imports.map(({ module, local }) => ({ path: module, name: local.name })),
    ...Array.from(scope.textImports, ([path, { name }]) => ({ path, name })),
    ...Array.from(new Set(blank), (path) => ({ path, name: "_" })),
  ].map(({ path, name }) => ({ path, alias: `/${path}`.endsWith(`/${name}`) ? "" : `${name} ` }));
  specs.sort((a, b) => ((a.path === b.path ? a.alias < b.alias : a.path < b.path) ? -1 : 1));
  const own = `${scope.home.module?.name}/`;
  const groups: string[][] = [[], []];
  for (const { path, alias } of specs)
    groups[Number(/^[^/]*\./.test(path) || `${path}/`.startsWith(own))].push(`${alias}"${path}"\n`);
  const text = groups.map((group) => group.join("")).join("\n");
  return specs.length === 1 ? `import ${text.trim()}\n\n` : `import (\n${text})\n\n`;
}
