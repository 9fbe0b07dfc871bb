import {
  type Children,
  createComponent,
  createSymbolSlot,
  isRefkeyable,
  type OutputSpace,
  type OutputSymbol,
  refkey,
  refuse,
} from "@pewter-js/core";
import { GoSymbol } from "../../symbols/go-symbol.js";
import type { BlockScope } from "../../symbols/scopes.js";
import { declarationOf, shapeOf, typeArgumentsOf, type TypeHome } from "../../symbols/type-shapes.js";
import { typeParameterList, type TypeParameterProps } from "./parameters.js";

/** The type of a receiver. */
export interface ReceiverType {
  code: Children;
  /** Its declaration, which may come later or be in another file. Reactive. */
  owner(): OutputSymbol | undefined;
  /** The type arguments that `code` has of itself. */
  args: Children[];
}

/** What a component of the user's prints cannot be read beforehand, so there the first reference in it counts. */
export function receiverType(code: Children, home: TypeHome): ReceiverType {
  const shape = shapeOf(code);
  if ((shape.kind === "pointer" ? shape.element : shape).kind !== "unknown")
    return { code, owner: () => declarationOf(shape, home), args: typeArgumentsOf(shape) };
  const slot = createSymbolSlot();
  return { code: createComponent(slot, { children: code }), owner: () => slot.firstSymbol.value, args: [] };
}

/** Whether a type argument is just `parameter`, by its refkey or by its name. */
function standsFor(arg: Children, parameter: GoSymbol): "refkey" | "name" | undefined {
  const [only, more] = [arg].flat();
  if (more !== undefined) return undefined;
  if (isRefkeyable(only)) return parameter.binder?.findSymbol(only) === parameter ? "refkey" : undefined;
  return typeof only === "string" && only.trim() === parameter.name ? "name" : undefined;
}

/** A method's names for the type parameters of its type. By default they are the type's own. */
export function receiverTypeParameters(
  method: GoSymbol,
  { owner: ownerOf, args }: ReceiverType,
  typeParameters: TypeParameterProps[] | undefined,
  outer: BlockScope,
  inner: OutputSpace[],
): Children {
  return () => {
    const owner = ownerOf();
    const theirs = (owner instanceof GoSymbol && owner.typeParameters) || [];
    const given = typeParameters?.length ? typeParameters : undefined;
    const isWritten = !given && args.length > 0;
    if (
      !given &&
      (theirs.length === 0 || (isWritten && !theirs.every((each, i) => standsFor(args[i], each))))
    )
      return undefined;
    // Of a type that text declares, they are not known.
    if (owner instanceof GoSymbol && owner.kind === "type" && given && given.length !== theirs.length)
      refuse(
        `The receiver of "${method.originalName}" has ${given.length} \`typeParameters\`, but its type has ${theirs.length}.\n` +
          "Give it as many, or leave them out.",
      );
    // Only a name with a refkey may be renamed.
    const own =
      given ??
      theirs.map((each, i) => ({
        name: each.originalName,
        refkey: each.refkeys.length > 0 && standsFor(args[i], each) !== "name" ? refkey() : undefined,
      }));
    const declared: GoSymbol[] = [];
    const list = typeParameterList(own, [...outer.spaces, ...inner], "receiver", declared);
    outer.standIns = new Map(theirs.map((each, i) => [each, declared[i]]));
    return isWritten ? undefined : list;
  };
}
