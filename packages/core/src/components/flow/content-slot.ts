import { type Ref, shallowRef } from "@vue/reactivity";
import type { Children } from "../../elements/children.js";
import type { Component } from "../../elements/component.js";
import { Branch } from "../../elements/primitives.js";
import { running } from "../../running/frame.js";
import { onCleanup } from "../../running/owner.js";
import { useSession } from "../../render/session.js";
import type { TreeNode } from "../../tree/nodes.js";
import { hasContent } from "../../references/walk.js";

/** A component that tells whether its children print any text. */
export interface ContentSlot {
  (props: { children?: Children }): Children;
  /** `isEmpty`, as a ref. */
  ref: Ref<boolean>;
  /** Whether the children print no text. Reactive. */
  readonly isEmpty: boolean;
  /** Whether they print some. Reactive. */
  readonly hasContent: boolean;
  /** Renders its children while the slot is empty. */
  WhenEmpty: Component<{ children?: Children }>;
  /** Renders its children while the slot has content. */
  WhenHasContent: Component<{ children?: Children }>;
}

/** Creates a component that tells whether its children print any text. `whenContent` is cheaper where it will do. */
export function createContentSlot(): ContentSlot;
export function createContentSlot(): object {
  const isEmpty = shallowRef(true);

  function ContentSlot(props: { children?: Children }): Children {
    const { observers } = useSession();
    let nodes: TreeNode[] = [];
    const observer = {
      call: running.call,
      run: () => void (isEmpty.value = !hasContent(nodes, 0, "settling")),
    };
    observers.add(observer);
    onCleanup(() => {
      observers.delete(observer);
      isEmpty.value = true;
    });
    const content = new Branch(
      (children) => ({ kind: "region", children: (nodes = children) }),
      () => props.children,
    );
    // A first look right away gives what follows the slot the right answer on its first run.
    return [content, observer.run];
  }

  const when = (empty: boolean) => (props: { children?: Children }) => () =>
    isEmpty.value === empty && props.children;
  return Object.defineProperties(ContentSlot, {
    ref: { value: isEmpty },
    isEmpty: { get: () => isEmpty.value },
    hasContent: { get: () => !isEmpty.value },
    WhenEmpty: { value: when(true) },
    WhenHasContent: { value: when(false) },
  });
}
