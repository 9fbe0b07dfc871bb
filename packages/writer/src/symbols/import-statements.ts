import { afterLink, type Children } from "@pewter-js/core";
import { FileScope } from "./file-scope.js";

/** The file's import statements between `before` and `after`, or nothing if it has none. */
export function importStatements(before: string, after: string): Children {
  return afterLink((file) => {
    const scope = file.context?.scope;
    const container = scope instanceof FileScope ? scope.syntax.imports : undefined;
    const statements = file.imports.map(({ module, name, local }) => {
      const alias = container?.aliases && local.name !== name ? local.name : undefined;
      return container?.statement?.({ namespace: module, name, alias });
    });
    const lines = [...new Set(statements)].filter((line) => line).sort();
    return lines.length > 0 && before + lines.join("\n") + after;
  });
}
