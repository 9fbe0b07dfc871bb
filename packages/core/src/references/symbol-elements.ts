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
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { isRefkey, isRefkeyable, type Refkeyable, toRefkey } from "../keys/refkey.js";
import { ReferenceNode } from "./linked-nodes.js";
import { emitReferenced } from "./symbol-flow.js";

/** Prints the final name of `symbol`, through `format` if one is given. It costs no subscription. */
export function nameOf(symbol: OutputSymbol, format?: (name: string) => string): Children {
  return new Leaf({ kind: "name", symbol, format, isKey: symbol.options.propertyKey !== undefined });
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

export function mountReference(cursor: Cursor, value: Refkeyable, ownLanguage?: Language): Children {
  if (!isRefkeyable(value)) refuse(`A reference needs a refkey, but was given ${String(value)}.`);
  const refkey = toRefkey(value);
  if (!isRefkey(refkey))
    refuse(isRefkeyable(refkey) ? TWO_CORES : "A REFKEYABLE method must return a refkey.");
  const file = ownLanguage ? undefined : useContext(SourceFileContext);
  if (file?.reference) return createComponent(trackedVersionOf(file.reference), { refkey });
  if (useContext(SymbolRegistryContext)?.hasTakers) emitReferenced(symbolForRefkey(refkey));
  const scope = useScope();
  const language = ownLanguage ?? file?.language ?? scope?.language;
  const position = language?.positionOf?.(refkey);
  const dependent = language?.dependentOf?.();
  cursor.out.push(
    new ReferenceNode(refkey, scope, position, dependent, language, requireBinder(), running.call),
  );
}

class Reference extends Primitive {
  constructor(
    private readonly refkey: Refkeyable,
    private readonly language: Language,
  ) {
    super();
  }

  override mount(cursor: Cursor): Children {
    return mountReference(cursor, this.refkey, this.language);
  }
}

/** A reference that `language` spells, whatever file it is in. A bare refkey uses the file's language. */
export function referenceTo(refkey: Refkeyable, language: Language): Children {
  return new Reference(refkey, language);
}
