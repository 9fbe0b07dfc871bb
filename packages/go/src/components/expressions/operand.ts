import { type Children, enclose, isRefkeyable } from "@pewter-js/core";
import { bindingOf, tokenize } from "../../text/tokens.js";

const isLoose = (text: string, least: number): boolean =>
  !/^[A-Za-z_][\w.]*$/.test(text) && bindingOf(tokenize(text)) < least;

/** `children`, in parentheses if they bind less tightly than `least`. */
export function operand(children: Children, least: number): Children {
  if (isRefkeyable(children)) return children;
  if (typeof children === "string") return isLoose(children, least) ? `(${children})` : children;
  return enclose(children, ({ text }) => (isLoose(text, least) ? ["(", ")"] : undefined));
}
