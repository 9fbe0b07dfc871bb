import { childrenArray } from "../../elements/child-queries.js";
import type { Children } from "../../elements/children.js";
import { type ComponentDefinition, isComponentCreator } from "../../elements/component.js";
import { Layout, softline } from "../../elements/intrinsics.js";
import { refuse } from "../../running/refusal.js";
import { useBinder } from "../../symbols/contexts.js";
import type { OutputSymbol } from "../../symbols/output-symbol.js";
import type { Refkeyable } from "../../keys/refkey.js";

/** What the props of every language's `Part` have. */
export interface BasePartProps {
  /** The part is the symbol that this means. */
  refkey?: Refkeyable;
  /** The part is this symbol. */
  symbol?: OutputSymbol;
}

/** How a language writes the parts of a chain such as `a.b(c)[d]`. */
export interface AccessExpressionConfig<TPartProps extends BasePartProps, TPart> {
  /** Describes a part, given its props and its symbol if that is known yet. */
  createDescriptor(props: TPartProps, symbol: OutputSymbol | undefined, first: boolean): TPart;
  /** Writes the first part. */
  getBase(part: TPart): Children;
  /** Writes a later part. In a call chain it must not add line breaks of its own. */
  formatPart(part: TPart, previous: TPart, inCallChain: boolean): Children;
  /** Whether a part is a call. With more than one, lines break between the calls. */
  isCallPart?(part: TPart): boolean;
  /** Return false to keep these parts from being laid out as a call chain. */
  canUseCallChains?(parts: TPart[]): boolean;
  /** Called for a child that is neither a part nor a chain, and so is left out. */
  onStrayChild?(child: Children): void;
  /** Outside a call chain, wraps everything up to and including a part, as `await` does. */
  wrapPartResult?(expression: Children, part: TPart, index: number, isLast: boolean): Children;
}

/** The components that `createAccessExpression` makes. */
export interface AccessExpression<TPartProps> {
  /** Joins the `Part` elements among its children. */
  Expression: ComponentDefinition<{ children?: Children }>;
  /** One step of the chain. */
  Part: ComponentDefinition<TPartProps>;
  /** Makes a component that wraps `Expression` flatten, like it, when it is nested in one. */
  registerOuterComponent(component: ComponentDefinition<never>): void;
}

/** Creates the components for a language's member and call chains. */
export function createAccessExpression<TPartProps extends BasePartProps, TPart>(
  config: AccessExpressionConfig<TPartProps, TPart>,
): AccessExpression<TPartProps> {
  const nestable = new Set<unknown>([Expression]);
  const isCall = (part: TPart): boolean => config.isCallPart?.(part) ?? false;

  function Part(_props: TPartProps): Children {
    return refuse("A Part is outside a member expression.\nMake it a direct child of one.");
  }

  function collect(read: () => Children): TPartProps[] {
    return childrenArray(read).flatMap((child) => {
      if (isComponentCreator(child, Part)) return [child.props];
      if (isComponentCreator(child) && nestable.has(child.component))
        return collect(() => child.props.children);
      config.onStrayChild?.(child);
      return [];
    });
  }

  function linear(parts: TPart[]): Children {
    return parts.reduce<Children>((sofar, part, i) => {
      const expression =
        i === 0 ? config.getBase(part) : [sofar, config.formatPart(part, parts[i - 1], false)];
      return config.wrapPartResult?.(expression, part, i, i === parts.length - 1) ?? expression;
    }, undefined);
  }

  /** A line may break before the first method that is called, and after each run of calls. */
  function callChain(parts: TPart[]): Children {
    const firstCallee = parts.findIndex(isCall) - 1;
    const [first, ...rest] = parts.map((part, i) => {
      if (i === 0) return config.getBase(part);
      const canBreak = i === firstCallee || (isCall(parts[i - 1]) && !isCall(part));
      return [canBreak && softline, config.formatPart(part, parts[i - 1], true)];
    });
    const headCalls = firstCallee > 0 ? 0 : parts.slice(1).findIndex((part) => !isCall(part));
    const head = headCalls < 0 ? rest.splice(0) : rest.splice(0, headCalls);
    return new Layout("group", [first, head, new Layout("indent", rest)]);
  }

  function Expression(props: { children?: Children }): Children {
    return () => {
      const parts = collect(() => props.children).map((part, i) => {
        const { refkey } = part;
        return config.createDescriptor(
          part,
          part.symbol ?? (refkey && useBinder()?.findSymbol(refkey)),
          i === 0,
        );
      });
      const isChain = parts.filter(isCall).length > 1 && (config.canUseCallChains?.(parts) ?? true);
      return isChain ? callChain(parts) : linear(parts);
    };
  }

  return { Expression, Part, registerOuterComponent: (component) => void nestable.add(component) };
}
