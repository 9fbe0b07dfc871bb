import { DIRECTION_MARKS, type QuoteHelper, quoteWith, unicodeEscape } from "./quote.js";
import type { Syntax } from "./syntax.js";

/** A backslash at the end of a line, or the trigraph for one, would join the next line to it. */
const escapeLine = (text: string): string =>
  text
    .replace(DIRECTION_MARKS, (mark) => unicodeEscape(mark.charCodeAt(0)))
    .replace(/(\\|\?\?\/)[ \t]*$/gm, "$1 //");

const escapeBlock = (text: string): string => escapeLine(text.replace(/\*(?=\/)|\/(?=\*)/g, "$& "));

/** As octal bytes of UTF-8, since a hexadecimal escape would swallow the digits after it. */
function escapeCode(code: number): string {
  const bytes = new TextEncoder().encode(String.fromCharCode(code));
  return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}

const directives = /\bNOLINT|IWYU pragma:|(?<=^[ \t]*)(?:clang-format o(?:n|ff)|cppcheck-suppress)/m;

/** C and C++. A name that a header declares includes that header. */
export const c: Syntax<QuoteHelper> = {
  name: "C",
  indent: "    ",
  comment: { prefix: "//", escape: escapeLine, directives },
  docs: { open: "/**", prefix: " *", close: " */", escape: escapeBlock, directives },
  keywords: (
    "alignas alignof and asm auto bool break case catch char class const constexpr continue default delete do double " +
    "else enum explicit export extern false float for friend goto if inline int long mutable namespace new noexcept not " +
    "nullptr operator or private protected public register restrict return short signed sizeof static static_assert " +
    "struct switch template this thread_local throw true try typedef typeid typename typeof union unsigned using " +
    "virtual void volatile while xor"
  ).split(" "),
  imports: {
    after: /^#pragma once/,
    statement({ namespace }) {
      if (/\.(?:c|cc|cpp|cxx)$/.test(namespace)) return "";
      return `#include ${namespace.startsWith("<") ? namespace : `"${namespace.replace(/^\.\//, "")}"`}`;
    },
  },
  helpers: { quote: (_w, text) => quoteWith(text, escapeCode).replace(/\?(?=\?)/g, "?\\") },
};
