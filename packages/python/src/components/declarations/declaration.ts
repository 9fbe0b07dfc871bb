import { type Children, Declaration as CoreDeclaration } from "@pewter-js/core";
import type { Named } from "@pewter-js/core/language";
import type { PythonElements } from "../../names/name-policy.js";
import { declare } from "../../symbols/declare.js";
import { secondName } from "../layout.js";

/** The props of `Declaration`. */
export interface DeclarationProps extends Named {
  /** What the name policy takes it for. Without this, the policy does not apply. */
  nameKind?: PythonElements;
  /** The code that binds it, with core's `<Name />` for its name. */
  children?: Children;
}

/** Declares a name that your own text binds, so that it is imported and exported like any other. */
export function Declaration(props: DeclarationProps): Children {
  return () => {
    const symbol = declare(props, props.nameKind ?? "variable", { ignoreNamePolicy: !props.nameKind });
    return CoreDeclaration({ symbol, children: [() => props.children, secondName(symbol)] });
  };
}
