import { type LinkedReference, type OutputSymbol, refuse, type Spelling } from "@pewter-js/core";
import { lineageOf, traitsOf } from "../symbols/python-symbol.js";
import { ClassScope, enclosingClass, FunctionScope } from "../symbols/scopes.js";
import { isNearModels, moduleScopeOf, specifierOf } from "./module-names.js";
import { noteVariable } from "./outer-variables.js";
import { notesOf, noteUse } from "./uses.js";

const dotted = (members: readonly OutputSymbol[]): string =>
  members.length === 0 ? "" : members.map(({ name }) => `.${name}`).join("");

/** A member as its own class sees it: by its bare name in the body, and through `self` in a method. */
function spellFromInside({ members, ownMembers, scope, position }: LinkedReference): Spelling | undefined {
  for (let i = ownMembers - 1; i >= 0; i--) {
    const { ownerSymbol } = members[i];
    if (scope instanceof ClassScope && scope.owner === ownerSymbol)
      return members[i].name + dotted(members.slice(i + 1));
    if (position || !traitsOf(members[i]).isOfInstance) continue;
    for (let at = scope; at; at = at.parent)
      if (
        at instanceof FunctionScope &&
        at.receiver &&
        at.parent instanceof ClassScope &&
        ownerSymbol &&
        lineageOf(at.parent.owner).has(ownerSymbol)
      )
        return { head: at.receiver, tail: dotted(members.slice(i)) };
  }
  return undefined;
}

function spellLibrary(
  { declaration, file, bindingOf }: LinkedReference,
  module: string,
  tail: string,
): Spelling {
  const { name } = declaration;
  // Before Python 3.12, pydantic takes only the one from `typing_extensions`, which it installs.
  if (name === "TypedDict" && module === "typing" && isNearModels(file)) module = "typing_extensions";
  if (module === "builtins" && !bindingOf(name))
    return { global: name, qualified: `__import__("builtins").${name}`, tail };
  return { head: file.addImport({ module, name, target: declaration }), tail };
}

/** A name of the same module. Where a member hides it, it gets a second name. */
function spellInScope({ declaration, file, scope, position }: LinkedReference, tail: string): Spelling {
  if (!position && scope instanceof ClassScope && scope.owner === declaration)
    (notesOf(file).selfNaming ??= new Set()).add(declaration);
  const holder = position === "field" && enclosingClass(scope)?.owner;
  if (holder) (notesOf(file).fieldTypes ??= []).push({ type: declaration, holder });
  const detour = (): OutputSymbol => {
    const local = file.addImport({ module: "", name: declaration.name, target: declaration });
    (notesOf(file).detours ??= new Map()).set(declaration, local);
    return local;
  };
  return { head: declaration, tail, detour };
}

/** How a reference is written in Python, and what it imports. */
export function spell(reference: LinkedReference): Spelling {
  const { symbol, declaration, members, file, scope, position, dependent } = reference;
  if (position === "name") return symbol.scope ? { head: symbol, space: "none" } : symbol.name;
  const tail = dotted(members);
  if (position === "text") return declaration.name + tail;
  const { module } = traitsOf(declaration);
  if (module) return spellLibrary(reference, module, tail);
  const inside = members.length > 0 && spellFromInside(reference);
  if (inside) return inside;
  if (position === "alias" && dependent) {
    const aliases = (notesOf(file).aliases ??= new Map<OutputSymbol, OutputSymbol[]>());
    if (!aliases.get(dependent)?.push(declaration)) aliases.set(dependent, [declaration]);
  }
  const holder =
    (position === "field" || position === "record") && isNearModels(file) && enclosingClass(scope)?.owner;
  if (holder) {
    const held = (notesOf(file).held ??= new Map<OutputSymbol, OutputSymbol[]>());
    if (!held.get(holder)?.push(symbol)) held.set(holder, [symbol]);
  }
  if (declaration.scope?.contains(scope)) {
    noteVariable(reference, declaration);
    return spellInScope(reference, tail);
  }
  const { name, file: home } = declaration;
  if (!home || !file.context || declaration.scope !== moduleScopeOf(home))
    refuse(
      `${file.path} refers to "${name}", which is not in scope there.\nDeclare it at the top level of a Python module.`,
    );
  noteUse(reference);
  const head = file.addImport({ module: specifierOf(home, file.context), name, target: declaration });
  noteVariable(reference, head);
  return { head, tail };
}
