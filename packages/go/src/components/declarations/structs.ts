import {
  afterLink,
  type Children,
  freshLine,
  isComponentCreator,
  LazyKey,
  nameOf,
  onCleanup,
  type OutputSpace,
  type OutputSymbolOptions,
  provideContext,
  type Refkey,
  refuse,
  untrack,
} from "@pewter-js/core";
import { isExported } from "../../names/legal-name.js";
import { useNamer } from "../../names/namers.js";
import { HolderContext } from "../../symbols/contexts.js";
import { type BaseDeclarationProps, declareIn, givenName, useGoScope } from "../../symbols/declare.js";
import { GoSymbol, selectorOf } from "../../symbols/go-symbol.js";
import { jsonTagValue, rawLiteral, stringLiteral, tagText } from "../../text/literals.js";
import { docOf, trailingOf } from "../comments.js";
import { Pointer } from "../expressions/types.js";
import { bracketing, END, isGiven } from "../layout.js";
import { type Body, enterBody, useBody, useOwner } from "./members.js";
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

/** What both kinds of field take. */
export interface FieldProps {
  /** Its tag, by key or as its whole text. */
  tag?: string | Record<string, string>;
  /** Its doc comment. */
  doc?: Children;
  /** A comment for the end of its line. */
  comment?: Children;
}

/** The props of `StructMember`. */
export interface StructMemberProps extends BaseDeclarationProps, FieldProps {
  /** Its type. */
  type: Children;
  /** Its key in JSON. The default is `name`, which goes in a `json` tag if the field is called something else. `false` adds none. */
  wireName?: string | false;
  /** Adds `omitempty` to its `json` tag. */
  omitEmpty?: boolean;
}

/** A field, which gets a symbol only if something refers to it or wants its name. */
class Field extends LazyKey<GoSymbol> {
  type: Children = undefined;
  wireName: string | undefined = undefined;

  protected override createSymbol(
    name: string,
    space: OutputSpace,
    { namePolicy }: OutputSymbolOptions,
  ): GoSymbol {
    // It is no property key, since its tag lets it be numbered.
    return this.describe(new GoSymbol(name, space, { namePolicy }));
  }

  describe(symbol: GoSymbol): GoSymbol {
    symbol.kind = "field";
    symbol.typeCode = this.type;
    symbol.wireName = this.wireName;
    return symbol;
  }

  override format(name: string): string {
    return name;
  }

  /** Its name, if the link pass may have changed that. */
  get linkedName(): string | undefined {
    return this.made?.name;
  }
}

const textOf = (tag: FieldProps["tag"]): string => (typeof tag === "object" ? tagText(tag) : (tag ?? ""));

const withTag = (text: string): string => text && ` ${rawLiteral(text)}`;

/** Most types that cannot hold their struct say so at once, which saves looking for a cycle. */
function isIndirect(type: Children): boolean {
  if (Array.isArray(type)) return isIndirect(type[0]);
  return typeof type === "string" ? /^(?:\*|\[\]|map\[)/.test(type) : isComponentCreator(type, Pointer);
}

function claim({ wireNames }: Body, key: string): void {
  wireNames.set(key, (wireNames.get(key) ?? 0) + 1);
  onCleanup(() => void wireNames.set(key, (wireNames.get(key) ?? 0) - 1));
}

/** A field. If its name is changed, a `json` tag keeps the one that it was given. */
export function StructMember(props: StructMemberProps): Children {
  return () => {
    const body = useBody("struct", "StructMember");
    const { name, type, refkey, wireName, omitEmpty } = props;
    const given = givenName(props);
    if (!isGiven(type)) refuse(`The field "${given}" has no type.\nGive it \`type\`.`);
    if (typeof type !== "string" && isIndirect(type)) provideContext(HolderContext, undefined);
    const tag = textOf(props.tag);
    const ownKey = tag === "" ? undefined : /(?:^| )json:"([^",]*)(,?)/.exec(tag);
    const isOnWire =
      typeof wireName === "string" || omitEmpty === true || (Boolean(ownKey) && ownKey?.[0] !== 'json:"-');
    if (isOnWire && props.exported === false)
      refuse(
        `The field "${given}" has a JSON key, but encoding/json skips what is not exported.\nLeave out one of the two.`,
      );
    const exported = props.exported ?? (isOnWire || undefined);
    const key = ownKey ? ownKey[1] || given : wireName === false ? undefined : (wireName ?? given);
    const end = (text: Children): Children => [type, text, trailingOf(props.comment), END];
    if (name === "_" && !exported) return [freshLine, docOf(props.doc), "_ ", end(withTag(tag))];

    let wanted: string, printed: Children, linkedName: () => string | undefined;
    if (typeof name === "string" && refkey === undefined) {
      const namer = useNamer("struct-member", exported);
      wanted = namer(name);
      const field = (printed = new Field(name, body.owner.members, () => wanted));
      field.type = type;
      field.wireName = key;
      linkedName = () => field.linkedName;
    } else {
      const symbol = declareIn(
        body.owner.members,
        useGoScope(),
        { name, refkey, exported },
        "struct-member",
        "field",
      );
      Object.assign(symbol, { typeCode: type, wireName: key });
      [wanted, printed, linkedName] = [untrack(() => symbol.name), nameOf(symbol), () => symbol.name];
    }
    const start = [freshLine, docOf(props.doc), printed, " "];
    if (key === undefined || !isExported(wanted)) return [start, end(withTag(tag))];
    if (!ownKey || ownKey[1] !== "-" || ownKey[2] !== "") claim(body, key);
    if (ownKey) return [start, end(withTag(tag))];
    const tagged = (): string =>
      withTag(`json:${stringLiteral(jsonTagValue(key, omitEmpty))}${tag && ` ${tag}`}`);
    if (isOnWire || wanted !== given) return [start, end(tagged())];
    return [start, end(afterLink(() => ((linkedName() ?? given) === given ? withTag(tag) : tagged())))];
  };
}

/** The props of `StructEmbed`. */
export interface StructEmbedProps extends FieldProps {
  /** Means the field, which has its type's name. */
  refkey?: Refkey | Refkey[];
  /** The type, or a `Pointer` to it. */
  children?: Children;
}

/** An embedded field. */
export function StructEmbed(props: StructEmbedProps): Children {
  return () => {
    const { owner } = useBody("struct", "StructEmbed");
    const type = props.children;
    const symbol = new GoSymbol("_", owner.members, { refkeys: props.refkey, ignoreNameConflict: true });
    Object.assign(symbol, { kind: "embed", typeCode: type });
    const embeds = (owner.embeds ??= []);
    embeds.push(symbol);
    onCleanup(symbol);
    onCleanup(() => void embeds.splice(embeds.indexOf(symbol), 1));
    return [freshLine, docOf(props.doc), type, withTag(textOf(props.tag)), trailingOf(props.comment), END];
  };
}
