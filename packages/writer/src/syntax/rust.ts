import { DIRECTION_MARKS, type QuoteHelper, quoteWith } from "./quote.js";
import type { Syntax } from "./syntax.js";

/** A Rust string cannot hold half a surrogate pair. */
const escapeCode = (code: number): string => `\\u{${(code >> 11 === 0x1b ? 0xfffd : code).toString(16)}}`;

const escape = (text: string): string =>
  text.replace(DIRECTION_MARKS, (mark) => escapeCode(mark.charCodeAt(0)));

/** Rust. A file's module is its path below `src`. */
export const rust: Syntax<QuoteHelper> = {
  name: "Rust",
  indent: "    ",
  // Block comments nest, so that text could open one as well as close one. Line comments are safe from both.
  comment: { prefix: "//", escape },
  docs: { prefix: "///", escape },
  keywords: (
    "_ Self abstract as async await become box break const continue crate do dyn else enum extern false final fn for " +
    "gen if impl in let loop macro match mod move mut override priv pub ref return self static struct super trait true " +
    "try type typeof unsafe unsized use virtual where while yield"
  ).split(" "),
  imports: {
    aliases: true,
    after: /^(?:#!|\/\/!)/,
    builtins: "Box Clone Copy Default Err From Into Iterator None Ok Option Result Some String Vec".split(
      " ",
    ),
    namespaceOf(path) {
      const module = path.replace(/^(?:.*\/)?src\//, "").replace(/^(?:lib|main)\.rs$|\/mod\.rs$|\.rs$/, "");
      return module === "" ? "crate" : `crate::${module.replaceAll("/", "::")}`;
    },
    statement: ({ namespace, name, alias }) => `use ${namespace}::${name}${alias ? ` as ${alias}` : ""};`,
    qualify: (namespace, name) => `${namespace}::${name}`,
  },
  helpers: { quote: (_w, text) => quoteWith(text, escapeCode) },
};
