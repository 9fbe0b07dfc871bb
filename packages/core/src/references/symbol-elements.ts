import type { Children, Cursor } from "../elements/children.js";
import { Primitive } from "../elements/children.js";
import { createComponent } from "../elements/component.js";
import { Leaf } from "../elements/primitives.js";
import { TWO_CORES } from "../running/one-core.js";
import { refuse } from "../running/refusal.js";
import { useContext } from "../running/context.js";
import { running } from "../running/frame.js";
import { requireBinder, symbolForRefkey } from "../symbols/scopes/binder.js";
import { SymbolRegistryContext, useScope } from "../symbols/contexts.js";
import { SourceFileContext } from "../symbols/files/file-contexts.js";
import type { Language } from "../symbols/files/language.js";
import { OutputSymbol } from "../symbols/output-symbol.js";
import { isRefkey, isRefkeyable, type Refkeyable, toRefkey } from "../keys/refkey.js";
import { ReferenceNode } from "./linked-nodes.js";
import { emitReferenced } from "./symbol-flow.js";
import { wireKeyOf } from "../symbols/naming/public-names.js";

const BARE_NAME: Language = {
  name: "a name",
  // A binding may still be renamed, but nothing is renamed for this mention of it.
  spell: ({ symbol }) => (symbol.scope ? { head: symbol, space: "none" } : symbol.currentName),
};

const WIRE_NAME: Language = {
  name: "a name",
  spell: ({ symbol }) => wireKeyOf(symbol) ?? symbol.originalName,
};

/**
 * Prints the bare final name of a symbol, or of what a refkey means in any file or language, through `format` if one
 * is given. It imports nothing, and leaves out a member's owner.
 */
export function nameOf(subject: OutputSymbol | Refkeyable, format?: (name: string) => string): Children {
  if (!(subject instanceof OutputSymbol)) return new Reference(subject, BARE_NAME, format);
  return new Leaf({
    kind: "name",
    symbol: subject,
    format,
    isKey: subject.options.propertyKey !== undefined,
  });
}

/** Prints a field's key in data such as JSON, through `format` if one is given. Of anything else, it prints the name that was given. */
export function wireNameOf(refkey: Refkeyable, format?: (name: string) => string): Children {
  return new Reference(refkey, WIRE_NAME, format);
}

type Printer = NonNullable<SourceFileContext["reference"]>;

const trackedPrinters = new WeakMap<Printer, Printer>();

/** A file's `reference` runs again when what its body read has changed, since its symbol may be declared later. */
function trackedVersionOf(print: Printer): Printer {
  let tracked = trackedPrinters.get(print);
  if (!tracked) {
    tracked = (props) => () => print(props);
    trackedPrinters.set(print, Object.defineProperty(tracked, "name", { value: print.name }));
  }
  return tracked;
}

const isQuote = (code: number): boolean => code === 0x22 || code === 0x27;

export function mountReference(
  cursor: Cursor,
  value: Refkeyable,
  ownLanguage?: Language,
  format?: (name: string) => string,
): Children {
  if (!isRefkeyable(value)) refuse(`A reference needs a refkey, but was given ${String(value)}.`);
  const refkey = toRefkey(value);
  if (!isRefkey(refkey))
    refuse(isRefkeyable(refkey) ? TWO_CORES : "A REFKEYABLE method must return a refkey.");
  const file = ownLanguage ? undefined : useContext(SourceFileContext);
  if (file?.reference) return createComponent(trackedVersionOf(file.reference), { refkey });
  if (useContext(SymbolRegistryContext)?.hasTakers && ownLanguage !== BARE_NAME && ownLanguage !== WIRE_NAME)
    emitReferenced(symbolForRefkey(refkey));
  const scope = useScope();
  const language = ownLanguage ?? file?.language ?? scope?.language;
  const position = language?.positionOf?.(refkey);
  const dependent = language?.dependentOf?.();
  const node = new ReferenceNode(refkey, scope, position, dependent, language, requireBinder(), running.call);
  const { out } = cursor;
  const before = out[out.length - 1];
  if (format) node.extras = { format };
  else if (typeof before === "string" && isQuote(before.charCodeAt(before.length - 1)))
    node.extras = { siblings: out };
  out.push(node);
}

class Reference extends Primitive {
  constructor(
    private readonly refkey: Refkeyable,
    private readonly language: Language,
    private readonly format?: (name: string) => string,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    return mountReference(cursor, this.refkey, this.language, this.format);
  }
}

/** A reference that `language` spells, whatever file it is in. A bare refkey uses the file's language. */
export function referenceTo(refkey: Refkeyable, language: Language): Children {
  return new Reference(refkey, language);
}
