const SOURCE_EXTENSIONS: Record<string, string[]> = {
  js: ["ts", "tsx", "jsx"],
  jsx: ["tsx", "ts"],
  mjs: ["mts"],
};

/** The specifiers of the sources that `./x.js`, `./x.jsx` or `./x.mjs` may stand for, best first. */
export function sourceSpecifiers(specifier: string): string[] {
  const match = /^((?:\.{1,2}\/|\/|file:).*\.)(js|jsx|mjs)([?#].*)?$/.exec(specifier);
  if (!match) return [];
  const [, stem, extension, query = ""] = match;
  return SOURCE_EXTENSIONS[extension].map((candidate) => stem + candidate + query);
}
