import { afterLink, type Children, emitDiagnostic, type LinkedFile, mergeProps } from "@pewter-js/core";
import { groupBy } from "@pewter-js/core/language";
import { basename, dirname } from "pathe";
import { exportsInText } from "../../grammar/text-exports.js";
import { graphOf, moduleOf, type ReExport } from "../../link/module-graph.js";
import { relativeSpecifier, whyNotImportable } from "../../link/specifier.js";
import { legalBinding } from "../../names/legal-name.js";
import { useRecasing } from "../../names/name-policy.js";
import { quote } from "../../names/syntax.js";
import { useStyle } from "../../style/format-options.js";
import type { TSModuleScope } from "../../symbols/scopes.js";
import { bracedStatement, inStyle } from "./imports.js";
import { moduleFile, type SourceFileProps } from "./source-file.js";

/** The props of `BarrelFile`. */
export interface BarrelFileProps extends Omit<SourceFileProps, "path" | "children"> {
  /** Defaults to `index.ts`. */
  path?: string;
  /**
   * Exports each module as a namespace, as in `export * as network`, or those that a function chooses by their paths
   * from the root of the output. A namespace is named for its file, or for the directory of an inner barrel.
   */
  namespaces?: boolean | ((path: string) => boolean);
}

const isTypeOnly = ({ target }: ReExport): boolean =>
  Array.isArray(target) && target.every((symbol) => symbol.isTypeOnly);
const isRenamed = ({ name, exportedAs }: ReExport): boolean => name !== exportedAs;
const specifierOf = (each: ReExport): string =>
  isRenamed(each) ? `${each.name} as ${each.exportedAs}` : each.name;

/** Writes the statements of one barrel. */
class BarrelWriter {
  readonly #style = useStyle();

  constructor(
    private readonly file: LinkedFile,
    private readonly barrel: TSModuleScope,
  ) {}

  #pathTo(module: TSModuleScope): string {
    const specifier = relativeSpecifier(this.file.path, module.name, this.barrel.importExtension);
    const message = whyNotImportable(specifier);
    if (message) emitDiagnostic({ severity: "error", message });
    return specifier;
  }

  /** `export *`, or `export * as namespace`. */
  star(module: TSModuleScope, namespace?: string): string {
    // Nothing of a file of types exists at run time.
    const own = module.isAmbient && graphOf(this.file).ownExportsOf(module);
    const keyword = own && own.every((symbol) => symbol.isTypeOnly) ? "export type" : "export";
    const alias = namespace === undefined ? "" : ` as ${namespace}`;
    return inStyle(`${keyword} *${alias} from ${quote(this.#pathTo(module))};`, this.#style);
  }

  /** `export { … }`, for names of one module. */
  list(module: TSModuleScope, names: { specifier: string; isType: boolean }[]): Children {
    const areTypes = names.every(({ isType }) => isType);
    const specifiers = names.map(({ specifier, isType }) =>
      isType && !areTypes ? `type ${specifier}` : specifier,
    );
    const start = areTypes ? "export type " : "export ";
    return bracedStatement(start, specifiers, this.#pathTo(module), this.file, this.#style);
  }

  /** What `export *` would have passed on without Pewter's knowing: the exports in a module's own text. */
  textExportsOf(module: TSModuleScope): { specifier: string; isType: boolean }[] {
    const graph = graphOf(this.file);
    if (module.isBarrel)
      return graph
        .sourcesOf(module)
        .flatMap((each) => (module.namespaceOf?.(each) ? [] : this.textExportsOf(each)));
    const { names, hasOthers } = exportsInText(graph.fileOf(module).literalText());
    if (hasOthers)
      emitDiagnostic({
        message:
          `${this.file.path} lists the exports of ${module.name} one by one, since it renames some, and misses those of an \`export {…}\` or \`export *\` in its text.\n` +
          "Declare them with components, or give the barrel `namespaces`.",
      });
    const declared = new Set(graph.ownExportsOf(module).map(({ name }) => name));
    return Array.from(names, ([specifier, isType]) => ({ specifier, isType })).filter(
      ({ specifier }) => !declared.has(specifier),
    );
  }
}

const entryOf = (each: ReExport): { specifier: string; isType: boolean } => ({
  specifier: specifierOf(each),
  isType: isTypeOnly(each),
});

function barrelStatements(file: LinkedFile): Children {
  const barrel = moduleOf(file);
  if (!barrel) return undefined;
  const graph = graphOf(file);
  const writer = new BarrelWriter(file, barrel);
  const all = graph.reExportsOf(barrel);
  const byModule = groupBy(all, ({ module }) => module);
  const finalNames = new Set(all.map(({ exportedAs }) => exportedAs));
  // `export *` would pass on a name that must be gone, and no other statement hides it.
  const mustList = (own: ReExport[]): boolean =>
    own.some(({ name }) => name !== "*" && !finalNames.has(name));
  const starred = new Set<ReExport>();
  const statements = graph.sourcesOf(barrel).map((module) => {
    const own = byModule.get(module) ?? [];
    if (own[0]?.name === "*") return writer.star(module, own[0].exportedAs);
    if (mustList(own)) return writer.list(module, [...own.map(entryOf), ...writer.textExportsOf(module)]);
    for (const each of own) starred.add(each);
    return writer.star(module);
  });
  // Where `export *` brings in several of one name, each is named, which also settles what that name means.
  const explicit = [...groupBy(starred, ({ name }) => name).values()]
    .flatMap((rivals) => (rivals.length > 1 ? rivals : rivals.filter(isRenamed)))
    .map((each) => writer.list(each.module, [entryOf(each)]));
  const lines = [...statements, ...explicit];
  if (lines.every((line) => typeof line === "string")) return lines.join("\n");
  return lines.map((line, i) => [i > 0 && "\n", line]);
}

/** What a module is called: its file's name as it was given, or for a barrel its directory's. */
function nameOfModule({ file, name, isBarrel }: TSModuleScope): string {
  return isBarrel
    ? basename(dirname(name))
    : (file?.givenName ?? basename(name)).replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
}

/**
 * A module that exports all that the modules of its directory do, and the barrels of the directories in that.
 * Where two export one name, each is named for its module under `idiomatic`, and otherwise the later is numbered.
 */
export function BarrelFile(props: BarrelFileProps): Children {
  return moduleFile(mergeProps({ path: "index.ts" }, props), afterLink(barrelStatements), (barrel) => {
    barrel.isBarrel = true;
    const { namespaces } = props;
    if (!namespaces) return;
    const recase = useRecasing("variable");
    barrel.namespaceOf = (module) => {
      if (namespaces !== true && !namespaces(module.name)) return undefined;
      const given = nameOfModule(module);
      // A module that exports `then` would be taken for a promise.
      return legalBinding(recase(given) || given, true).replace(/^then$/, "then_");
    };
  });
}
