import { type Children, Primitive } from "../elements/children.js";
import { endOfLine, freshLine } from "../elements/primitives.js";
import { type ContextKey, provideContext } from "../running/context.js";
import { ScopeContext } from "../symbols/contexts.js";
import type { OutputScope } from "../symbols/scopes/output-scope.js";

export { endOfLine };

/** `content`, on lines of its own. */
export function statement(content: Children): Children {
  return [freshLine, content, endOfLine];
}

class Providing<T> extends Primitive {
  constructor(
    private readonly context: ContextKey<T>,
    private readonly value: T | undefined,
    private readonly children: Children,
  ) {
    super();
  }

  override mount(): Children {
    provideContext(this.context, this.value);
    return this.children;
  }
}

/** `children`, with `value` for `context`. Text has no need of one. */
export function providing<T>(context: ContextKey<T>, value: T | undefined, children: Children): Children {
  return typeof children === "string" || children === undefined
    ? children
    : new Providing(context, value, children);
}

/** `children`, which declare their names in `scope`. */
export function within(scope: OutputScope, children: Children): Children {
  return providing(ScopeContext, scope, children);
}
