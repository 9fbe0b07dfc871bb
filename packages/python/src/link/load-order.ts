// Refuses what would fail while a module loads, and quotes the type aliases that would.
import { emitDiagnostic, type LinkedFile, type LoadTimeReference, type OutputSymbol } from "@pewter-js/core";
import { cycleNumbers, perObject, shortestChain } from "@pewter-js/core/language";
import { PythonSymbol } from "../symbols/python-symbol.js";
import { ClassScope } from "../symbols/scopes.js";
import { graphOf, type ModuleGraph } from "./module-graph.js";
import { isNearModels, moduleScopeOf } from "./module-names.js";
import { notesOf } from "./uses.js";

const formOf = (symbol: OutputSymbol): PythonSymbol["form"] =>
  symbol instanceof PythonSymbol ? symbol.form : undefined;

const orderOf = perObject((file: LinkedFile) => new Map(file.symbols.map((each, i) => [each, i])));

/** Where in its file a symbol, or its outermost owner, is declared. */
export function placeOf(symbol: OutputSymbol, file: LinkedFile): number {
  while (symbol.ownerSymbol) symbol = symbol.ownerSymbol;
  return orderOf(file).get(symbol) ?? -1;
}

/** Whether `alias` is an object at run time even if its value is a string. A generic one is not. */
export function mayBeLazy(alias: OutputSymbol, file: LinkedFile): boolean {
  if (formOf(alias) !== "alias" || !isNearModels(file) || file.path.endsWith(".pyi")) return false;
  return !notesOf(file)
    .aliases?.get(alias)
    ?.some((each) => formOf(each) === "type variable");
}

/** Whether the value of a type alias cannot be evaluated where it stands, so that it must be a string. */
export function isQuoted(alias: OutputSymbol, from: LinkedFile): boolean {
  const reached = new Set([alias]);
  for (const each of reached) {
    const file = from.fileOf(each.file) ?? from;
    for (const target of notesOf(file).aliases?.get(each) ?? []) {
      if (
        target.file === each.file
          ? placeOf(target, file) >= placeOf(each, file)
          : graphOf(file).isCyclic(file, target)
      )
        return true;
      if (!mayBeLazy(target, from.fileOf(target.file) ?? from)) reached.add(target);
    }
  }
  return false;
}

/** Where each name is first bound in a module's text. */
function bindingsIn(text: string): Map<string, number> {
  const matches = [...text.matchAll(/^(?:(?:class|def|async def) ([^\s(:]+)|([^\s(:.]+)(?=:| =))/gm)];
  return new Map(matches.reverse().map((match) => [match[1] ?? match[2], match.index]));
}

/** What the reference's line has before it. */
function startOfLine(file: LinkedFile, start: number): string {
  const text = file.flatText();
  return text.slice(text.lastIndexOf("\n", start) + 1, start);
}

/** In the body of a class, a member that is not bound yet would mean the module's name, if there is one. */
function checkMemberOrder(file: LinkedFile, reference: LoadTimeReference): void {
  const { scope, members, precedes, range, report } = reference;
  const member = scope instanceof ClassScope && members.find((each) => each.ownerSymbol === scope.owner);
  if (!member) return;
  const isUnassigned =
    member instanceof PythonSymbol &&
    /^(?:dataclass|pydantic)$/.test(member.traits.fieldOf ?? "") &&
    !member.isAssigned;
  if (!isUnassigned && !precedes(member)) return;
  const fix = isUnassigned
    ? `Give "${member.name}" a default, declared first`
    : `Declare "${member.name}" first`;
  const start = range()?.start;
  if (start === undefined || /\blambda\b/.test(startOfLine(file, start))) return;
  report(
    `${file.path} uses "${member.name}" in the body of ${scope.owner.name}, before it is defined there.\n${fix}, or use it in a method.`,
    "error",
  );
}

/** Reports each use of a name before its definition. */
export function checkOrder(file: LinkedFile): void {
  // A stub never loads.
  if (file.path.endsWith(".pyi")) return;
  const scope = moduleScopeOf(file.context);
  const { aliases, selfNaming } = notesOf(file);
  let bindings: Map<string, number> | undefined;
  for (const reference of file.loadTimeReferences) {
    const { dependent, declaration, scope: from, range, report } = reference;
    if (!aliases?.has(dependent)) checkMemberOrder(file, reference);
    if (declaration.scope !== scope || aliases?.has(dependent)) continue;
    if (from instanceof ClassScope && from.owner === declaration && !selfNaming?.has(declaration)) continue;
    const isLoose = dependent === scope?.statements;
    if (!isLoose && placeOf(declaration, file) < placeOf(dependent, file)) continue;
    const [text, start] = [file.flatText(), range()?.start];
    if (start === undefined) continue;
    const line = startOfLine(file, start);
    if (/\blambda\b/.test(line)) continue;
    // An indented line may be in a function that is written as plain text.
    if (
      isLoose &&
      (/^\s/.test(line) || ((bindings ??= bindingsIn(text)).get(declaration.name) ?? 0) <= start)
    )
      continue;
    const isInside =
      !isLoose && placeOf(declaration, file) === placeOf(dependent, file) && declaration !== dependent;
    const fix = isInside
      ? `Declare what it needs outside "${declaration.name}"`
      : `Declare "${declaration.name}" first`;
    report(
      `${file.path} uses "${declaration.name}" while it loads, before it is defined.\n${fix}, or use it in a function.`,
      "error",
    );
  }
}

/** The modules from `start` to `end`, if loading the one can load the other. */
function chainOf(
  graph: ModuleGraph,
  start: LinkedFile,
  end: LinkedFile,
  next: (file: LinkedFile) => LinkedFile[],
): string[] | undefined {
  const started = graph.packagesOf(start);
  const onward = (file: LinkedFile): LinkedFile[] => next(file).filter((other) => !started.includes(other));
  return shortestChain([start], (file) => file === end, onward)?.map(({ path }) => path);
}

/** Reports a cycle of imports that cannot be put off. */
export function checkCycles(graph: ModuleGraph): void {
  const next = (file: LinkedFile): LinkedFile[] => graph.loadedBy(file, (use) => use.atLoad || use.inField);
  if (!graph.modules.some((file) => notesOf(file).importsAtLoad)) return;
  const cycles = cycleNumbers(graph.modules, next);
  for (const file of graph.modules) {
    const { uses } = notesOf(file);
    // A field's import waits until the end of its module, so only an import at the top can come too early.
    const needed = [...uses].flatMap(([symbol, { atLoad }]) => (atLoad ? symbol : []));
    if (needed.length === 0 || !next(file).some((other) => cycles.get(other) === cycles.get(file))) continue;
    for (const symbol of needed) {
      const target = file.fileOf(symbol.file);
      if (!target) continue;
      const chain =
        chainOf(graph, target, file, next) ??
        (graph.isCyclic(file, symbol) ? throughPackage(graph, file, target, next) : undefined);
      if (!chain) continue;
      const message =
        `${file.path} needs "${symbol.name}" while it loads, but these modules need each other then: ${[file.path, ...chain].join(" → ")}.\n` +
        (chain.some((path) => path.endsWith("__init__.py"))
          ? "Give the package `reexport={false}`, or move what they share to a module of its own."
          : "Move what they share to a module of its own, or put them in one.");
      emitDiagnostic({ severity: "error", message });
      return;
    }
  }
}

/** The same, for a chain that starts in a package of `target` and ends in an import from `file` itself. */
function throughPackage(
  graph: ModuleGraph,
  file: LinkedFile,
  target: LinkedFile,
  next: (file: LinkedFile) => LinkedFile[],
): string[] | undefined {
  const own = graph.packagesOf(file);
  const inits = graph.packagesOf(target).filter((init) => init !== file && !own.includes(init));
  const onward = (from: LinkedFile): LinkedFile[] => next(from).filter((other) => !own.includes(other));
  return inits.map((init) => chainOf(graph, init, file, onward)).find((chain) => chain);
}
