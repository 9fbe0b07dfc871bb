import { type QuoteHelper, quoteWith, unicodeEscape } from "./quote.js";
import type { Syntax } from "./syntax.js";

/** Most of these are also found after a second number sign. */
const directives =
  /(?<=(?:^|#)[ \t]*)(?:(?:type|pyright|mypy|pylint|ruff|flake8|fmt|isort|pragma):|noqa\b|nosec\b)/im;

/** Python. A file's module is its path, less a leading `src`. */
export const python: Syntax<QuoteHelper> = {
  name: "Python",
  indent: "    ",
  brackets: { "{": "}", "[": "]", "(": ")" },
  emptyBlock: "pass",
  // Near the top of a file, `coding: x` in a comment sets the file's encoding.
  comment: { prefix: "#", escape: (text) => text.replace(/coding(?=[:=])/g, "coding "), directives },
  docs: { open: '"""', close: '"""', escape: (text) => text.replace(/\\|"(?=""|"?$)/g, "\\$&") },
  keywords: (
    "False None True and as assert async await break class continue def del elif else except finally for from global " +
    "if import in is lambda nonlocal not or pass raise return try while with yield"
  ).split(" "),
  imports: {
    aliases: true,
    after: /^(?:#!|#.*coding[:=]|from __future__ )/,
    builtins: "Exception bool bytes dict float int len list object print range set str tuple type".split(" "),
    namespaceOf: (path) => path.replace(/^src\/|(?:\/__init__)?\.pyi?$/g, "").replaceAll("/", "."),
    statement: ({ namespace, name, alias }) =>
      `from ${namespace} import ${name}${alias ? ` as ${alias}` : ""}`,
  },
  helpers: { quote: (_w, text) => quoteWith(text, unicodeEscape) },
};
