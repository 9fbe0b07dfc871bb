import {
  afterLink,
  type Children,
  emitDiagnostic,
  type FileProps,
  type LinkedFile,
  type OutputScope,
  type Refkey,
  refuse,
  SourceDirectoryContext,
  type SourceFileContext,
  useContext,
  useScope,
} from "@pewter-js/core";
import { fileOfKind, watchSeams } from "@pewter-js/core/language";
import { basename } from "pathe";
import { typescript } from "../../link/language.js";
import { compiledPath, isDeclarationFile } from "../../link/specifier.js";
import { useRecasing } from "../../names/name-policy.js";
import { createOwnedSymbol } from "../../declaring/create-symbol.js";
import { findScope, TSModuleScope } from "../../symbols/scopes.js";
import { SingleLineCommentBlock } from "../comments/jsdoc.js";
import { type ImportExtension, repeatStyle, useTSFormatOptions } from "../../style/format-options.js";
import { importStatements } from "./imports.js";

/** The props of `SourceFile`. */
export interface SourceFileProps extends FileProps {
  /** Goes first, before the imports. */
  header?: Children;
  /** Goes first, as a line comment. */
  headerComment?: string;
  /** Lists it in the package's `exports`: under this key, or for `true` under its own path. */
  export?: boolean | string;
  /** The refkeys that mean the whole module. A reference to one imports it with `* as`. */
  refkey?: Refkey | Refkey[];
  /** How its relative imports end. Defaults to what `FormatOptions` says, or `".js"`. */
  importExtension?: ImportExtension;
}

function publicPathOf(exported: boolean | string | undefined, path: string): string | undefined {
  if (!exported) return undefined;
  const key = exported === true ? compiledPath(path) : exported;
  return key === "." || key.startsWith("./") ? key : `./${key.replace(/^\//, "")}`;
}

function createModuleScope(
  props: SourceFileProps,
  file: SourceFileContext,
  parent: OutputScope | undefined,
): TSModuleScope {
  const module = new TSModuleScope(file.path, parent);
  module.directory = useContext(SourceDirectoryContext);
  module.publicPath = publicPathOf(props.export, file.path);
  module.importExtension = props.importExtension ?? useTSFormatOptions().importExtension ?? ".js";
  module.isAmbient = isDeclarationFile(file.path);
  const { refkey } = props;
  if (refkey) {
    const options = { refkeys: refkey, file, namePolicy: useRecasing("variable") };
    createOwnedSymbol(basename(file.path).replace(/\..*/, ""), undefined, options).origin = {
      kind: "module",
      module,
    };
  }
  return module;
}

function headerOf({ header, headerComment }: SourceFileProps): Children {
  if (header === undefined && headerComment === undefined) return undefined;
  return [headerComment !== undefined && <SingleLineCommentBlock children={headerComment} />, header, "\n"];
}

function checkDefaultExports(file: LinkedFile): void {
  const defaults = file.symbols.filter((symbol) => "default" in symbol && symbol.default);
  if (defaults.length < 2) return;
  const names = defaults.map(({ name }) => `"${name}"`).join(" and ");
  emitDiagnostic({
    severity: "error",
    message: `${file.path} has more than one default export: ${names}.\nKeep \`default\` on one.`,
  });
}

function prelude(file: LinkedFile): Children {
  checkDefaultExports(file);
  return importStatements(file);
}

/** A file of TypeScript. `setUp` is called with its scope, in its context. */
export function moduleFile(
  props: SourceFileProps,
  content: Children,
  setUp?: (module: TSModuleScope) => void,
): Children {
  const own = {
    filetype: "typescript",
    language: typescript,
    createScope(file: SourceFileContext, parent: OutputScope | undefined) {
      repeatStyle();
      const module = createModuleScope(props, file, parent);
      setUp?.(module);
      return module;
    },
    children: [afterLink(prelude), content],
  };
  if (!("header" in props || "headerComment" in props)) return fileOfKind(props, own);
  return fileOfKind(props, {
    ...own,
    get header() {
      return headerOf(props);
    },
  });
}

/** A TypeScript module. Whatever its children refer to is imported. */
export function SourceFile(props: SourceFileProps): Children {
  return moduleFile(props, () => watchSeams(props.children));
}

/** The module that the running component is in. */
export function useSourceFile(): { scope: TSModuleScope } {
  return {
    scope: findScope(useScope(), TSModuleScope) ?? refuse("This must be placed in a <ts.SourceFile>."),
  };
}
