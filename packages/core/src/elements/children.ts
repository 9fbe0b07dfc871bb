import type { Ref } from "@vue/reactivity";
import { stringified } from "../diagnostics/stringified.js";
import type { RefkeyableObject } from "../keys/refkey.js";
import type { TreeNode } from "../tree/nodes.js";

/** The key of the method that lets any object be a child. */
export const RENDERABLE: unique symbol = Symbol.for("pewter.renderable");

/** An object that can be a child. */
export interface RenderableObject {
  /** The children that stand for the object. */
  [RENDERABLE](): Children;
}

/** Whether `value` has a `RENDERABLE` method. */
export function isRenderableObject(value: unknown): value is RenderableObject {
  return typeof value === "object" && value !== null && RENDERABLE in value;
}

/** Where the nodes that are being made go. */
export interface Cursor {
  out: TreeNode[];
}

/** Marks the elements of every copy of core. */
export const PRIMITIVE: unique symbol = Symbol.for("pewter.primitive");

/** An element that is built into the engine, such as an intrinsic. */
export abstract class Primitive {
  /**
   * Adds the element's node to the tree. The children that it returns are evaluated next, at the
   * cursor and with the frame and owner that it leaves.
   * @internal
   */
  abstract mount(cursor: Cursor): Children;

  get [PRIMITIVE](): true {
    return true;
  }

  toString(): string {
    return stringified("element");
  }
}

/** One thing that can be rendered. */
export type Child =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | void
  | (() => Children)
  | Ref<unknown>
  | RefkeyableObject
  | RenderableObject
  | Primitive;

/** Anything that can be rendered. */
export type Children = Child | readonly Children[];

/** `Array.isArray`, for arrays that may be read-only. */
export function isChildArray(children: Children): children is readonly Children[] {
  return Array.isArray(children);
}
