import { afterLink, capture, type Children, nameOf, refuse } from "@pewter-js/core";
import { givenName, isGiven, joined, listProp, type Named, statement } from "@pewter-js/core/language";
import { createModule } from "../../libraries/create-module.js";
import { typingModule } from "../../libraries/modules.js";
import { isLazy, TYPE_ALIAS, TYPE_ALIAS_TYPE } from "../../link/lazy-aliases.js";
import { isQuoted } from "../../link/load-order.js";
import { isIdentifier } from "../../names/legal-name.js";
import { type BaseDeclarationProps, declare } from "../../symbols/declare.js";
import type { PythonSymbol } from "../../symbols/python-symbol.js";
import { stringLiteral } from "../../text/literals.js";
import { classDocstring, docstring } from "../docs.js";
import { argumentList } from "../expressions/calls.js";
import { annotation } from "../expressions/types.js";
import { declaration, suite } from "../layout.js";

/** A type that `symbol`'s declaration evaluates, which is a string if it names what is not defined yet. */
function evaluatedType(symbol: PythonSymbol, type: Children): Children {
  const captured = capture(annotation(type, "alias"));
  return [
    captured,
    afterLink((file) => (isQuoted(symbol, file) ? stringLiteral(captured.text()) : captured.content)),
  ];
}

/** `Name: TypeAlias = …`. Its children are the type. */
export function TypeAliasDeclaration(props: BaseDeclarationProps): Children {
  return () => {
    const symbol = declare(props, "type");
    symbol.form = "alias";
    const [plain, lazy] = [capture(TYPE_ALIAS), capture(TYPE_ALIAS_TYPE)];
    const value = (): Children => {
      const { children } = props;
      return isGiven(children) ? children : typingModule.Any;
    };
    const type = capture(evaluatedType(symbol, value));
    const rest = afterLink((file) =>
      isLazy(symbol, file)
        ? [" = ", lazy.content, "(", stringLiteral(symbol.name), ", ", type.content, ")"]
        : [": ", plain.content, " = ", type.content],
    );
    return declaration(symbol, [nameOf(symbol), plain, lazy, type, rest, docstring(props.doc)]);
  };
}

/** The props of `TypeVarDeclaration`. */
export interface TypeVarDeclarationProps extends Named {
  /** The type that it must be a subtype of. */
  bound?: Children;
  /** The types that it may be. */
  constraints?: Children[];
  /** Its variance, if it has one. */
  variance?: "covariant" | "contravariant";
}

/** `T = TypeVar("T")`. */
export function TypeVarDeclaration(props: TypeVarDeclarationProps): Children {
  return () => {
    const symbol = declare(props, "type", { ignoreNamePolicy: true });
    symbol.form = "type variable";
    const { bound, constraints = [], variance } = props;
    const args = [
      nameOf(symbol, stringLiteral),
      ...constraints.filter(isGiven).map((type) => evaluatedType(symbol, type)),
      isGiven(bound) && ["bound=", evaluatedType(symbol, bound)],
      variance && `${variance}=True`,
    ];
    return declaration(symbol, [nameOf(symbol), " = ", typingModule.TypeVar, argumentList({ args })]);
  };
}

/** A key of a `TypedDict`. */
export interface TypedDictField {
  /** The key. It is data, so it is never changed. */
  name: string;
  /** The type of its value. */
  type: Children;
  /** It may be missing. */
  optional?: boolean;
  /** Its entry under `Attributes`. */
  doc?: Children;
}

/** The props of `TypedDictDeclaration`. */
export interface TypedDictDeclarationProps extends Omit<BaseDeclarationProps, "children"> {
  /** Its keys. */
  fields?: TypedDictField[];
}

/** Python 3.10 has no `NotRequired`, and its own `TypedDict` does not know this one. */
const extensions = createModule({
  name: "typing_extensions",
  version: ">=4",
  descriptor: { ".": ["NotRequired", "TypedDict"] },
});

/** In the body of a class, a key that starts with two underscores would be mangled, and one like a type's name would hide that. */
const suitsClass = ({ name }: TypedDictField): boolean =>
  isIdentifier(name) &&
  !/^(__|\p{Lu}|(bool|bytes|date|datetime|dict|float|int|list|object|set|str|time|tuple)$)/u.test(name);

/** A `TypedDict`: a class, or a call where a key does not suit a class or only some keys are optional. */
export function TypedDictDeclaration(props: TypedDictDeclarationProps): Children {
  return () => {
    const symbol = declare(props, "class");
    const fields = listProp(props.fields, "fields");
    const names = new Set<string>();
    for (const { name } of fields)
      if (names.size === names.add(name).size)
        refuse(`"${givenName(props)}" has the key ${JSON.stringify(name)} twice.\nRemove one of them.`);
    const optional = fields.filter((field) => field.optional).length;
    const isMixed = optional > 0 && optional < fields.length;
    const total = optional > 0 && !isMixed && ", total=False";
    const Attributes = fields.map((field) => isGiven(field.doc) && [field.name, ": ", field.doc]);
    const doc = classDocstring(props.doc, { Attributes });
    if (!isMixed && fields.every(suitsClass)) {
      symbol.isAnnotated = fields.length > 0;
      const body = fields.map(({ name, type }) => statement([name, ": ", annotation(type, "record")]));
      return declaration(symbol, [
        "class ",
        nameOf(symbol),
        "(",
        typingModule.TypedDict,
        total,
        ")",
        suite([doc, body]),
      ]);
    }
    // With annotations postponed, a class would not see `NotRequired`, and would take each key for required.
    const entries = fields.map((field) => {
      const type = evaluatedType(symbol, field.type);
      return [
        stringLiteral(field.name),
        ": ",
        isMixed && field.optional ? [extensions.NotRequired, "[", type, "]"] : type,
      ];
    });
    const target = isMixed ? extensions.TypedDict : typingModule.TypedDict;
    return declaration(symbol, [
      nameOf(symbol),
      " = ",
      target,
      "(",
      nameOf(symbol, stringLiteral),
      ", {",
      joined(entries),
      "}",
      total,
      ")",
      doc,
    ]);
  };
}
