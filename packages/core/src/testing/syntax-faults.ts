import { checkSyntax, formatSyntaxProblem } from "../output/check-syntax.js";
import { formatStack, shownStack } from "../diagnostics/component-stack.js";
import type { LinkResult } from "../link/link.js";
import { printFile } from "../render/print-output.js";
import { spansOf } from "../trace/spans.js";
import type { ContentOutputFile, PrintTreeOptions } from "../output/output-types.js";
import { commentSyntaxOf } from "../regions/comment-syntax.js";
import { splitKeeps } from "../regions/keeps.js";
import { MarkerError } from "../regions/markers.js";

/** A run refuses a file whose keeps it could not read back. */
function markerFaultsOf({ path, contents, comments }: ContentOutputFile): string[] {
  try {
    splitKeeps(contents, comments ?? commentSyntaxOf(path));
    return [];
  } catch (error) {
    if (error instanceof MarkerError) return [error.in(path)];
    throw error;
  }
}

/** A message for each place in a traced tree's files that does not parse, with the components that wrote it. */
export function syntaxFaultsOf({ files }: LinkResult, options: PrintTreeOptions): string[] {
  return files.flatMap((file) => {
    const { node } = file;
    if (!node || node.context.isExcerpt) return [];
    const printed = printFile(node, file, options);
    const faults = checkSyntax([printed]).map((problem) => {
      const span = spansOf(node, options).findLast(({ start }) => start <= problem.offset);
      return formatSyntaxProblem(problem) + formatStack(shownStack(span?.origin ?? node.call));
    });
    return [...faults, ...markerFaultsOf(printed)];
  });
}
