import { shallowRef } from "@vue/reactivity";
import type { Children } from "../../elements/children.js";
import { running } from "../../running/frame.js";
import { onCleanup } from "../../running/owner.js";
import { useSession } from "../../render/session.js";

/** The props of `Defer`. */
export interface DeferProps {
  /** The content, or a function that gives it. */
  children?: Children;
}

/** Renders its children in place, but only when the rest of the tree has settled. */
export function Defer(props: DeferProps): Children {
  const { deferred } = useSession();
  const isDue = shallowRef(false);
  const task = { call: running.call, run: () => void (isDue.value = true) };
  deferred.add(task);
  onCleanup(() => deferred.delete(task));
  return () => isDue.value && props.children;
}
