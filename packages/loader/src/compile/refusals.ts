// Babel tells its users to change their Babel configuration. The loader reads none, so that cannot help.

const REWORDINGS: [babel: RegExp, ours: string][] = [
  [
    /`import (\S+) = require\(\.\.\.\);` is only supported[^]*?Babel config\./,
    '`import $1 = require(…)` is CommonJS, and Pewter loads this file as an ES module.\nWrite `import $1 from "…"`, or name the file .cts.',
  ],
  [
    /`export = [^]*?Babel config\./,
    "`export =` is CommonJS, and Pewter loads this file as an ES module.\nWrite `export default`, or name the file .cts.",
  ],
  [
    /Namespaces exporting non-const are not supported by Babel.*/,
    "Pewter cannot compile a namespace that exports a `let` or a `var`.\nMake it a `const`, or move it to a module.",
  ],
  [
    /Support for the experimental syntax '(\w+)' isn't currently enabled (\(\d+:\d+\)):/,
    "Pewter cannot compile the proposed syntax $1. $2\nWrite it in standard JavaScript or TypeScript.",
  ],
  [
    /This experimental syntax requires enabling .*?"(\w+)".*(\(\d+:\d+\))/,
    "Pewter cannot compile the proposed syntax $1. $2\nWrite it in standard JavaScript or TypeScript.",
  ],
  [/\n\nAdd @babel\/[^]*|\n\nIf you already added the plugin[^]*/, ""],
  [
    /Decorators cannot be used to decorate parameters\..*/,
    '$&\nSet "experimentalDecorators": true in tsconfig.json, for the older decorators that can.',
  ],
];

/** A tag that is closed. In a file that has no JSX, the parser takes its start for a cast. */
const LOOKS_LIKE_JSX = /<\/[\w.]*>|<[A-Z][^<>]*\/>/;

/** An error of compiling, in Pewter's terms, and without Babel's own stack. */
export function reworded(error: unknown, filename: string, source: string): unknown {
  if (!(error instanceof Error) || !/^BABEL_(?:PARSE|TRANSFORM)_ERROR$/.test(Object(error).code))
    return error;
  let message = REWORDINGS.reduce((text, [babel, ours]) => text.replace(babel, ours), error.message);
  if (/\.[cm]?ts$/i.test(filename) && Object(error).loc && LOOKS_LIKE_JSX.test(source))
    message = message.replace(/$/m, "\nIf this is JSX, name the file .tsx: a .ts file cannot have any.");
  const { code, loc } = Object(error);
  return Object.assign(new SyntaxError(message), { code, loc, stack: `SyntaxError: ${message}` });
}
