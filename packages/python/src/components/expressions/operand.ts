import type { Children } from "@pewter-js/core";
import { parenthesizedIf } from "@pewter-js/core/language";
import { Binding, bindingOf, tokenize } from "../../format/tokens.js";

function isLoose(text: string, least: number): boolean {
  if (/^[A-Za-z_][\w.]*$/.test(text) && text !== "yield") return false;
  const tokens = tokenize(text);
  // In `1.real`, the dot would be the number's.
  return (
    tokens !== undefined &&
    (bindingOf(tokens) < least || (least === Binding.atom && /^\d[\d_.e]*$/.test(text)))
  );
}

/** `children`, in parentheses if they bind less tightly than `least`. */
export function operand(children: Children, least: number): Children {
  return parenthesizedIf((text) => isLoose(text, least), children);
}
