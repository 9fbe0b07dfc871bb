// What TypeScript and other tools obey in a comment.

/** Words that are obeyed at the start of a comment's line. */
export const DIRECTIVE =
  /^(?:@ts-(?:expect-error|ignore|nocheck|check)|eslint-(?:disable|enable)|(?:prettier|biome)-ignore)/;

/** `&#64;` is `@` to whatever shows the comment as Markdown, and nothing to the compiler. */
const AT = "&#64;";

/** `--stripInternal` looks for `@internal` anywhere. It is meant as a tag where a line or a sentence starts or ends with it. */
function isMeantAsTag(before: string, after: string): boolean {
  if (/[^\s*]$/.test(before) || /^\S/.test(after)) return false;
  return /(?:^|[\n.!?*]|@\w+)\s*$/.test(before) || /^\s*(?:\n|$|@)/.test(after);
}

/** The text, with no `@internal` that is not meant as a tag, and no directive that starts a later line of it. */
export function defuseComment(text: string, previous: string): string {
  if (previous === "@" && text.startsWith("internal")) return `&#105;${defuseComment(text.slice(1), "")}`;
  if (!text.includes("@")) return text;
  return text
    .replace(/@(?=internal)/g, (at, i: number) =>
      isMeantAsTag(previous + text.slice(0, i), text.slice(i + "@internal".length)) ? at : AT,
    )
    .replace(/(?<=[\r\n\u0085\u2028\u2029][^\S\r\n]*)@(?=ts-(?:expect-error|ignore|nocheck|check))/g, AT);
}

/** A JSDoc comment of one line is obeyed as a line comment is, but a `doc` is never meant so. */
export function defuseOneLineDoc(text: string): string {
  return text.replace(/^([\s/*]*)@(?=ts-(?:expect-error|ignore))/, `$1${AT}`);
}
