import {
  type Language,
  type LinkedReference,
  onCleanup,
  type OutputSymbol,
  refuse,
  type Spelling,
} from "@pewter-js/core";
import { defuseComment, DIRECTIVE } from "../grammar/directives.js";
import { GLOBAL_NAMES } from "../libraries/global-names.js";
import { accessKey } from "../names/syntax.js";
import { offerShape, useDependent, usePosition } from "../symbols/position.js";
import { TSModuleScope, TSNamespaceScope } from "../symbols/scopes.js";
import { type SymbolOrigin, TSOutputSymbol } from "../symbols/ts-symbol.js";
import { checkSyntax } from "../syntax.js";
import { notesOf } from "./file-notes.js";
import { importFromModule } from "./import-symbol.js";
import { legalName } from "./legal-symbol.js";
import { checkLoadOrder } from "./load-order.js";
import { moduleOf } from "./module-graph.js";
import { memberTail, spellThroughThis } from "./spell-members.js";
import { isOfBuiltinBase, supertypesOf } from "./supertypes.js";
import { naming } from "./naming.js";

/** The space in which a name could hide `symbol`. Literal text may use a class as either, so both count. */
function spaceOf(symbol: TSOutputSymbol, position: string | undefined): string | undefined {
  if (symbol.isTypeOnly) return "types";
  if (symbol.origin) return undefined;
  if (!symbol.isTypeSymbol) return "values";
  return position === "type" ? "types" : undefined;
}

/** A name in a comment may be hidden, so nothing is renamed for it. */
function spellHead(
  head: OutputSymbol,
  tail: string,
  space: string | undefined,
  position: string | undefined,
): Spelling {
  return { head, tail, space: position === "comment" ? "none" : space };
}

function spellExternal(
  reference: LinkedReference,
  target: TSOutputSymbol,
  origin: SymbolOrigin,
  tail: string,
): Spelling {
  const { file, position } = reference;
  const importer = moduleOf(file);
  const typeOnly = target.isTypeOnly || position !== "value";
  if (origin.kind === "global") return { global: target.name, qualified: `globalThis.${target.name}`, tail };
  if (origin.kind === "side-effect") {
    (notesOf(file).sideEffects ??= new Set()).add(origin.specifier);
    return "";
  }
  if (!importer) return target.name + tail;
  if (origin.kind === "module") {
    if (!(origin.module instanceof TSModuleScope)) return target.name + tail;
    const imported = importFromModule(reference, importer, origin.module, target, typeOnly);
    return spellHead(imported.local, imported.tail + tail, undefined, position);
  }
  const namespace = origin.namespace && target.binder?.findSymbol(origin.namespace);
  const [name, path] = namespace ? ["*", accessKey(origin.exportName, false)] : [origin.exportName, ""];
  const local = file.addImport({ module: origin.specifier, name, target: namespace ?? target, typeOnly });
  return spellHead(local, path + tail, namespace ? undefined : spaceOf(target, position), position);
}

function spellDeclared(reference: LinkedReference, declaration: TSOutputSymbol, members: string): Spelling {
  const { file, scope, position, report } = reference;
  let [target, tail] = [declaration, members];
  for (
    let home = target.scope;
    home instanceof TSNamespaceScope && !home.contains(scope);
    home = target.scope
  ) {
    [target, tail] = [home.namespace, `.${target.name}${tail}`];
  }
  const home = target.scope;
  const space = spaceOf(target, position);
  const typeOnly = declaration.isTypeOnly || position !== "value";
  const importer = moduleOf(file);
  if (!home || home.contains(scope) || !importer) {
    if (target.default) (notesOf(file).namedDefaults ??= new Set()).add(target);
    if (!importer || home !== importer || !target.export || position === "comment")
      return spellHead(target, tail, space, position);
    // A module may import from itself, which gives a hidden export a second name.
    return {
      head: target,
      tail,
      space,
      detour: () => importFromModule(reference, importer, importer, target, typeOnly).local,
    };
  }
  if (home instanceof TSModuleScope) {
    const imported = importFromModule(reference, importer, home, target, typeOnly);
    return spellHead(imported.local, imported.tail + tail, imported.tail ? undefined : space, position);
  }
  if (position !== "comment") {
    const fix =
      home.parent instanceof TSNamespaceScope
        ? "Add `export` to its declaration."
        : "Declare it further out.";
    report(
      `${file.path} refers to "${target.name}" where it is out of scope: it is local to a ${home.name} in ${home.file?.path}.\n${fix}`,
    );
  }
  return target.name + tail;
}

function spell(reference: LinkedReference): Spelling {
  const { declaration, symbol, file, position } = reference;
  if (!(declaration instanceof TSOutputSymbol)) {
    if (position === "comment" || declaration.scope?.contains(reference.scope))
      return { head: declaration, tail: memberTail(reference) };
    refuse(
      `${file.path} refers to "${symbol.name}", which ${declaration.file?.path ?? "the output"} does not declare as TypeScript.\nDeclare it with a TypeScript component.`,
    );
  }
  if (declaration.isTransient) {
    if (position === "comment") return symbol.name;
    refuse(
      `${file.path} refers to the member "${symbol.name}" of an object that has no name.\n` +
        "Assign the object to a variable or type alias, or use memberRefkey(instance, member).",
    );
  }
  const throughThis = spellThroughThis(reference);
  if (throughThis !== undefined) return throughThis;
  const tail = memberTail(reference);
  const { origin } = declaration;
  return origin
    ? spellExternal(reference, declaration, origin, tail)
    : spellDeclared(reference, declaration, tail);
}

/** TypeScript, as core sees it. */
export const typescript: Language = {
  name: "TypeScript",
  globals: new Set(GLOBAL_NAMES),
  naming,
  legalName,
  isReserved: isOfBuiltinBase,
  checkSyntax,
  spell,
  supertypesOf,
  directive: DIRECTIVE,
  defuseComment,
  checkFiles: checkLoadOrder,
  dependentOf: () => (usePosition().kind === "value" ? useDependent() : undefined),
  positionOf(refkey) {
    const { kind, holder, heritage } = usePosition();
    if (heritage) {
      heritage.push(refkey);
      onCleanup(() => heritage.splice(heritage.indexOf(refkey), 1));
    }
    if (kind === "type") offerShape(holder, refkey);
    return kind;
  },
};
