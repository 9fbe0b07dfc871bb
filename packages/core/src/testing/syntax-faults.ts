import { checkSyntax, formatSyntaxProblem } from "../output/check-syntax.js";
import { formatStack, shownStack } from "../diagnostics/component-stack.js";
import type { LinkResult } from "../link/link.js";
import { printFile } from "../render/print-output.js";
import { spansOf } from "../trace/spans.js";
import type { PrintTreeOptions } from "../output/output-types.js";

/** A message for each place in a traced tree's files that does not parse, with the components that wrote it. */
export function syntaxFaultsOf({ files }: LinkResult, options: PrintTreeOptions): string[] {
  return files.flatMap((file) => {
    const { node } = file;
    if (!node) return [];
    return checkSyntax([printFile(node, file, options)]).map((problem) => {
      const span = spansOf(node, options).findLast(({ start }) => start <= problem.offset);
      return formatSyntaxProblem(problem) + formatStack(shownStack(span?.origin ?? node.call));
    });
  });
}
