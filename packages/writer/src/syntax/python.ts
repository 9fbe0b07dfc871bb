import { defuseEncoding, DIRECTIVE, KEYWORDS, quote } from "@pewter-js/python/grammar";
import type { QuoteHelper } from "./quote.js";
import type { Syntax } from "./syntax.js";

/** Python. A file's module is its path, less a leading `src`. */
export const python: Syntax<QuoteHelper> = {
  name: "Python",
  indent: "    ",
  brackets: { "{": "}", "[": "]", "(": ")" },
  emptyBlock: "pass",
  comment: { prefix: "#", escape: defuseEncoding, directives: DIRECTIVE },
  docs: { open: '"""', close: '"""', escape: (text) => text.replace(/\\|"(?=""|"?$)/g, "\\$&") },
  keywords: [...KEYWORDS],
  imports: {
    aliases: true,
    after: /^(?:#!|#.*coding[:=]|from __future__ )/,
    builtins: "Exception bool bytes dict float int len list object print range set str tuple type".split(" "),
    namespaceOf: (path) => path.replace(/^src\/|(?:\/__init__)?\.pyi?$/g, "").replaceAll("/", "."),
    statement: ({ namespace, name, alias }) =>
      `from ${namespace} import ${name}${alias ? ` as ${alias}` : ""}`,
  },
  helpers: { quote: (_w, text) => quote(text) },
};
