import { describeCall } from "../diagnostics/component-stack.js";
import type { Children } from "../elements/children.js";
import type { FileLinks } from "../link/file-links.js";
import type { Call } from "../running/frame.js";
import { finishSession, type RenderOptions, startSession } from "../render/render.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import type { ReferenceNode } from "../references/linked-nodes.js";
import { type RawSpan, spansOf } from "./spans.js";
import type { NameChange, Trace, TracedComponent, TracedSpan, TracedSymbol } from "./trace-types.js";
import { printFileText } from "../print/print-text.js";

function changesOf(symbol: OutputSymbol): NameChange[] {
  const { originalName, canonicalName, wantedName, currentName, renameReason = "clash" } = symbol;
  // A policy may escape keywords itself.
  const recased =
    canonicalName.endsWith("_") && !originalName.endsWith("_") ? canonicalName.slice(0, -1) : canonicalName;
  const steps: NameChange[] = [
    { reason: "policy", from: originalName, to: recased },
    { reason: "keyword", from: recased, to: wantedName },
    { reason: renameReason, from: wantedName, to: currentName },
  ];
  return steps.filter(({ from, to }) => from !== to);
}

class Tables {
  readonly components: TracedComponent[] = [];
  readonly symbols: TracedSymbol[] = [];
  readonly #componentIndexes = new Map<Call, number>();
  readonly #symbolIndexes = new Map<OutputSymbol, number>();

  componentOf(innermost: Call | undefined): number | undefined {
    const indexOf = (call: Call | undefined): number | undefined => call && this.#componentIndexes.get(call);
    const unknown: Call[] = [];
    for (let call = innermost; call && indexOf(call) === undefined; call = call.caller) unknown.push(call);
    for (const call of unknown.reverse()) {
      this.#componentIndexes.set(call, this.components.length);
      this.components.push({ ...describeCall(call), parent: indexOf(call.caller) });
    }
    return indexOf(innermost);
  }

  symbolOf(symbol: OutputSymbol): number {
    const index =
      this.#symbolIndexes.get(symbol) ??
      this.symbols.push({
        name: symbol.currentName,
        changes: changesOf(symbol),
        component: symbol.file && this.componentOf(symbol.call),
        declaration: undefined,
      }) - 1;
    this.#symbolIndexes.set(symbol, index);
    return index;
  }
}

function aliasOf({ head }: ReferenceNode): NameChange | undefined {
  return head?.isAlias ? changesOf(head).at(-1) : undefined;
}

function traceSpan(tables: Tables, { path }: FileLinks, { start, end, origin, leaf }: RawSpan): TracedSpan {
  const span: TracedSpan = { start, end, component: tables.componentOf(origin) };
  if (leaf?.kind === "name") {
    span.symbol = tables.symbolOf(leaf.symbol);
    tables.symbols[span.symbol].declaration ??= { path, start };
  } else if (leaf?.target) {
    const alias = aliasOf(leaf);
    Object.assign(span, { symbol: tables.symbolOf(leaf.target), isReference: true }, alias && { alias });
  }
  return span;
}

/** Renders a tree and records where each piece of its text came from. Errors in the tree are reported, not thrown. */
export async function renderTraced(
  children: Children,
  options: Omit<RenderOptions, "errors"> = {},
): Promise<Trace> {
  const session = startSession(children, { ...options, traced: true });
  const linked = await session.settleAsync(options);
  const output = finishSession(session, linked, { ...options, errors: "report" });
  const tables = new Tables();
  const files = linked.files.flatMap((file) => {
    const { node, path } = file;
    if (!node) return [];
    const spans = spansOf(node, options).map((span) => traceSpan(tables, file, span));
    const renamedExports = file.exports
      .filter(({ name, request }) => name !== request.name)
      .map(({ symbol, name, request, reason }) => ({
        symbol: tables.symbolOf(symbol),
        change: { reason, from: request.name, to: name },
      }));
    return { path, contents: printFileText(node, options), spans, renamedExports };
  });
  return { output, files, components: tables.components, symbols: tables.symbols };
}
