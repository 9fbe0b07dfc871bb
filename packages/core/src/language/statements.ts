import type { Children } from "../elements/children.js";
import { endOfLine, freshLine } from "../elements/primitives.js";
import { provideContext } from "../running/context.js";
import { ScopeContext } from "../symbols/contexts.js";
import type { OutputScope } from "../symbols/scopes/output-scope.js";

export { endOfLine };

/** `content`, on lines of its own. */
export function statement(content: Children): Children {
  return [freshLine, content, endOfLine];
}

/** `children`, which declare their names in `scope`. */
export function within(scope: OutputScope, children: Children): Children {
  return () => {
    provideContext(ScopeContext, scope);
    return children;
  };
}
