import { type QuoteHelper, quoteWith, unicodeEscape } from "./quote.js";
import type { Syntax } from "./syntax.js";

/** The compiler reads `\u` before it finds comments, unless the backslash is itself escaped. */
const escapeLine = (text: string): string =>
  text.replace(/(\\+)(u?)/g, (all, slashes: string, u: string) =>
    u && slashes.length % 2 ? `\\${all}` : all,
  );

const escapeJavadoc = (text: string): string => text.replaceAll("\\u", "&#92;u").replaceAll("*/", "*&#47;");

const directives = /@formatter:o(?:n|ff)|\bNO(?:SONAR|PMD)\b|CHECKSTYLE[:.]O(?:N|FF)/;

/** Java. A file's package is its directory, less a leading `src` or `src/main/java`. */
export const java: Syntax<QuoteHelper> = {
  name: "Java",
  indent: "    ",
  comment: { prefix: "//", escape: escapeLine, directives },
  docs: {
    open: "/**",
    prefix: " *",
    close: " */",
    escape: escapeJavadoc,
    directives: /(?<=^[ \t*]*)@(?:deprecated|hidden)\b/m,
  },
  keywords: (
    "_ abstract assert boolean break byte case catch char class const continue default do double else enum extends " +
    "false final finally float for goto if implements import instanceof int interface long native new null package " +
    "permits private protected public record return sealed short static strictfp super switch synchronized this throw " +
    "throws transient true try var void volatile while yield"
  ).split(" "),
  imports: {
    after: /^package /,
    builtins: (
      "Boolean Byte Character Class Deprecated Double Enum Error Exception Float Integer Iterable Long Math Number " +
      "Object Override Record Runnable Short String System Thread Void"
    ).split(" "),
    namespaceOf: (path) =>
      path
        .replace(/^(?:.*\/)?src\/\w+\/java\/|^src\//, "")
        .split("/")
        .slice(0, -1)
        .join("."),
    statement: ({ namespace, name }) => `import ${namespace}.${name};`,
    qualify: (namespace, name) => `${namespace}.${name}`,
  },
  helpers: { quote: (_w, text) => quoteWith(text, unicodeEscape) },
};
