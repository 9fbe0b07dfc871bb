import { shallowReactive, toRaw } from "@vue/reactivity";
import { For } from "../components/lists/for.js";
import { Output } from "../components/files/source-directory.js";
import { Declaration } from "../components/symbols/declaration.js";
import { refuse } from "../running/refusal.js";
import type { Children } from "../elements/children.js";
import { type ComponentDefinition, createComponent } from "../elements/component.js";
import type { NameConflictResolver } from "../symbols/scopes/binder.js";
import type { NamePolicy } from "../symbols/naming/name-policy.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { type Namekey, namekey } from "../keys/refkey.js";

/** A file to test a language's components in. */
export interface TestWrapper {
  /** An `Output` with one file, which holds the children. */
  Wrapper: ComponentDefinition<{ children?: Children }>;
  /** A namekey that `Wrapper` declares without printing it. */
  defkey(name: string): Namekey;
}

/** How `createTestWrapper` makes a language's file and symbols. */
export interface TestWrapperOptions<TScope> {
  /** The file's path. */
  filePath: string;
  /** The language's file component. */
  SourceFile: ComponentDefinition<{ path: string; children: Children }>;
  /** Gets the file's scope. */
  useScope(): TScope | undefined;
  /** Makes the symbol for a `defkey`. */
  makeSymbol(key: Namekey, scope: TScope): OutputSymbol;
  /** Given to `Output`. */
  namePolicy?: NamePolicy<string>;
  /** Given to `Output`. */
  nameConflictResolver?: NameConflictResolver;
}

/** Creates a file to test a language's components in, with symbols that they can refer to. */
export function createTestWrapper<TScope>(options: TestWrapperOptions<TScope>): TestWrapper {
  const { filePath: path, SourceFile, namePolicy, nameConflictResolver } = options;
  const keys = shallowReactive(new Map<string, Namekey>());

  function declareKeys(): Children {
    const scope = options.useScope() ?? refuse(`${path} has no scope to declare the test's symbols in.`);
    return For({ each: keys, children: (_, key) => Declaration({ symbol: options.makeSymbol(key, scope) }) });
  }

  return {
    Wrapper(props) {
      const file = createComponent(SourceFile, {
        path,
        children: [createComponent(declareKeys, {}), () => props.children],
      });
      return Output({ namePolicy, nameConflictResolver, children: file });
    },
    defkey(name) {
      const key = toRaw(keys).get(name) ?? namekey(name);
      keys.set(name, key);
      return key;
    },
  };
}
