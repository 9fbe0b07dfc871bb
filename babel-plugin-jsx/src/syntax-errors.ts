// A parser reports where it gave up, which may be far from the `{` or `<` in JSX text that misled it.

/** What Babel's parser adds to its errors. */
interface ParseError extends Error {
  pos?: number;
  reasonCode?: string;
}

/** Each candidate costs a parse. */
const MOST_CANDIDATES = 50;

type Parse = (source: string) => unknown;

/** Only the parser knows what is text: a source that is cut off in text has a fault of its own. */
function isInText(source: string, position: number, parse: Parse): boolean {
  try {
    parse(`${source.slice(0, position)}x`);
    return false;
  } catch (error) {
    return Object(error).reasonCode === "UnterminatedJsxContent";
  }
}

/** Whether something other than a tag comes before this position on its line. */
function followsText(source: string, position: number): boolean {
  return /(?:[^\s>]|=>)[ \t]*$/.test(source.slice(source.lastIndexOf("\n", position) + 1, position));
}

/** Such as the `<string>` of `Array<string>`. */
function isUnclosedTag(source: string, position: number): boolean {
  const [, name] = /^<([\w$.]+)[^/<>]*[<>]/.exec(source.slice(position)) ?? [];
  return name !== undefined && followsText(source, position) && !source.includes(`</${name}>`, position);
}

/** The position of the character that was meant as text, if the error looks like the work of one. */
function culpritOf(
  { pos = 0, reasonCode = "" }: ParseError,
  source: string,
  parse: Parse,
): number | undefined {
  const isUnbalanced = /^(?:MissingClosingTag|UnterminatedJsxContent)/.test(reasonCode);
  const position = Array.from(source.slice(0, pos).matchAll(/[{<]/g), ({ index }) => index)
    .filter((at) => !isUnbalanced || isUnclosedTag(source, at))
    .slice(-MOST_CANDIDATES)
    .findLast((at) => isInText(source, at, parse));
  if (position === undefined || source.startsWith("</", position)) return undefined;
  // A real tag starts with its name, and the fault in a real expression is mostly deeper inside.
  const looksMeant = source[position] === "<" ? /^<[\p{L}_$>]/u : /=>|[?&|]/;
  return followsText(source, position) || !looksMeant.test(source.slice(position, pos + 1))
    ? position
    : undefined;
}

/** Parses a file. An error that comes from code typed as JSX text says so. */
export function parseWithAdvice(source: string, parse: Parse): unknown {
  try {
    return parse(source);
  } catch (error) {
    const position = error instanceof SyntaxError ? culpritOf(error, source, parse) : undefined;
    if (error instanceof Error && position !== undefined) {
      const line = source.slice(0, position).split("\n").length;
      const starts = source[position] === "{" ? "an expression" : "a tag";
      error.message +=
        `\nThe ${source[position]} on line ${line} is in JSX text, where it starts ${starts}.` +
        "\nTo print it, use a `code` template: {code`if (a < b) { … }`}.";
    }
    throw error;
  }
}
