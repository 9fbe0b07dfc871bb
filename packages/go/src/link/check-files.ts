// What Go forbids across files: packages that import each other, and types and values that lead to themselves.
import { emitDiagnostic, type LinkedFile, type LoadTimeReference, type OutputSymbol } from "@pewter-js/core";
import { GoSymbol } from "../symbols/go-symbol.js";
import { FileScope, packageOf } from "../symbols/scopes.js";
import { checkCapture } from "./check-capture.js";
import { cyclesOf, cyclicEdges, type Edge } from "./cycles.js";
import { usesOf } from "./uses.js";

const report = (message: string): void => void emitDiagnostic({ severity: "error", message });

function checkPackageNames(files: readonly LinkedFile[]): void {
  const firsts = new Map<string, { name: string; path: string }>();
  for (const { context, path } of files) {
    const home = packageOf(context);
    if (!home || (context?.scope instanceof FileScope && context.scope.hasConstraint)) continue;
    const name = path.endsWith("_test.go") ? home.packageName.replace(/_test$/, "") : home.packageName;
    const first = firsts.get(home.directory) ?? { name, path };
    firsts.set(home.directory, first);
    if (first.name !== name)
      report(
        `${first.path} is in the package ${first.name} and ${path} in ${name}, but a directory holds one package.\n` +
          "Give the name to a <SourceDirectory> of @pewter-js/go around both, or move one.",
      );
  }
}

function checkImports(files: readonly LinkedFile[]): void {
  const edges = files.flatMap((file) =>
    Array.from(usesOf(file).packages ?? [], ([to, symbol]) => ({
      from: packageOf(file.context),
      to,
      file,
      symbol,
    })),
  );
  for (const cycle of cyclesOf(edges)) {
    const steps = cycle.map(
      ({ file, to, symbol }) => `\n- ${file.path} imports ${to.importPath} for ${symbol.name}`,
    );
    report(
      `Go packages may not import each other, and these do:${steps.join("")}\n` +
        "Move what they share into a package of its own, or join them.",
    );
  }
}

/** What may stand before a type on its line, if that type is held by value: names, `=` and the lengths of arrays. */
const BY_VALUE = /^\s*(?:type\s+)?(?:[\p{L}\d_]+(?:\[.*\])?(?:, [\p{L}\d_]+)*\s+)?(?:=\s*)?(?:\[[^\]]+\])*$/u;

/** Whether the printed declaration holds the type itself, and not a pointer to it, a slice of it or the like. */
function isHeldByValue(file: LinkedFile, reference: LoadTimeReference): boolean {
  const text = file.flatText();
  let end = reference.range()?.start;
  if (end === undefined) return false;
  for (let depth = 0, isFirst = true; end > 0; isFirst = false) {
    const start: number = text.lastIndexOf("\n", end - 1) + 1;
    const line = text.slice(start, end);
    end = start - 1;
    if (/^\s*\/\//.test(line)) continue;
    const opener = isFirst ? line : /^(.*)(?:struct|interface) \{\s*$/.exec(line)?.[1];
    if (opener !== undefined && (isFirst || depth-- === 0)) {
      if (!BY_VALUE.test(opener) || /\bchan\s+$/.test(opener)) return false;
      if (/^\s*type\b/.test(opener)) return true;
      depth = 0;
    } else if (/^\s*type \(/.test(line)) return true;
    if (/^\s*\}/.test(line)) depth++;
  }
  return false;
}

function checkTypes(files: readonly LinkedFile[]): void {
  const mentions = files.flatMap((file) =>
    packageOf(file.context)
      ? file.loadTimeReferences.map((each) => ({
          from: each.dependent,
          to: each.declaration,
          file,
          reference: each,
        }))
      : [],
  );
  // Reading the text prints the file, so that is left until a cycle is in sight.
  const holds = cyclicEdges(mentions).filter(({ file, reference }) => isHeldByValue(file, reference));
  const ofAliases = cyclesOf(
    mentions.filter(({ from }) => from instanceof GoSymbol && from.kind === "alias"),
  );
  for (const cycle of ofAliases.length > 0 ? ofAliases : cyclesOf(holds)) {
    const { from: first, reference } = cycle[0];
    const steps = cycle.map(({ from, to, file }) => `\n- ${from.name} holds ${to.name}, in ${file.path}`);
    const [fault, fix] =
      ofAliases.length > 0
        ? ["is an alias that names itself", "Take `alias` off one of these."]
        : first instanceof GoSymbol && first.isInterface
          ? ["embeds itself", "Remove one of these."]
          : ["contains itself, so it would have no size", "Make one of these a pointer."];
    reference.report(`The type ${first.name} ${fault}:${steps.join("")}\n${fix}`, "error");
  }
}

/** Functions may call each other, but a variable's value cannot lead back to it. */
function checkInitialization(files: readonly LinkedFile[]): void {
  const isOfVariable = ({ from }: Edge<OutputSymbol>): boolean => from instanceof GoSymbol && from.isVariable;
  const needs = files.flatMap((file) => usesOf(file).needs ?? []);
  const ofVariables = needs.filter(isOfVariable);
  if (ofVariables.length === 0) return;
  // A cycle is shown from the first edge of its group.
  for (const cycle of cyclesOf([...ofVariables, ...needs.filter((need) => !isOfVariable(need))])) {
    if (!isOfVariable(cycle[0])) continue;
    const steps = cycle.map(({ from, to }) => `\n- ${from.name} refers to ${to.name}, in ${from.file?.path}`);
    report(
      `The value of ${cycle[0].from.name} depends on itself, so Go cannot initialize it:${steps.join("")}\n` +
        "Declare it with only a type, and assign to it in a function `init`.",
    );
  }
}

/** Reports what would keep the Go files among `files` from building together. */
export function checkFiles(files: readonly LinkedFile[]): void {
  checkPackageNames(files.filter(({ context }) => !context?.isExcerpt));
  checkImports(files);
  checkTypes(files);
  checkInitialization(files);
  checkCapture(files);
}
