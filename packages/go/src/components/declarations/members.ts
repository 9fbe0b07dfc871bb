import {
  type ContextKey,
  onCleanup,
  provideContext,
  type Refkey,
  refuse,
  untrack,
  useContext,
} from "@pewter-js/core";
import { useGoScope } from "../../symbols/declare.js";
import { GoSymbol } from "../../symbols/go-symbol.js";
import { OwnerContext } from "./types.js";

/** The struct or interface whose members are being declared. */
export interface Body {
  kind: "struct" | "interface";
  owner: GoSymbol;
  /** How many fields have each key in JSON. */
  wireNames: Map<string, number>;
  /** The keys of those that have no `json` tag. */
  untagged?: Set<string>;
}

const BodyContext: ContextKey<Body | undefined> = { default: undefined };

/** The symbol for the members of a struct or interface that has no name of its own. */
export function useOwner(refkeys: Refkey | Refkey[] | undefined): GoSymbol {
  const declared = useContext(OwnerContext);
  if (declared && refkeys) untrack(() => (declared.refkeys = declared.refkeys.concat(refkeys)));
  if (declared) return declared;
  const { file, language } = useGoScope();
  const owner = new GoSymbol("_", undefined, { refkeys, file, language, ignoreNameConflict: true });
  onCleanup(owner);
  return owner;
}

/** Lets the rest of the running thunk declare members of `owner`. */
export function enterBody(kind: Body["kind"], owner: GoSymbol): Body {
  const body = { kind, owner, wireNames: new Map<string, number>() };
  provideContext(BodyContext, body);
  if (useContext(OwnerContext)) provideContext(OwnerContext, undefined);
  return body;
}

/** The struct or interface around a member. */
export function useBody(kind: Body["kind"], component: string): Body {
  const body = useContext(BodyContext);
  if (body?.kind === kind) return body;
  const parent = kind === "struct" ? "StructTypeDeclaration" : "InterfaceTypeDeclaration";
  return refuse(`<${component}> is outside any ${kind}.\nPut it in a <${parent}>.`);
}
