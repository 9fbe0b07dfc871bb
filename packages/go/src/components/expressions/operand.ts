import type { Children } from "@pewter-js/core";
import { parenthesizedIf } from "@pewter-js/core/language";
import { bindingOf, tokenize } from "../../text/tokens.js";

const isLoose = (text: string, least: number): boolean =>
  !/^[A-Za-z_][\w.]*$/.test(text) && bindingOf(tokenize(text)) < least;

/** `children`, in parentheses if they bind less tightly than `least`. */
export function operand(children: Children, least: number): Children {
  return parenthesizedIf((text) => isLoose(text, least), children);
}
