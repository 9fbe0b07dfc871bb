import { type LinkedFile, refuse, type SourceFileContext } from "@pewter-js/core";
import { perObject } from "@pewter-js/core/language";
import { isIdentifier } from "../names/legal-name.js";
import { ModuleScope } from "../symbols/scopes.js";

export const moduleScopeOf = (file: SourceFileContext | undefined): ModuleScope | undefined =>
  file?.scope instanceof ModuleScope ? file.scope : undefined;

const rootOf = ({ context }: LinkedFile): string | undefined => moduleScopeOf(context)?.settings.root;
const rootsWithModels = perObject(
  (files: readonly LinkedFile[]) =>
    new Set(files.filter(({ context }) => moduleScopeOf(context)?.hasModels).map(rootOf)),
);

/** Whether the project of `file` has a pydantic model, which may evaluate any of its types. */
export const isNearModels = (file: LinkedFile): boolean => rootsWithModels(file.allFiles).has(rootOf(file));

/** The absolute name of the module `to`, which `from` needs. */
function moduleName({ parts }: ModuleScope, to: SourceFileContext, from: SourceFileContext): string {
  if (!/\.pyi?$/.test(to.path) || !parts.every(isIdentifier))
    refuse(
      `${from.path} needs ${to.path}, which Python cannot import.\nMake each part of its path a legal name, or give it \`safeName\`, and end it in .py.`,
    );
  const name = (parts.at(-1) === "__init__" ? parts.slice(0, -1) : parts).join(".");
  if (name === "")
    refuse(`${from.path} needs ${to.path}, whose package has no name.\nPut both in a <PackageDirectory>.`);
  return name;
}

/** How `from` names the module `to` in an import. */
export function specifierOf(to: SourceFileContext, from: SourceFileContext): string {
  const target = moduleScopeOf(to) ?? refuse(`${from.path} needs ${to.path}, which is no Python module.`);
  const name = (target.importedAs ??= moduleName(target, to, from));
  const source = moduleScopeOf(from);
  if (!source?.settings.hasRelativeImports) return name;
  const parts = name.split(".");
  const depth = source.parts.length - 1;
  let shared = 0;
  while (shared < depth && source.parts[shared] === parts[shared]) shared++;
  return shared === 0 ? name : ".".repeat(depth - shared + 1) + parts.slice(shared).join(".");
}
