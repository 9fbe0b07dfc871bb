import type { Children } from "./children.js";
import { code, text } from "./code.js";
import { type ComponentCreator, type ComponentDefinition, createComponent, type Props } from "./component.js";
import { createIntrinsic, type IntrinsicElements } from "./intrinsics.js";
import { mergeProps } from "./props.js";

type OptionalChildren<T> = T extends { children?: unknown }
  ? Omit<T, "children"> & Partial<Pick<T, "children">>
  : T;

type PropsArgument<T> =
  object extends OptionalChildren<T> ? [props?: OptionalChildren<T>] : [props: OptionalChildren<T>];

/** Ways to give children to an element that was made without JSX. */
export interface ChildSetters<TElement> {
  /** The element with a `code` template as its children. */
  code(template: TemplateStringsArray, ...values: Children[]): TElement;
  /** The element with a `text` template as its children. */
  text(template: TemplateStringsArray, ...values: Children[]): TElement;
  /** The element with these children. */
  children(...children: (Children | ((...args: never[]) => Children))[]): TElement;
}

/** An element that was made without JSX. */
export type StcComponentCreator<T> = ComponentCreator<T> & ChildSetters<ComponentCreator<T>>;

/** A component that is called as a function. */
export type StcSignature<T> = (...args: PropsArgument<T>) => StcComponentCreator<T>;

/** An intrinsic that is called as a function. */
export type StiSignature<T extends keyof IntrinsicElements> = (
  props?: IntrinsicElements[T],
) => (() => Children) & ChildSetters<() => Children>;

function withSetters<T extends object>(create: (props: Props) => T, props: Props = {}): T & ChildSetters<T> {
  const withChildren = (children: unknown): T => create(mergeProps(props, { children }));
  const setters: ChildSetters<T> = {
    code: (template, ...values) => withChildren(code(template, ...values)),
    text: (template, ...values) => withChildren(text(template, ...values)),
    // A lone function may be a callback, as for a For.
    children: (...list) => withChildren(list.length === 1 && typeof list[0] === "function" ? list[0] : list),
  };
  return Object.assign(create(props), setters);
}

/** Wraps a component for use without JSX: `stc(Block)({ newline: true }).code`…``. */
export function stc<T>(component: ComponentDefinition<T>): StcSignature<T>;
export function stc(component: ComponentDefinition): (props?: Props) => StcComponentCreator<Props> {
  return (props) => withSetters((all) => createComponent(component, all), props);
}

/** Wraps an intrinsic for use without JSX: `sti("indent")().children(…)`. */
export function sti<T extends keyof IntrinsicElements>(name: T): StiSignature<T> {
  return (props) =>
    withSetters(
      (all) =>
        function pewterStringified() {
          return createIntrinsic(name, all);
        },
      props,
    );
}
