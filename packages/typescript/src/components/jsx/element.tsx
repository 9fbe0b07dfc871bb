import {
  afterLink,
  capture,
  type Children,
  emitDiagnostic,
  refuse,
  useContext,
  useScope,
} from "@pewter-js/core";
import { isIdentifierName } from "../../names/syntax.js";
import { useStyle } from "../../style/format-options.js";
import { at, STATEMENT, usePosition, VALUE } from "../../symbols/position.js";
import { whole } from "../expressions/operand.js";
import { typeArguments } from "../types/generic-type.js";
import { JSX_NAME, JsxAttribute } from "./attribute.js";
import { betweenTags } from "./children.js";
import { BracesContext } from "./expression.js";
import { withParentheses } from "./parentheses.js";
import { hideBreaks, holdChildren, inSlot, isAmongChildren, type Item, type Slot } from "./slots.js";

/** The props of `JsxFragment`. */
export interface JsxFragmentProps {
  /** Elements, `JsxExpression`s, comments and keeps. Whatever else they print is text, and is escaped. */
  children?: Children;
}

/** The props of `JsxElement`. */
export interface JsxElementProps extends JsxFragmentProps {
  /** A name such as `"div"`, or the refkey of a component. */
  tag: Children;
  /** Attributes, each written as a `jsValue` is. They go before any `JsxAttribute` among the children. */
  attributes?: Readonly<Record<string, unknown>>;
  /** The type arguments of a generic component. */
  typeArguments?: readonly Children[];
}

type Attribute = Extract<Item, Slot>;

const isText = (tag: Children): boolean =>
  Array.isArray(tag) ? tag.every(isText) : /string|number/.test(typeof tag);

function tagProblem(name: string, isReference: boolean): string | undefined {
  if (name.includes("<Unresolved Symbol")) return undefined;
  if (name.includes(".") ? !name.split(".").every(isIdentifierName) : !JSX_NAME.test(name))
    return `${JSON.stringify(name)} cannot be the tag of a JSX element.\nUse a name, or assign it to a <VarDeclaration component>.`;
  return isReference && /^[a-z][^.]*$/.test(name)
    ? `The tag <${name}> refers to a declaration, but JSX takes a lower-case name for an HTML element.\n` +
        "Give the declaration `component`, or name it with a capital: `namekey(name, { ignoreNamePolicy: true })`."
    : undefined;
}

function attributeProblem(name: string, attributes: Attribute[]): string | undefined {
  const names = attributes.flatMap((attribute) => attribute.name ?? []);
  if (name === "" && attributes.length > 0)
    return "A JSX fragment cannot have attributes.\nUse a <JsxElement> with React's `Fragment` as its tag.";
  const repeated = names.find((each, i) => names.indexOf(each) < i);
  return repeated && `<${name}> has the attribute "${repeated}" twice.\nRemove one of them.`;
}

function openingTag(start: Children, attributes: Attribute[], isSelfClosing: boolean): Children {
  if (attributes.length === 0 || (attributes.length === 1 && attributes[0].kind === "string attribute"))
    return [start, attributes.map(({ content }) => [" ", content]), isSelfClosing ? " />" : ">"];
  const list = <indent children={attributes.map(({ content }) => [<br />, content])} />;
  return <group children={[start, list, isSelfClosing ? [<br />, "/>"] : [<sbr />, ">"]]} />;
}

/** A string that is a child itself is data, even if it is only a line break. */
function exactly(children: Children): Children {
  return typeof children === "string"
    ? hideBreaks(children)
    : Array.isArray(children)
      ? children.map(exactly)
      : children;
}

function element(
  props: JsxFragmentProps & Partial<JsxElementProps>,
  isFragment: boolean,
  slot: Slot,
): Children {
  const { tag, attributes: given = {} } = props;
  const [name, types] = [capture(at(VALUE, tag)), capture(() => typeArguments(props.typeArguments))];
  const first = Object.entries(given).map(([name, jsValue]) => (
    <JsxAttribute name={name} jsValue={jsValue} />
  ));
  const { held, items } = holdChildren(at(VALUE, [first, () => exactly(props.children)]));
  function layout(): Children {
    const [text, all] = [name.text(), items()];
    const attributes = all.filter((item): item is Attribute => item.kind.endsWith("attribute"));
    const message =
      (isFragment ? undefined : tagProblem(text, !isText(tag))) ?? attributeProblem(text, attributes);
    if (message) emitDiagnostic({ severity: "error", message });
    const start = ["<", name.content, types.content];
    const children = all.filter(({ kind }) => !kind.endsWith("attribute"));
    const full = betweenTags(
      openingTag(start, attributes, false),
      children,
      `</${text}>`,
      attributes.length > 1,
      useStyle(),
    );
    slot.isSelfClosing = !full && !isFragment;
    return full ?? (isFragment ? "<></>" : openingTag(start, attributes, true));
  }
  return [name, types, held, afterLink(layout)];
}

function placed(props: JsxFragmentProps & Partial<JsxElementProps>, isFragment: boolean): Children {
  const position = usePosition();
  const path = useScope()?.file?.path ?? "";
  if (position.kind !== "comment" && /\.[cm]?ts$/i.test(path))
    refuse(`${path} cannot hold JSX.\nGive the file the extension .tsx.`);
  const slot: Slot = { kind: "element" };
  const content = (): Children => element(props, isFragment, slot);
  if (isAmongChildren()) return inSlot(slot, content);
  if (position.isInBraces || position.argumentOf) return content;
  // As in `{items.map((item) => (…))}`.
  const isListItem = Boolean(position.isCallbackBody && useContext(BracesContext));
  return whole(withParentheses(content, position === STATEMENT, isListItem));
}

/** A JSX element, wrapped as Prettier would. A `JsxAttribute` or `JsxSpreadAttribute` among its children goes in its tag. */
export function JsxElement(props: JsxElementProps): Children {
  return () => placed(props, false);
}

/** `<>children</>`. */
export function JsxFragment(props: JsxFragmentProps): Children {
  return () => placed(props, true);
}
