import { refuse, type SourceFileContext } from "@pewter-js/core";
import { isIdentifier } from "../names/legal-name.js";
import { ModuleScope } from "../symbols/scopes.js";

export const moduleScopeOf = (file: SourceFileContext | undefined): ModuleScope | undefined =>
  file?.scope instanceof ModuleScope ? file.scope : undefined;

/** The parts of a file's path from where imports start, without the extension. */
export function partsOf(file: SourceFileContext): string[] {
  const root = moduleScopeOf(file)?.root ?? "";
  const path = file.path.startsWith(root) ? file.path.slice(root.length) : file.path;
  return path.replace(/^src\/|\.pyi?$/g, "").split("/");
}

const importable = new WeakMap<SourceFileContext, string[]>();

/** The parts of the name of the module `to`, which `from` needs. */
function moduleName(to: SourceFileContext, from: SourceFileContext): string[] {
  const parts = partsOf(to);
  if (!/\.pyi?$/.test(to.path) || !parts.every(isIdentifier))
    refuse(
      `${from.path} needs ${to.path}, which Python cannot import.\nMake each part of its path a legal name, or give it \`safeName\`, and end it in .py.`,
    );
  if (parts.at(-1) === "__init__") parts.pop();
  if (parts.length === 0)
    refuse(`${from.path} needs ${to.path}, whose package has no name.\nPut both in a <PackageDirectory>.`);
  importable.set(to, parts);
  return parts;
}

/** How `from` names the module `to` in an import. */
export function specifierOf(to: SourceFileContext, from: SourceFileContext): string {
  const parts = importable.get(to) ?? moduleName(to, from);
  const home = moduleScopeOf(from)?.hasRelativeImports ? partsOf(from).slice(0, -1) : [];
  let shared = 0;
  while (shared < home.length && home[shared] === parts[shared]) shared++;
  return shared === 0
    ? parts.join(".")
    : ".".repeat(home.length - shared + 1) + parts.slice(shared).join(".");
}
