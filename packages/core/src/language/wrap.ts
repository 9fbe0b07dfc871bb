/**
 * Breaks a line of a comment at spaces to fit `width`. A word that `neverFirst` matches stays with the one before it,
 * since it would mean something at the start of a line. For children that are not yet text, there is `Prose`.
 */
export function wrapLine(line: string, width: number, neverFirst?: RegExp): string[] {
  if (line.length <= width) return [line];
  const lines: string[] = [];
  let current = "";
  for (const word of line.split(/[ \t]+/)) {
    if (current === "") current = word;
    else if (current.length + word.length < width || neverFirst?.test(word)) current += ` ${word}`;
    else {
      lines.push(current);
      current = word;
    }
  }
  lines.push(current);
  return lines;
}
