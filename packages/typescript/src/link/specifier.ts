import { relativePath } from "@pewter-js/core/language";
import type { ImportExtension } from "../style/format-options.js";

const SOURCE_EXTENSION = /(?:\.d)?\.([cm]?)tsx?$/;

/** The path of the JavaScript that a source file compiles to, or declares. */
export function compiledPath(path: string): string {
  if (path.endsWith(".ts") && !path.endsWith(".d.ts")) return `${path.slice(0, -2)}js`;
  return path.replace(SOURCE_EXTENSION, ".$1js");
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/.test(path);
}

function withExtension(path: string, extension: ImportExtension): string {
  if (extension === ".ts" && !isDeclarationFile(path)) return path;
  // `.mjs` and `.cjs` are never found without their extension.
  return extension === "none" ? compiledPath(path).replace(/\.js$/, "") : compiledPath(path);
}

/** How the file at `from` imports the file at `to`. */
export function relativeSpecifier(from: string, to: string, extension: ImportExtension): string {
  const path = withExtension(relativePath(from, to), extension);
  return path.startsWith("../") ? path : `./${path}`;
}

/** Node reads a specifier as a URL and TypeScript as a path, so no spelling of these suits both. */
export function whyNotImportable(path: string): string | undefined {
  // eslint-disable-next-line no-control-regex -- a URL drops them
  const character = /[#?%\x00-\x1f]/.exec(path)?.[0];
  return (
    character &&
    `${path} cannot be imported, because its path has ${JSON.stringify(character)}.\nRename it, or give it \`safeName\`.`
  );
}
