// Mistakes that only show when a module is linked or run. Node's words for them give no fix, or a wrong one.

const INSTEAD: Partial<Record<string, string>> = {
  __dirname: "Write import.meta.dirname",
  __filename: "Write import.meta.filename",
  require: 'Write an import, or make one with createRequire(import.meta.url) from "node:module"',
  module: "Write `export default` or `export const`",
  exports: "Write `export default` or `export const`",
};

function advised({ name, message, stack = "" }: Error): string | undefined {
  const [, global = ""] = /^(\w+) is not defined/.exec(message) ?? [];
  if (name === "ReferenceError" && INSTEAD[global])
    return `${global} is not defined, since Pewter loads this file as an ES module.\n${INSTEAD[global]}, or name the file .cts to make it CommonJS.`;
  // From Node 22 on, this stands for any of them in a module that has a top-level `await`.
  if (name === "ReferenceError" && message.startsWith("Cannot determine intended module format"))
    return "Pewter loads this file as an ES module, which has no require, module, exports or __dirname.\nWrite an import, an export or import.meta.dirname.";
  if (name !== "SyntaxError") return undefined;
  const [, from, missing] =
    /^The requested module '(.*)' does not provide an export named '(.*)'$/.exec(message) ?? [];
  // Node starts such a stack with the place of the import.
  if (missing && /^.*\.(?:[cm]?ts|tsx):\d+$/im.test(stack.split("\n", 1)[0]))
    return `${from} exports no value named ${missing}.\nIf it is a type, say so, since each file is compiled alone: \`export type { ${missing} }\` or \`import type { ${missing} }\`.`;
  if (message === "Unexpected token '<'")
    return `${message}.\nIf this is JSX, name the file .tsx or .jsx: only those are compiled as JSX.`;
  return undefined;
}

/** Rewords an error of loading, in place, so that it says what to change. Any other is left as it is. */
export function addAdvice(error: unknown): void {
  const message = error instanceof Error && advised(error);
  if (!message) return;
  const stack = error.stack?.replace(`: ${error.message}`, () => `: ${message}`);
  Object.assign(error, { message, stack });
}
