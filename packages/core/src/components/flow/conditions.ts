import { childrenArray, findKeyedChildren } from "../../elements/child-queries.js";
import type { Children } from "../../elements/children.js";
import {
  type Component,
  type ComponentDefinition,
  createComponent,
  taggedComponent,
} from "../../elements/component.js";
import { mergeProps } from "../../elements/props.js";
import { refuse } from "../../running/refusal.js";
import { printsNothingIf } from "../../elements/known-empty.js";
import { memo } from "../../reactive/effects.js";

/** The props of `Show`. */
export interface ShowProps {
  /** Whether to render the children. */
  when: unknown;
  /** Rendered when `when` is falsy. */
  fallback?: Children;
  children?: Children;
}

/** Renders its children only while `when` is truthy. */
export function Show(props: ShowProps): Children {
  const isShown = memo(() => Boolean(props.when));
  return () => (isShown() ? props.children : props.fallback);
}

printsNothingIf(Show, (props) => !("fallback" in props) && !props.when);

/** The props of `Match`. */
export interface MatchProps {
  /** Whether this case applies. */
  when?: unknown;
  /** This case applies if none before it does. */
  else?: boolean;
  children?: Children;
}

const matchTag = Symbol("Match");

/** One case of a `Switch`. */
export const Match: Component<MatchProps> = taggedComponent(matchTag, function Match() {
  return refuse("<Match> is outside a <Switch>.\nMake it a direct child of one.");
});

/** The props of `Switch`. */
export interface SwitchProps {
  /** `Match` elements. */
  children?: Children;
}

/** Renders the first `Match` among its children that applies. */
export function Switch(props: SwitchProps): Children {
  const cases = memo(() => childrenArray(() => props.children));
  const chosen = memo(() =>
    findKeyedChildren(cases(), matchTag).find((match) => match.props.when || match.props.else),
  );
  return () => chosen()?.props.children;
}

/** The props of `Wrap`. */
export interface WrapProps<TProps> {
  /** Whether to wrap the children. */
  when: unknown;
  /** The component to wrap them in. */
  with: ComponentDefinition<TProps>;
  /** Its other props. */
  props?: Omit<TProps, "children">;
  children?: Children;
}

/** Wraps its children in a component while `when` is truthy. */
export function Wrap<TProps>(props: WrapProps<TProps>): Children;
export function Wrap(props: WrapProps<object>): Children {
  const isWrapped = memo(() => Boolean(props.when));
  const content = { children: () => props.children };
  return () =>
    isWrapped()
      ? createComponent(
          props.with,
          mergeProps(() => props.props, content),
        )
      : props.children;
}
