import { type Children, type OutputSpace, refkey, refuse } from "@pewter-js/core";
import { GoSymbol } from "../../symbols/go-symbol.js";
import type { BlockScope } from "../../symbols/scopes.js";
import { declarationOf, shapeOf, typeArgumentsOf } from "../../symbols/type-shapes.js";
import { typeParameterList, type TypeParameterProps } from "./parameters.js";

/** A method's names for the type parameters of its type, which may be declared later. By default they are the type's own. */
export function receiverTypeParameters(
  method: GoSymbol,
  { type, typeParameters }: { type: Children; typeParameters?: TypeParameterProps[] },
  outer: BlockScope,
  inner: OutputSpace[],
): Children {
  const shape = shapeOf(type);
  return () => {
    const owner = declarationOf(shape, method.home);
    const theirs = (owner instanceof GoSymbol && owner.typeParameters) || [];
    const given = typeParameters?.length ? typeParameters : undefined;
    if (!given && (theirs.length === 0 || typeArgumentsOf(shape).length > 0)) return undefined;
    if (owner && given && given.length !== theirs.length)
      refuse(
        `The receiver of "${method.originalName}" has ${given.length} \`typeParameters\`, but its type has ${theirs.length}.\n` +
          "Give it as many, or leave them out.",
      );
    // Only a name with a refkey may be renamed.
    const own =
      given ??
      theirs.map((each) => ({
        name: each.originalName,
        refkey: each.refkeys.length > 0 ? refkey() : undefined,
      }));
    const declared: GoSymbol[] = [];
    const list = typeParameterList(own, [...outer.spaces, ...inner], "receiver", declared);
    outer.standIns = new Map(theirs.map((each, i) => [each, declared[i]]));
    return list;
  };
}
