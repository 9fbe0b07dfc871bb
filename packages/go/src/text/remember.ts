/** Enough for the names and descriptions that a large schema repeats, and little memory for a process that lives long. */
const MOST = 10_000;

/** `convert`, with its recent results kept. */
export function remembering(convert: (text: string) => string): (text: string) => string {
  const results = new Map<string, string>();
  return (text) => {
    let result = results.get(text);
    if (result !== undefined) return result;
    if (results.size >= MOST) results.clear();
    results.set(text, (result = convert(text)));
    return result;
  };
}
