import type { Children } from "../elements/children.js";
import { enclose } from "../elements/primitives.js";
import { isRefkeyable } from "../keys/refkey.js";

const PARENTHESES = ["(", ")"] as const;

/**
 * `children`, in parentheses if their printed text binds too loosely for their place. So it makes no difference whether
 * a component wrote that text or a user did. A lone reference needs none.
 */
export function parenthesizedIf(isLoose: (text: string) => boolean, children: Children): Children {
  if (isRefkeyable(children)) return children;
  if (typeof children === "string") return isLoose(children) ? `(${children})` : children;
  return enclose(children, ({ text }) => (isLoose(text) ? PARENTHESES : undefined));
}
