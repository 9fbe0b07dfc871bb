/** Breaks a line at spaces to fit `width`, but never before a word that `isBound` to the one before it. */
export function wrap(line: string, width: number, isBound: RegExp): string[] {
  if (line.length <= width) return [line];
  const lines: string[] = [];
  let current = "";
  for (const word of line.split(/[ \t]+/)) {
    if (current === "") current = word;
    else if (current.length + word.length < width || isBound.test(word)) current += ` ${word}`;
    else {
      lines.push(current);
      current = word;
    }
  }
  lines.push(current);
  return lines;
}
