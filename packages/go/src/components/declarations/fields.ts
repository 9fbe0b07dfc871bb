import {
  afterLink,
  type Children,
  freshLine,
  isComponentCreator,
  LazyKey,
  nameOf,
  type NamePolicyGetter,
  onCleanup,
  type OutputSpace,
  type OutputSymbolOptions,
  provideContext,
  type Refkey,
  refuse,
  untrack,
} from "@pewter-js/core";
import { endOfLine, givenName, isGiven, useIdiomatic } from "@pewter-js/core/language";
import { isExported } from "../../names/legal-name.js";
import { useNamer } from "../../names/namers.js";
import { HolderContext } from "../../symbols/contexts.js";
import { type BaseDeclarationProps, declareIn, exportOf, useGoScope } from "../../symbols/declare.js";
import { GoSymbol } from "../../symbols/go-symbol.js";
import { jsonTagValue, rawLiteral, stringLiteral, tagText } from "../../text/literals.js";
import { docOf, trailingOf } from "../comments.js";
import { Pointer } from "../expressions/types.js";
import { requiredType } from "../layout.js";
import { type Body, useBody } from "./members.js";
import { fieldTypeOf } from "./optional-type.js";

/** What both kinds of field take. */
export interface FieldProps {
  /** Its tag, by key or as its whole text. A key whose value is undefined is left out. */
  tag?: string | Record<string, string | undefined>;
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
  /** It may be missing: its type is made a pointer, unless it is one or takes any value, and its `json` tag gets `omitempty`. */
  optional?: boolean;
  /** Adds `omitempty` to its `json` tag. */
  omitEmpty?: boolean;
}

/** A field that has no refkey, and gets a symbol only if something looks for it or wants its name. */
class Field extends LazyKey<GoSymbol> {
  typeCode: Children = undefined;
  wireName: string | undefined = undefined;

  constructor(name: string, space: OutputSpace, namer: NamePolicyGetter, wanted: string) {
    // Only `idiomatic` asks the policy for other names. Without it, the field need not hold on to one.
    super(name, space, useIdiomatic() ? namer : wanted === name ? undefined : () => wanted);
  }

  protected override createSymbol(
    name: string,
    space: OutputSpace,
    { namePolicy }: OutputSymbolOptions,
  ): GoSymbol {
    const { typeCode, wireName } = this;
    // It is no property key, since its tag lets it be numbered.
    return Object.assign(new GoSymbol(name, space, { namePolicy }), { kind: "field", typeCode, wireName });
  }

  override format(name: string): string {
    return name;
  }

  /** Its name, if the link pass may have changed that. */
  get name(): string | undefined {
    return this.made?.name;
  }
}

const textOf = (tag: FieldProps["tag"]): string => (typeof tag === "object" ? tagText(tag) : (tag ?? ""));

const printed = (tag: string): string => tag && ` ${rawLiteral(tag)}`;

const withKey = (tag: string, key: string, omitEmpty: boolean | undefined): string =>
  printed(`json:${stringLiteral(jsonTagValue(key, omitEmpty))}${tag && ` ${tag}`}`);

/** The key that a tag gives its field in JSON. It is `false` for `json:"-"`, and undefined if the tag has no say. */
function keyIn(tag: string, name: string): string | false | undefined {
  const [, key, comma] = (tag.includes("json:") && /(?:^| )json:"([^",]*)(,?)/.exec(tag)) || [];
  return key === "-" && !comma ? false : key === "" ? name : key;
}

/** Most types that cannot hold their struct say so at once, which saves looking for a cycle. */
function isIndirect(type: Children): boolean {
  if (Array.isArray(type)) return isIndirect(type[0]);
  return typeof type === "string" ? /^(?:\*|\[\]|map\[)/.test(type) : isComponentCreator(type, Pointer);
}

function claim({ wireNames }: Body, key: string): void {
  wireNames.set(key, (wireNames.get(key) ?? 0) + 1);
  onCleanup(() => void wireNames.set(key, (wireNames.get(key) ?? 0) - 1));
}

const keyIfRenamed = (field: Field | GoSymbol, given: string, tag: string, key: string): Children =>
  afterLink(() => ((field.name ?? given) === given ? printed(tag) : withKey(tag, key, false)));

/** A field. If its name is changed, a `json` tag keeps the one that it was given. */
export function StructMember(props: StructMemberProps): Children {
  return () => {
    const body = useBody("struct", "StructMember");
    const { name, refkey, wireName, optional, omitEmpty = optional, doc, comment } = props;
    const type = fieldTypeOf(props);
    const given = typeof name === "string" ? name : givenName(props);
    if (!isGiven(type)) refuse(`The field "${given}" has no type.\nGive it \`type\`.`);
    if (typeof type !== "string" && (optional || isIndirect(type))) provideContext(HolderContext, undefined);
    const tag = textOf(props.tag);
    const ownKey = keyIn(tag, given);
    const key = ownKey ?? wireName ?? given;
    const isOnWire = typeof (ownKey ?? wireName) === "string" || omitEmpty === true;
    const exported = exportOf(props) ?? (isOnWire || undefined);
    if (isOnWire && !exported)
      refuse(
        `The field "${given}" has a JSON key, but encoding/json skips what is not exported.\nLeave out one of the two.`,
      );
    const namer = useNamer("struct-member", exported);
    // Under a policy that exports fields, `_` is a key like any other unless it is said to be none.
    if (name === "_" && refkey === undefined && !exported && (key === false || !isExported(namer(name))))
      return [freshLine, docOf(doc), "_ ", type, printed(tag), trailingOf(comment), endOfLine];

    let wanted: string, field: Field | GoSymbol;
    if (typeof name === "string" && refkey === undefined) {
      wanted = namer(name);
      field = new Field(name, body.owner.members, namer, wanted);
    } else {
      const symbol = declareIn(
        body.owner.members,
        useGoScope(),
        { name, refkey, export: exported },
        "struct-member",
        "field",
      );
      field = symbol;
      wanted = untrack(() => symbol.name);
    }
    field.typeCode = type;
    field.wireName = key === false ? undefined : key;

    let tagged: Children;
    if (key !== false && isExported(wanted)) {
      claim(body, key);
      if (ownKey !== undefined) tagged = printed(tag);
      else if (isOnWire || wanted !== given) tagged = withKey(tag, key, omitEmpty);
      else {
        (body.untagged ??= new Set()).add(key);
        tagged = keyIfRenamed(field, given, tag, key);
      }
    } else tagged = printed(tag);
    const label = field instanceof Field ? field : nameOf(field);
    return [
      freshLine,
      docOf(doc),
      label,
      " ",
      requiredType(type, "field", given),
      tagged,
      trailingOf(comment),
      endOfLine,
    ];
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
    const body = useBody("struct", "StructEmbed");
    const { owner } = body;
    const key = keyIn(textOf(props.tag), "");
    if (key) claim(body, key);
    const type = props.children;
    const symbol = new GoSymbol("_", owner.members, { refkeys: props.refkey, ignoreNameConflict: true });
    Object.assign(symbol, {
      kind: "embed",
      typeCode: type,
      wireName: key === false ? "-" : key || undefined,
    });
    const embeds = (owner.embeds ??= []);
    embeds.push(symbol);
    onCleanup(symbol);
    onCleanup(() => void embeds.splice(embeds.indexOf(symbol), 1));
    return [
      freshLine,
      docOf(props.doc),
      type,
      printed(textOf(props.tag)),
      trailingOf(props.comment),
      endOfLine,
    ];
  };
}
