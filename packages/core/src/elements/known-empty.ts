// Most elements must run before anyone knows whether they print anything. Some components can tell from their props.
import { dynamic } from "../reactive/effects.js";
import { type Component, isComponentCreator, type Props } from "./component.js";

const tests = new WeakMap<object, (props: Props) => boolean>();

/** Says for which props `component` prints nothing. */
export function printsNothingIf(component: Component<never>, test: (props: Props) => boolean): void {
  tests.set(component, test);
}

/** Whether `value` is an element that prints nothing, now and after any change. The caller subscribes to nothing. */
export function isKnownEmpty(value: unknown): boolean {
  if (!isComponentCreator(value)) return false;
  const test = tests.get(value.component);
  return test !== undefined && dynamic(() => test(value.props)) === true;
}
