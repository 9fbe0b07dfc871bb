import { afterLink, type Children, type Refkey, refuse } from "@pewter-js/core";
import { GoSymbol, selectorOf } from "../../symbols/go-symbol.js";
import { bracketing } from "../layout.js";
import { type Body, enterBody, useOwner } from "./members.js";
import { typeDeclaration, type TypeDeclarationProps } from "./types.js";

const fields = bracketing("struct {", "}", "struct{}");

/** encoding/json drops both fields if structs that are embedded equally deep have one key, and `go vet` reports their tags. */
function checkPromotedKeys(owner: GoSymbol, subject: string): void {
  const seen = new Set([owner]);
  for (let level = [owner]; level.length > 0;) {
    level = level
      .flatMap(({ embeds }) => embeds ?? [])
      .flatMap(({ wireName, type }) =>
        wireName === undefined && type instanceof GoSymbol && !seen.has(type) ? type : [],
      );
    const holders = new Map<string, GoSymbol>();
    for (const type of level) {
      seen.add(type);
      for (const key of type.taggedKeys?.() ?? []) {
        const other = holders.get(key);
        if (other)
          refuse(
            `${other.name} and ${type.name} both have the JSON key ${JSON.stringify(key)}, and are embedded in ${subject}, so encoding/json would drop it.\n` +
              "Give one field another `wireName`, or one <StructEmbed> a `json` tag.",
          );
        holders.set(key, type);
      }
    }
  }
}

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
  if (owner.embeds) checkPromotedKeys(owner, subject);
}

function struct(owner: GoSymbol, children: Children): Children {
  owner.isStruct = true;
  const body = enterBody("struct", owner);
  owner.taggedKeys = () =>
    [...body.wireNames].flatMap(([key, count]) => (count > 0 && !body.untagged?.has(key) ? key : []));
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
