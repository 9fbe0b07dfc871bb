import { type Children, nameOf, onCleanup, type OutputScope, refuse, untrack } from "@pewter-js/core";
import { givenName, type Named } from "@pewter-js/core/language";
import { PythonSymbol } from "../../symbols/python-symbol.js";
import { enclosingClass, FunctionScope } from "../../symbols/scopes.js";
import { usePythonNamePolicy } from "../../names/name-policy.js";

/** The symbol of an instance variable, and what assigns to it. */
export function attribute(props: Named, scope: OutputScope): [PythonSymbol, Children] {
  const owner = enclosingClass(scope)?.owner;
  if (!owner || !(scope instanceof FunctionScope) || !scope.receiver)
    refuse(
      `The instance variable "${givenName(props)}" is outside a method.\nPut it in one, or leave out \`instanceVariable\`.`,
    );
  const symbol = knownAttribute(props, owner) ?? declareAttribute(props, owner);
  return [symbol, [nameOf(scope.receiver), ".", nameOf(symbol)]];
}

/** The variable that the class, or another of its methods, has declared by the same given name. It gets these refkeys too. */
function knownAttribute({ name, refkey }: Named, owner: PythonSymbol): PythonSymbol | undefined {
  return untrack(() => {
    const known = typeof name === "string" ? owner.memberSpaces[0].find(name) : undefined;
    if (
      !(known instanceof PythonSymbol) ||
      known.isRoutine ||
      known.originalName !== name ||
      !known.traits.isOfInstance
    )
      return undefined;
    const added = [refkey ?? []].flat().filter((key) => !known.refkeys.includes(key));
    known.refkeys = [...known.refkeys, ...added];
    onCleanup(() => void (known.refkeys = known.refkeys.filter((key) => !added.includes(key))));
    return known;
  });
}

function declareAttribute(props: Named, owner: PythonSymbol): PythonSymbol {
  const namePolicy = usePythonNamePolicy().for("class-member");
  const symbol = new PythonSymbol(props.name, owner.memberSpaces, {
    element: "class-member",
    refkeys: props.refkey,
    namePolicy,
    isOfInstance: true,
  });
  onCleanup(symbol);
  return symbol;
}
