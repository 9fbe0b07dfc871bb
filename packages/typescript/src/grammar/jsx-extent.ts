import jsTokens from "js-tokens";

/** The length of the JSX element that `code` starts with, or 0 if it starts with none. */
export function jsxLength(code: string): number {
  let [length, depth, isClosing] = [0, 0, false];
  for (const { type, value } of jsTokens(code, { jsx: true })) {
    if (type === "JSXInvalid" || (length === 0 && type !== "JSXPunctuator")) return 0;
    length += value.length;
    if (type !== "JSXPunctuator") continue;
    if (value === "<") depth++;
    // The `<` of a closing tag has been counted as an opening one.
    else if (value === "/") [depth, isClosing] = [depth - (code[length - 2] === "<" ? 2 : 1), true];
    else if (value === ">" && isClosing && depth === 0) return length;
  }
  return 0;
}
