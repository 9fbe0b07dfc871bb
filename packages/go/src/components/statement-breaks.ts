// JSX drops the line breaks between children, so statements would run into each other. This marks where they may meet.
import {
  type Children,
  type Component,
  type ComponentCreator,
  createComponent,
  For,
  isComponentCreator,
  isFragment,
  List,
  type Props,
  Show,
  Switch,
} from "@pewter-js/core";
import { isGiven, mapItems, perObject, watchSeams } from "@pewter-js/core/language";
import { FunctionCallExpression } from "./expressions/calls.js";
import {
  BEFORE_CALL,
  BEFORE_STATEMENT,
  BESIDE_LINES,
  BESIDE_OTHER,
  STARTS_CALL,
  STARTS_STATEMENT,
} from "./seams.js";
import { fragment } from "@pewter-js/core/jsx-runtime";

const INLINE = ["joiner", "comma", "semicolon", "line", "softline", "space"];

/** A text or template as it was typed, with a letter for anything else in it. */
const sketchOf = (piece: Children): string =>
  typeof piece === "string" ? piece : Array.isArray(piece) ? piece.map(sketchOf).join("") : piece ? "x" : "";

/** Whether two neighbours are statements by their own text. A bare word may be part of a name. */
function areStatements(first: Children, second: Children): boolean {
  if (typeof second !== "string" && !Array.isArray(second)) return false;
  const before = sketchOf(first);
  if (!/[ (+-]/.test(before.trim())) return false;
  const next = sketchOf(second);
  return STARTS_STATEMENT.test(next) || (/[)}"]$|\/\/.*$/.test(before) && STARTS_CALL.test(next));
}

const isLines = (component: Component, props: Props): boolean =>
  (component === For || component === List) && !INLINE.some((name) => name in props);

/** The pieces of `child`, if it is a template. */
const piecesOf = (child: Children[]): Children[] | undefined =>
  child.length === 1 && isFragment(child) && Array.isArray(child[0]) ? child[0] : undefined;

function withSeams(child: Children): Children {
  if (Array.isArray(child)) {
    // A template has its own line breaks, so a value that follows text is meant to go on with it.
    const pieces = piecesOf(child);
    if (pieces) return pieces.map((each, i) => (typeof pieces[i - 1] === "string" ? each : withSeams(each)));
    // A `Show` among statements is asked in its turn, since its condition may depend on those before it.
    const items: Children[] = child.filter((each) => Object(each) === each || isGiven(each));
    const written = items.map((each, i) =>
      i > 0 && areStatements(items[i - 1], each) ? [BEFORE_STATEMENT, withSeams(each)] : withSeams(each),
    );
    return watchSeams(isFragment(child) ? fragment(items) : items, written);
  }
  if (!isComponentCreator(child)) return typeof child === "function" ? () => withSeams(child()) : child;
  const seam = isLines(child.component, child.props) ? BESIDE_LINES : BESIDE_OTHER;
  return [seam, opened(child), seam];
}

/** What a component gives, with seams among the children of a fragment. An array may be the parts of one statement. */
function inFragments(result: Children): Children {
  if (isComponentCreator(result)) return opened(result);
  if (typeof result === "function") return () => inFragments(result());
  return Array.isArray(result) && result.length > 1 && isFragment(result) ? withSeams(result) : result;
}

/** What a `For` or a `List` gives, with seams within each item. */
export const inItems = (list: Children): Children => mapItems(list, inFragments);

/** Runs `component` so that what it gives has seams. */
function runWithSeams(component: Component, props: Props): Children {
  if (component === FunctionCallExpression) return [BEFORE_CALL, component(props)];
  if (component === Show || component === Switch) return withSeams(component(props));
  return isLines(component, props) ? inItems(component(props)) : inFragments(component(props));
}

/** The same as a component, under its own name. */
const seaming = perObject((component: Component): Component =>
  Object.defineProperty((props: Props) => runWithSeams(component, props), "name", { value: component.name }),
);

/** `element`, with seams among the statements that it prints. */
const opened = ({ component, props, source }: ComponentCreator): Children =>
  createComponent(seaming(component), props, source);

/** The children of a block or a file, with a line break wherever two neighbours are two statements. */
export function statementsOf(props: { children?: Children }): Children {
  return () => {
    const { children } = props;
    return isComponentCreator(children) ? opened(children) : withSeams(children);
  };
}
