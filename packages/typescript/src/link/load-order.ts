// Reports what a module needs while it loads, and cannot have yet.
import type { LinkedFile, LoadTimeReference, OutputSymbol } from "@pewter-js/core";
import { areEager, mayBeUsedAsValue } from "../grammar/eager-offsets.js";
import { TSNamespaceScope } from "../symbols/scopes.js";
import { TSOutputSymbol } from "../symbols/ts-symbol.js";
import { LoadGraph } from "./load-graph.js";

/** Whether using it too early is certain to fail. A function is hoisted, unless it is reached through a namespace. */
function mustRunFirst({ declaration, scope }: LoadTimeReference): boolean {
  if (!(declaration instanceof TSOutputSymbol) || declaration.isAmbient || declaration.isHandWritten)
    return false;
  const home = declaration.scope;
  if (home instanceof TSNamespaceScope && !home.contains(scope)) return !declaration.isTypeOnly;
  return /^(?:variable|class|enum|namespace)$/.test(declaration.declaredAs ?? "");
}

/** Those that no text of the user's may put in a function, a condition or a type. */
function certainAmong(file: LinkedFile, suspects: LoadTimeReference[]): LoadTimeReference[] {
  const places = suspects
    .map((reference) => ({ reference, start: -1, end: -1, ...reference.range() }))
    .sort((a, b) => a.start - b.start);
  const verdicts = places.length > 0 ? areEager(file.flatText(), places) : [];
  return places.filter((_, i) => verdicts[i]).map(({ reference }) => reference);
}

function checkWithinFile(file: LinkedFile, references: LoadTimeReference[]): void {
  const order = new Map<OutputSymbol, number>(
    references.length > 0 ? file.symbols.map((symbol, i) => [symbol, i]) : [],
  );
  function isEarly({ declaration, dependent }: LoadTimeReference): boolean {
    if (declaration === dependent && dependent instanceof TSOutputSymbol) {
      // A class's members and decorators may use the class.
      const { declaredAs, heritage } = dependent;
      return (
        declaredAs === "variable" || Boolean(heritage?.bases.some((key) => dependent.refkeys.includes(key)))
      );
    }
    return (order.get(declaration) ?? -1) > (order.get(dependent) ?? Infinity);
  }
  for (const { dependent, declaration, report } of certainAmong(file, references.filter(isEarly))) {
    const start = `${file.path} needs "${declaration.name}" while it loads, for "${dependent.name}"`;
    report(
      declaration === dependent
        ? `${start} itself.\nUse it only inside a function, such as \`() => …\`.`
        : `${start}, but declares it later.\nPut "${declaration.name}" first (<For> has \`dependsOn\`), or use it only inside a function, such as \`() => …\`.`,
      "error",
    );
  }
}

/** The static fields of a class get their values from the top down. */
function checkStaticFields(file: LinkedFile, references: LoadTimeReference[]): void {
  const isEarly = ({ declaration, dependent, members: [field], precedes }: LoadTimeReference): boolean =>
    declaration === dependent &&
    field instanceof TSOutputSymbol &&
    field.isInitializedInOrder &&
    precedes(field);
  for (const {
    declaration,
    members: [field],
    report,
  } of certainAmong(file, references.filter(isEarly)))
    report(
      `${file.path} needs the static field "${field.name}" while it defines ${declaration.name}, but declares it later.\n` +
        `Put "${field.name}" first, or use it only inside a function, such as \`() => …\`.`,
      "error",
    );
}

/** A reference to another module of an import cycle. */
interface Crossing {
  reference: LoadTimeReference;
  file: LinkedFile;
  home: LinkedFile;
}

function reportCrossing(
  graph: LoadGraph,
  { reference, file, home }: Crossing,
  entry: LinkedFile | undefined,
): void {
  const { declaration, dependent, report } = reference;
  const chain = [...graph.chain(entry ?? home, home).slice(0, -1), ...graph.chain(home, file), home];
  report(
    `${file.path} needs "${declaration.name}" while it loads, for "${dependent.name}", but ${home.path} has not run by then ` +
      `if ${(entry ?? home).path} is imported first: ${chain.map(({ path }) => path).join(" → ")}.\n` +
      `Put both in one file, or take the import out of ${home.path}. One that is only for a type can be \`<ts.Reference type>\`.`,
    entry ? "error" : "warning",
  );
}

/** It is an error if a module that someone must start from leads to the crash, and a warning if only another does. */
function checkCycles(files: readonly LinkedFile[], all: Crossing[]): void {
  const graph = new LoadGraph(files);
  const open = new Set<Crossing>();
  const inCycles = all.filter(({ file, home }) => graph.areInCycle(file, home));
  for (const file of new Set(inCycles.map((crossing) => crossing.file))) {
    const own = inCycles.filter((crossing) => crossing.file === file);
    const certain = new Set(
      certainAmong(
        file,
        own.map(({ reference }) => reference),
      ),
    );
    for (const crossing of own) if (certain.has(crossing.reference)) open.add(crossing);
  }
  if (open.size === 0) return;
  // Without `verbatimModuleSyntax`, the compiler drops the import of a class that literal text uses only as a type.
  const certain = new LoadGraph(files, ({ target, local }, file) => {
    const isDoubtful = target instanceof TSOutputSymbol && target.isTypeSymbol && graph.isInCycle(file);
    return !isDoubtful || mayBeUsedAsValue(file.flatText(), local.name);
  });
  for (const entry of certain.entries) {
    if (open.size === 0) return;
    const order = certain.orderFrom(entry);
    for (const crossing of open) {
      if ((order.get(crossing.file) ?? Infinity) > (order.get(crossing.home) ?? -1)) continue;
      reportCrossing(certain, crossing, entry);
      open.delete(crossing);
    }
  }
  for (const crossing of open) reportCrossing(graph, crossing, undefined);
}

export function checkLoadOrder(files: readonly LinkedFile[]): void {
  const crossings: Crossing[] = [];
  for (const file of files) {
    if (file.loadTimeReferences.length === 0) continue;
    const own: LoadTimeReference[] = [];
    for (const reference of file.loadTimeReferences.filter(mustRunFirst)) {
      const home = file.fileOf(reference.declaration.file);
      if (home === file) own.push(reference);
      else if (home) crossings.push({ reference, file, home });
    }
    checkWithinFile(file, own);
    checkStaticFields(file, own);
  }
  if (crossings.length > 0) checkCycles(files, crossings);
}
