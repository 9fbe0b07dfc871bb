// How a reference is written in a file that has an import container.
import {
  type LinkedFile,
  type LinkedReference,
  type OutputSymbol,
  refuse,
  type Spelling,
} from "@pewter-js/core";
import { relativePath } from "@pewter-js/core/language";
import type { ImportContainer } from "../syntax/syntax.js";
import { ExternalSymbol } from "./external.js";
import { FileScope } from "./file-scope.js";

/** For one run of the link pass: the names that the files of each namespace declare. */
const namespaces = new WeakMap<readonly LinkedFile[], Map<string, Set<string>>>();
/** For one run of the link pass: the namespace that each name is imported from, where there are no aliases. */
const claims = new WeakMap<LinkedFile, Map<string, string>>();

function keyOf({ syntax, namespace, name }: FileScope): string {
  return `${syntax.name}\0${namespace ?? `\0${name}`}`;
}

function namesBeside(home: FileScope, { allFiles }: LinkedFile): ReadonlySet<string> | undefined {
  let byNamespace = namespaces.get(allFiles);
  if (!byNamespace) {
    namespaces.set(allFiles, (byNamespace = new Map()));
    for (const { context, symbols } of allFiles) {
      if (!(context?.scope instanceof FileScope)) continue;
      const names = byNamespace.get(keyOf(context.scope)) ?? new Set<string>();
      byNamespace.set(keyOf(context.scope), names);
      for (const symbol of symbols) if (symbol.scope === context.scope) names.add(symbol.name);
    }
  }
  return byNamespace.get(keyOf(home));
}

/** Gives `name` to `namespace` in this file, unless another has it. */
function claim(file: LinkedFile, namespace: string, name: string): boolean {
  const owners = claims.get(file) ?? new Map<string, string>();
  claims.set(file, owners);
  if (!owners.has(name)) owners.set(name, namespace);
  return owners.get(name) === namespace;
}

/** The namespace that `symbol` is reached through from `home`, and its name there. */
function originOf(symbol: OutputSymbol, home: FileScope): [namespace: string, name: string] | undefined {
  if (symbol instanceof ExternalSymbol) return [symbol.namespace, symbol.exportName];
  const { scope } = symbol;
  if (!(scope instanceof FileScope) || scope.syntax.name !== home.syntax.name) return undefined;
  const path = relativePath(home.name, scope.name);
  return [scope.namespace ?? (path.startsWith("../") ? path : `./${path}`), symbol.name];
}

function spellForeign(
  reference: LinkedReference,
  home: FileScope,
  container: ImportContainer,
  tail: string,
): Spelling {
  const { declaration: target, file } = reference;
  const origin = originOf(target, home);
  if (!origin && home.isLoose) return target.name + tail;
  if (!origin) {
    refuse(
      `${file.path} refers to "${target.name}", which is not declared at the top of a ${home.syntax.name} writer's file.\n` +
        "Use `declare` or `external` for it, or open this file with the `component` of its language's package.",
    );
  }
  const [module, name] = origin;
  if (module === home.namespace) return name + tail;
  const cannot = (reason: string, fix: string): never =>
    refuse(`${file.path} cannot import "${name}"${reason}.\n${fix}`);
  if (module === "") {
    if (target instanceof ExternalSymbol) return name + tail;
    cannot(`: ${target.file?.path} is in no namespace`, "Give that file a directory or a `namespace`.");
  }
  const { statement, qualify, aliases, builtins } = container;
  if (!statement) return (qualify?.(module, name) ?? name) + tail;

  const isNeighbour = namesBeside(home, file)?.has(aliases ? target.name : name) === true;
  // Core finds an alias for a name that this file has, but knows nothing of the namespace's other files.
  if (aliases && (!isNeighbour || !qualify || home.symbolNames.has(target.name)))
    return { head: file.addImport({ module, name, target }), tail };
  if (!isNeighbour && !builtins?.includes(name) && claim(file, module, name)) {
    file.addImport({ module, name, target });
    return name + tail;
  }
  if (qualify) return qualify(module, name) + tail;
  return cannot(
    ` from ${module}: that name is taken`,
    "Rename one of the two, or give the syntax `qualify`.",
  );
}

export function spell(reference: LinkedReference): Spelling {
  const { declaration, members, file, scope } = reference;
  const tail = members.map((member) => `.${member.name}`).join("");
  const home = file.context?.scope;
  if (declaration.scope?.contains(scope)) return { head: declaration, tail };
  if (!(home instanceof FileScope) || !home.syntax.imports) return declaration.name + tail;
  return spellForeign(reference, home, home.syntax.imports, tail);
}
