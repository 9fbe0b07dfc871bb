import type { Children } from "./elements/children.js";
import { type Component, createComponent, type Props } from "./elements/component.js";
import { fragment } from "./elements/fragment.js";
import { createIntrinsic, type IntrinsicElements as Intrinsics } from "./elements/intrinsics.js";
import type { SourceLocation } from "./running/frame.js";

export { code } from "./elements/code.js";
export { mergeProps } from "./elements/props.js";
export { dynamic, memo } from "./reactive/effects.js";
export { type Children, createComponent, createIntrinsic, fragment };

/** What TypeScript checks JSX against. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for a namespace of this name
export declare namespace JSX {
  type IntrinsicElements = Intrinsics;
  type ElementType = keyof Intrinsics | ((props: never) => Children);
  type Element = Children;
  interface ElementChildrenAttribute {
    children: unknown;
  }
}

/** `<>…</>` under a stock JSX transform. */
export function Fragment(props: { children?: Children }): Children {
  return props.children;
}

/** An element under a stock JSX transform, in its development mode. */
export function jsxDEV(
  type: string | Component,
  props: Props,
  key?: unknown,
  hasSeveralChildren?: boolean,
  source?: SourceLocation,
): Children {
  if (type === Fragment) return fragment(hasSeveralChildren ? [...props.children] : [props.children]);
  if (typeof type === "string") return createIntrinsic(type, props);
  // The transform takes `key` out of the props, for React's sake.
  return createComponent(type, key === undefined ? props : { ...props, key }, source);
}

/** An element with at most one child, under a stock JSX transform. */
export function jsx(type: string | Component, props: Props, key?: unknown): Children {
  return jsxDEV(type, props, key, false);
}

/** An element with several children, under a stock JSX transform. */
export function jsxs(type: string | Component, props: Props, key?: unknown): Children {
  return jsxDEV(type, props, key, true);
}
