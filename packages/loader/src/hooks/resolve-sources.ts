import { isBuiltin } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findAliased, findSource, isLocation, SOURCE_FILE } from "../resolve/source-paths.js";
import { tsconfigs } from "../tsconfig.js";
import { askNode, type Resolution } from "./resolver.js";

/** The URL of the source that a missing file stands for, with the same query. */
function sourceUrl(url: URL): string | undefined {
  if (url.protocol !== "file:") return undefined;
  const path = fileURLToPath(url);
  const source = findSource(path);
  return source && source !== path ? pathToFileURL(source).href + url.search + url.hash : undefined;
}

function aliasUrl(specifier: string, importer: string): string | undefined {
  const path = findAliased(specifier, tsconfigs.of(importer));
  return path && pathToFileURL(path).href;
}

/** Resolves as TypeScript does: to a compiled file's source, and by tsconfig's `paths` and `baseUrl`. */
export function* resolveSource(specifier: string, parentURL: string): Resolution {
  if (!parentURL.startsWith("file:") || isBuiltin(specifier)) return yield* askNode(specifier, parentURL);
  if (isLocation(specifier))
    return yield* askNode(sourceUrl(new URL(specifier, parentURL)) ?? specifier, parentURL);
  const importer = fileURLToPath(parentURL);
  // In plain JavaScript, what Node finds by itself comes first.
  const prefersAlias = SOURCE_FILE.test(importer);
  try {
    return yield* askNode((prefersAlias && aliasUrl(specifier, importer)) || specifier, parentURL);
  } catch (error) {
    // A package's `exports` or `imports` may lead to a file that is not built.
    const { url } = Object(error);
    const other = (url && sourceUrl(new URL(url))) || aliasUrl(specifier, importer);
    if (!other) throw error;
    return yield* askNode(other, parentURL);
  }
}
