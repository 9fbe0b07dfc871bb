/** The path of `to` from the directory of the file `from`. Both are normalized paths of the output, as files have them. */
export function relativePath(from: string, to: string): string {
  let shared = 0;
  for (let i = 0; i < from.length && from[i] === to[i]; i++) if (from[i] === "/") shared = i + 1;
  let ups = "";
  for (let at = from.indexOf("/", shared); at >= 0; at = from.indexOf("/", at + 1)) ups += "../";
  return ups + to.slice(shared);
}
