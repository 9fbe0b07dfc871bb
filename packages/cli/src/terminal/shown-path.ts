import { isAbsolute, relative, sep } from "node:path";

/** A path as the user would type it: from the working directory, unless that is the long way round. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path) || ".";
  return (isAbsolute(path) && near.length > path.length ? path : near).replaceAll(sep, "/");
}
