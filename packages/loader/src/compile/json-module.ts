/** A JSON file as an ES module: its value is the default export, and each key of an object is a named one. */
export function jsonModule(text: string, path: string): string {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(`${path} is not JSON: ${Object(cause).message}`, { cause });
  }
  const keys = typeof value === "object" && value !== null && !Array.isArray(value) ? Object.keys(value) : [];
  // Node hands an export named `module.exports` to `require`, and half a surrogate pair can name none.
  const named = keys
    .filter((key) => !/^(?:default|module\.exports)$|\p{Surrogate}/u.test(key))
    .map((key) => JSON.stringify(key))
    .map((key, i) => `const _${i} = data[${key}]; export { _${i} as ${key} };`);
  return [`const data = JSON.parse(${JSON.stringify(text)});`, "export default data;", ...named].join("\n");
}
