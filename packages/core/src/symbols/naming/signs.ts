// Words for the characters that recasing drops, for names that differ in nothing else.

const SIGNS: Record<string, string> = {
  "<=": "lte",
  ">=": "gte",
  "!=": "ne",
  "==": "eq",
  "=": "eq",
  "<": "lt",
  ">": "gt",
  "≤": "lte",
  "≥": "gte",
  "≠": "ne",
  "+": "plus",
  "-": "minus",
  "−": "minus",
  "*": "star",
  "!": "not",
  "?": "question",
  "~": "tilde",
  "^": "caret",
  "&": "and",
  "|": "or",
  "%": "percent",
  "#": "sharp",
  "@": "at",
  "[]": "array",
  "°": "degree",
  $: "dollar",
  "€": "euro",
  "£": "pound",
  "¥": "yen",
};

const PUNCTUATION: Record<string, string> = {
  ...SIGNS,
  "-": "dash",
  _: "underscore",
  ".": "dot",
  ",": "comma",
  ":": "colon",
  ";": "semicolon",
  "/": "slash",
  "\\": "backslash",
  "'": "apostrophe",
  '"': "quote",
  "`": "backtick",
  "(": "paren",
  "[": "bracket",
  "{": "brace",
  ")": "",
  "]": "",
  "}": "",
};

/** A hyphen is a sign at the start or end of a word, and before a digit. */
const SIGN = /[<>!=]=|\[\]|(?<![\p{L}\p{N}])-|-(?![\p{L}])|[*!?&%#@]|(?!`)\p{S}/gu;

/** Anything but letters, digits, spaces and the underscores between words. */
const SIGN_OR_PUNCTUATION = /[<>!=]=|\[\]|(?<=^_*)_|_(?=_*$)|[^\p{L}\p{N}\p{M}\s_]/gu;

const codePointOf = (character: string): string => `u${character.codePointAt(0)?.toString(16)}`;

function inWords(given: string, kept: string, pattern: RegExp, words: Record<string, string>): string {
  const spelled = given.replace(pattern, (sign) =>
    kept.includes(sign) ? sign : ` ${words[sign] ?? codePointOf(sign)} `,
  );
  return spelled === given ? given : spelled.replace(/ +/g, " ").trim();
}

/** `GMT-1` as `GMT minus 1`. A sign that `recased` still has is left as it is. */
export function signsInWords(given: string, recased: string): string {
  return inWords(given, recased, SIGN, SIGNS);
}

/** `a.b` as `a dot b`, with any signs in words too. */
export function punctuationInWords(given: string, recased: string): string {
  const edges = recased.startsWith("_") || recased.endsWith("_") ? "_" : "";
  return inWords(
    signsInWords(given.replaceAll("==", "= ="), recased),
    recased.replaceAll("_", "") + edges,
    SIGN_OR_PUNCTUATION,
    PUNCTUATION,
  );
}
