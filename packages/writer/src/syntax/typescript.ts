import { type QuoteHelper, quoteWith, unicodeEscape } from "./quote.js";
import type { Syntax } from "./syntax.js";

/** The compiler finds `@internal` anywhere in a comment, even in an address. */
const directives =
  /@internal|@jsx(?:Frag|ImportSource|Runtime)?\b|[@#]__(?:PURE|NO_SIDE_EFFECTS)__|(?<=^[\s/*]*)(?:@ts-(?:expect-error|ignore|nocheck|check)|eslint-(?:dis|en)able|(?:prettier|biome)-ignore|(?:istanbul|[cv]8) ignore|[#@] source(?:Mapping)?URL=)/m;

/** TypeScript and JavaScript. */
export const typescript: Syntax<QuoteHelper> = {
  name: "TypeScript",
  comment: { prefix: "//", directives },
  docs: {
    open: "/**",
    prefix: " *",
    close: " */",
    escape: (text) => text.replaceAll("*/", "*\\/"),
    directives,
  },
  keywords: (
    "any arguments await bigint boolean break case catch class const continue debugger default delete do else enum " +
    "eval export extends false finally for function if implements import in instanceof interface let never new null " +
    "number object package private protected public return static string super switch symbol this throw true try " +
    "typeof undefined unknown var void while with yield"
  ).split(" "),
  imports: {
    aliases: true,
    after: /^(?:#!|\/\/\/ <reference |["']use \w+["'])/,
    builtins: "Array Date Error Map Object Partial Promise Record Request Response Set String URL".split(" "),
    statement({ namespace, name, alias }) {
      const module = namespace.replace(/^(\..*\.[cm]?)tsx?$/, "$1js");
      return `import { ${alias ? `${name} as ${alias}` : name} } from ${JSON.stringify(module)};`;
    },
  },
  helpers: { quote: (_w, text) => quoteWith(text, unicodeEscape) },
};
