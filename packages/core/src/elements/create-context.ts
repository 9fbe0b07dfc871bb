import { type ContextKey, provideContext } from "../running/context.js";
import type { Children } from "./children.js";
import type { ComponentDefinition } from "./component.js";
import { stc, type StcSignature } from "./stc.js";

/** The props of a context's `Provider`. */
export interface ContextProviderProps<T = unknown> {
  /** What `useContext` gives to the children. */
  value?: T;
  children?: Children;
}

/** A way to hand a value to every component below, without props. */
export interface ComponentContext<T> extends ContextKey<T> {
  /** Its name, for debugging. */
  name?: string;
  /** Provides a value to its children. */
  Provider: ComponentDefinition<ContextProviderProps<T>>;
  /** `Provider`, for use without JSX. */
  ProviderStc: StcSignature<ContextProviderProps<T>>;
}

/** Creates a context. `useContext` gives `defaultValue` where no provider is above. */
export function createContext<T = unknown>(defaultValue?: T, name?: string): ComponentContext<T> {
  function Provider(props: ContextProviderProps<T>): Children {
    return () => {
      provideContext(context, props.value);
      return () => props.children;
    };
  }
  const context: ComponentContext<T> = { default: defaultValue, name, Provider, ProviderStc: stc(Provider) };
  return context;
}

/** `createContext`, with the name first. */
export function createNamedContext<T>(name: string, defaultValue?: T): ComponentContext<T> {
  return createContext(defaultValue, name);
}
