import {
  afterLink,
  type Children,
  Comment,
  type ContextKey,
  type FileProps,
  filterText,
  type OutputSymbol,
  refuse,
  SourceDirectoryContext,
  useContext,
  useFormatOptions,
  verbatim,
} from "@pewter-js/core";
import {
  fileOfKind,
  isGiven,
  remembering,
  statement,
  useOutputRoot,
  watchSeams,
} from "@pewter-js/core/language";
import { DIRECTIVE } from "../../grammar.js";
import { python } from "../../link/language.js";
import { exportsOf, importsOf } from "../../link/place-imports.js";
import { rebuildsOf } from "../../link/rebuilds.js";
import { moduleScopeOf } from "../../link/module-names.js";
import { identifier } from "../../names/legal-name.js";
import { STANDARD_MODULES } from "../../names/standard-names.js";
import { at } from "../../symbols/position.js";
import { ModuleScope } from "../../symbols/scopes.js";
import { stringLiteral } from "../../text/literals.js";
import { docstring } from "../docs.js";
import { usePythonNamePolicy } from "../../names/name-policy.js";

/** What a project or package settles for the modules in it. */
export const ImportContext: ContextKey<{ root?: string; imports?: "absolute" | "relative" }> = {
  default: {},
};

/** A directory's path as the start of its files' paths. */
export const prefixOf: (path: string) => string = remembering((path) =>
  `${path}/`.replace(/^\.\/+/, "").replace(/\/+$/, "/"),
);

const useRoot = (): string => useContext(ImportContext)?.root ?? prefixOf(useOutputRoot());

/** The props of `SourceFile`. */
export interface SourceFileProps extends FileProps {
  /** The module's docstring. */
  doc?: Children;
  /** Goes first, as it is: a shebang, say. */
  header?: Children;
  /** A comment that goes before the docstring. Any text is safe, so give a directive to `header`. */
  headerComment?: Children;
  /** How it imports from its own package. The default is its package's, and else `"absolute"`. */
  imports?: "absolute" | "relative";
  /** It lists its public names in `__all__`. */
  all?: boolean;
  /** It imports the public names of the modules beside it, or those that a function chooses, and lists them in `__all__`. */
  reexport?: boolean | ((symbol: OutputSymbol) => boolean);
  /**
   * It exports the modules and packages beside it themselves, as in `from . import network`, in place of their
   * names. A function chooses some by their paths from the root of the output.
   */
  namespaces?: boolean | ((path: string) => boolean);
}

/** A module's name from data: recased, legal, and in the way of neither the standard library nor `__init__`. */
export function safeStem(given: string): string {
  const name = identifier(usePythonNamePolicy().getName(given, "module"), "module_");
  const [root, directory] = [useRoot(), prefixOf(useContext(SourceDirectoryContext)?.path ?? ".")];
  if (/^__\w+__$/.test(name)) return name.slice(2, -1);
  return STANDARD_MODULES.has(name) && [root, `${root}src/`].includes(directory) ? `${name}_` : name;
}

function safePath(path: string): string {
  const [, stem, extension = ".py"] = /^(.*?)(\.pyi?)?$/s.exec(path) ?? [];
  return safeStem(stem) + extension;
}

const DIRECTIVES = new RegExp(DIRECTIVE, "gim");

/** At the top of a file, `type: ignore` or `fmt: off` would hold for all of it. */
const quoteDirectives = (text: string): string => text.replace(DIRECTIVES, "`$&`");

const head = afterLink((file) => {
  const top = moduleScopeOf(file.context)?.parts[0] ?? "";
  if (STANDARD_MODULES.has(top) && file.path.endsWith(".py"))
    refuse(
      `${file.path} and the standard library's "${top}" would hide each other.\nRename it, give it \`safeName\`, or put it in a package.`,
    );
  const text = importsOf(file).head;
  return text !== "" && `${text}\n\n`;
});

const end = afterLink((file) => {
  const text = importsOf(file).end;
  const [before, after] = rebuildsOf(file);
  const parts = [before, text && `# These modules import this one, so they come last.\n${text}`, after];
  return parts.some(isGiven) && statement(`\n${parts.filter(isGiven).join("\n\n")}`);
});

const all = afterLink((file) => {
  const names = exportsOf(file);
  return names.length > 0 && statement(`\n__all__ = [${names.map(stringLiteral).join(", ")}]`);
});

/** A module, or a stub if its path ends in `.pyi`. Its imports are written for it. */
export function SourceFile(props: SourceFileProps): Children {
  return () => {
    const root = useRoot();
    const { reexport, namespaces, headerComment } = props;
    const hasRelativeImports = (props.imports ?? useContext(ImportContext)?.imports) === "relative";
    const around = useFormatOptions();
    return fileOfKind(props, {
      safePath,
      filetype: "python",
      language: python,
      printWidth: props.printWidth ?? around.printWidth ?? 88,
      tabWidth: props.tabWidth ?? around.tabWidth ?? 4,
      createScope: ({ path }, parent) =>
        new ModuleScope(path, parent, { root, hasRelativeImports, reexport, namespaces }),
      children: [
        isGiven(headerComment) && [
          Comment({ children: filterText(quoteDirectives, at("text", headerComment)) }),
          "\n\n",
        ],
        "doc" in props && (() => docstring(props.doc)),
        head,
        // The spaces at the end of a line may be in a string.
        verbatim(() => watchSeams(props.children)),
        end,
        (props.all || Boolean(reexport || namespaces)) && all,
      ],
    });
  };
}
