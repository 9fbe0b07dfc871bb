import type { NodePath, types as t } from "@babel/core";
import type { FileState } from "./file-state.js";

/** Whether the tag is core's `code`, under any local name. */
function isCode({ node: { tag }, scope }: NodePath<t.TaggedTemplateExpression>): boolean {
  const binding = tag.type === "Identifier" ? scope.getBinding(tag.name)?.path : undefined;
  if (binding?.node.type !== "ImportSpecifier" || binding.parent.type !== "ImportDeclaration") return false;
  const { imported } = binding.node;
  return (
    imported.type === "Identifier" &&
    imported.name === "code" &&
    /^(?:@(?:pewter|alloy)-js\/|pewter-js(?:\/|$))/.test(binding.parent.source.value)
  );
}

/** What may follow a backslash on purpose. Before anything else, JavaScript drops it. */
const ESCAPE = /[\\`$'"{}nrtbfv0xu\r\n]/;

/** Warns of the likes of `\d` in a `code` template, which prints `d`. */
export function warnOfLostBackslashes(state: FileState, path: NodePath<t.TaggedTemplateExpression>): void {
  for (const { value, loc } of isCode(path) ? path.node.quasi.quasis : []) {
    const lost = [...value.raw.matchAll(/\\(.)/gsu)].find(([, next]) => !ESCAPE.test(next));
    if (!lost) continue;
    state.warn(
      (loc?.start.line ?? 1) + value.raw.slice(0, lost.index).split("\n").length - 1,
      `has ${lost[0]} in a \`code\` template, where it prints only ${lost[1]}.\nWrite \\${lost[0]}, or use \`raw\`, which keeps backslashes.`,
    );
  }
}
