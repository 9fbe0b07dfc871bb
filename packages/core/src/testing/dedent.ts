/** Drops a first and a last line that are blank, and takes the first line's indentation off every line. */
export function dedent(text: string): string {
  const lines = text.replace(/^\r?\n|\r?\n[ \t]*$/g, "").split(/\r?\n/);
  const [indentation = ""] = /^[ \t]*/.exec(lines[0]) ?? [];
  return lines
    .map((line) => (line.startsWith(indentation) ? line.slice(indentation.length) : line))
    .join("\n");
}

/** `dedent`, as a template tag. */
export function d(template: TemplateStringsArray, ...values: unknown[]): string {
  return dedent(String.raw({ raw: template }, ...values.map((value) => value ?? "")));
}
