import type { SourceLocation } from "../running/frame.js";
import type { Children } from "./children.js";

/** The props of a component that says nothing about them. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a component with any props must be assignable
export type Props = Record<string, any>;

/** A function from props to children. */
export interface ComponentDefinition<TProps = Props> {
  (props: TProps): Children;
}

/** A component, which may have a tag for its parent to find it by. */
export interface Component<TProps = Props> extends ComponentDefinition<TProps> {
  /** See `taggedComponent`. */
  tag?: symbol;
}

/** A JSX element: a component with its props, not yet run. */
export interface ComponentCreator<TProps = Props> {
  (): Children;
  /** The component to run. */
  component: Component<TProps>;
  /** Its props. Those that can change are getters. */
  props: TProps;
  /** The component's tag. */
  tag?: symbol;
  /** Where the element was written. */
  source?: SourceLocation;
}

/** The element for a component. Compiled JSX calls this. */
export function createComponent<TProps = Props>(
  component: Component<TProps>,
  props: TProps,
  source?: SourceLocation,
): ComponentCreator<TProps> {
  if (typeof component !== "function") {
    const place = source ? ` at ${source.fileName}:${source.lineNumber}` : "";
    throw new TypeError(
      `The tag${place} is ${String(component)}, not a component. Check its name and import.`,
    );
  }
  const creator = function pewterStringified(): Children {
    return component(props);
  };
  creator.component = component;
  creator.props = props;
  creator.source = source;
  return component.tag === undefined ? creator : Object.assign(creator, { tag: component.tag });
}

/** Whether `value` is a component's element, and of `component` if that is given. */
export function isComponentCreator<TProps = Props>(
  value: unknown,
  component?: Component<TProps>,
): value is ComponentCreator<TProps> {
  return typeof value === "function" && "component" in value && (!component || value.component === component);
}

/** Gives `component` a tag, by which a parent can pick its elements out with `findKeyedChild`. */
export function taggedComponent<TProps = Props>(
  tag: symbol,
  component: Component<TProps>,
): Component<TProps> & { tag: symbol } {
  return Object.assign(component, { tag });
}
