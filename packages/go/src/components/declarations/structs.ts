import { afterLink, type Children, type Refkey, refuse } from "@pewter-js/core";
import { type GoSymbol, selectorOf } from "../../symbols/go-symbol.js";
import { bracketing } from "../layout.js";
import { type Body, enterBody, useOwner } from "./members.js";
import { typeDeclaration, type TypeDeclarationProps } from "./types.js";

const fields = bracketing("struct {", "}", "struct{}");

/** Go refuses two embedded fields of one name, and encoding/json silently drops both fields that have one key. */
function checkFields({ owner, wireNames }: Body): undefined {
  const subject = owner.originalName === "_" ? "a struct" : owner.name;
  for (const [key, count] of wireNames)
    if (count > 1)
      refuse(
        `Two fields of ${subject} have the JSON key ${JSON.stringify(key)}.\nRemove one, or give it another \`wireName\`.`,
      );
  const repeated = owner.embeds?.map(selectorOf).find((name, i, all) => name !== "" && all.indexOf(name) < i);
  if (repeated)
    refuse(
      `Two embedded fields of ${subject} are named ${repeated}.\nMake one a <StructMember> with a name of its own.`,
    );
}

function struct(owner: GoSymbol, children: Children): Children {
  owner.isStruct = true;
  const body = enterBody("struct", owner);
  return [fields(children), afterLink(() => checkFields(body))];
}

/** The props of `StructDeclaration`. */
export interface StructDeclarationProps {
  /** Means the struct, for `memberRefkey`. */
  refkey?: Refkey | Refkey[];
  /** Its fields. */
  children?: Children;
}

/** A struct type with no name of its own. */
export function StructDeclaration(props: StructDeclarationProps): Children {
  return () => struct(useOwner(props.refkey), () => props.children);
}

/** A named struct. Its children are its fields. */
export function StructTypeDeclaration(props: TypeDeclarationProps): Children {
  return () => typeDeclaration(props, (symbol) => struct(symbol, () => props.children));
}
