// JSON text among elements comes in pieces, also from inside the user's components. This finds where a value ends.
import {
  type Children,
  type ComponentCreator,
  childrenArray,
  createComponent,
  For,
  isComponentCreator,
  isReactive,
  List,
  mergeProps,
  terminator,
  useContext,
} from "@pewter-js/core";
import { element, memberEnd, type Position, PositionContext } from "./position.js";

const isText = (child: Children): child is string | number | bigint =>
  typeof child === "string" || typeof child === "number" || typeof child === "bigint";

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*\n|\/\*[^]*?\*\//g;

/** `text` with each string as `s`, and without comments. */
const outline = (text: string): string =>
  text.replace(STRING_OR_COMMENT, (token) => (token[0] === "/" ? "" : "s"));

/** Whether `text` stops in the middle of a string, comment, number, property or brackets. */
function isOpen(text: string): boolean {
  const bare = outline(text);
  return /["'/]|[-+.:]\s*$|\d[eE]$/.test(bare) || bare.split(/[[{]/).length > bare.split(/[\]}]/).length;
}

/** Whether `child` is text that starts no value, and so goes on with the one before it. */
const goesOn = (child: Children): boolean =>
  typeof child === "string" && /^(?:\.|[eE](?:[+-]?\d*)$|0\d|\s*:)/.test(child);

/** `children`, with the pieces of each value in a group. What follows text that an element leaves open is all one. */
export function valuesIn(children: Children[]): Children[][] {
  const groups: Children[][] = [];
  let text: string | undefined;
  let isLost = false;
  for (const child of children) {
    if (child === undefined || child === null || typeof child === "boolean" || child === "") continue;
    const last = groups.at(-1);
    const isInside = text !== undefined && isOpen(text);
    if (last && (isLost || isInside || goesOn(child))) {
      last.push(child);
      isLost ||= isInside && !isText(child);
      text = isText(child) ? (text ?? "") + child : undefined;
    } else {
      groups.push([child]);
      text = isText(child) ? String(child) : undefined;
    }
  }
  return groups;
}

/** How many elements JSON text holds. Text that is not JSON is reported with its file. */
function countIn(text: string): number {
  try {
    return JSON.parse(`[${text}]`).length;
  } catch {
    return 1;
  }
}

/** Keeps two numbers in the place of one value from reading as one, so that the file's check finds them. */
const numberEnd = terminator({ text: "", wouldJoin: (next, gap) => gap === "none" && /^[\d-]/.test(next) });

/** Whole values, or properties, as text. Those of an array are counted, for the indexes after them. */
function member(position: Position, text: string): Children {
  const bare = outline(text);
  if (!/[^\s,]/.test(bare) || isOpen(text) || position.kind === "value") return text;
  const end = /,\s*$/.test(bare) ? null : memberEnd;
  if (position.kind === "object") return [text, bare.includes(":") && end];
  return element(position, () => text, countIn(text.replace(/^\s*,|,\s*$/g, "")), end);
}

/** This package's components, which end their own values. Not looking into them saves time. */
export const SELF_ENDING = new Set<unknown>();

function inComponent(position: Position, child: ComponentCreator): Children {
  const { component, props, source } = child;
  if (SELF_ENDING.has(component)) return child;
  if (component === For || component === List) {
    const children =
      component === For
        ? (...args: unknown[]): Children => withTextParted(position, props.children(...args))
        : (): Children =>
            childrenArray(() => props.children, { preserveFragments: true }).map((item) =>
              withTextParted(position, item),
            );
    return createComponent(component, mergeProps(props, { children }), source);
  }
  // Errors and traces name a component by its function.
  const { [component.name]: parted } = {
    [component.name]: (): Children => withTextParted(position, component(props)),
  };
  return createComponent(parted, props, source);
}

function flat(children: Children): Children[] {
  if (Array.isArray(children) && isReactive(children)) return [() => children.slice()];
  return Array.isArray(children) ? children.flatMap(flat) : [children];
}

/** One group of `valuesIn`, which `next` follows. */
export function partedValue(position: Position, group: Children[], next?: Children): Children {
  const [only] = group;
  if (position.kind === "value" && group.length === 1 && typeof only === "number")
    return [only, typeof next !== "string" && numberEnd];
  if (group.every(isText)) return member(position, group.join(""));
  if (group.length > 1) return group;
  if (isComponentCreator(only)) return inComponent(position, only);
  return typeof only === "function" ? () => withTextParted(position, only()) : only;
}

/** `children`, with what it takes to keep apart the values that they and their components write as text. */
export function withTextParted(position: Position, children: Children): Children {
  if (isComponentCreator(children) && SELF_ENDING.has(children.component)) return children;
  // One of this package's components has taken over.
  if (useContext(PositionContext) !== position) return children;
  return valuesIn(flat(children)).map((group, i, groups) => partedValue(position, group, groups[i + 1]?.[0]));
}
