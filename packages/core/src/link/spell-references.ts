import { formatStack, shownStack } from "../diagnostics/component-stack.js";
import { reportError, reportRefusal } from "../diagnostics/diagnostics.js";
import { running } from "../running/frame.js";
import type { Binder } from "../symbols/scopes/binder.js";
import { describeRefkey, unresolvedRefkey } from "../keys/describe-refkey.js";
import type { LinkedReference, Spelling } from "../symbols/files/language.js";
import type { OutputScope } from "../symbols/scopes/output-scope.js";
import type { OutputSymbol } from "../symbols/output-symbol.js";
import { isMemberRefkey, type Refkey } from "../keys/refkey.js";
import { resolveKey } from "../symbols/scopes/resolution.js";
import type { ReferenceNode } from "../references/linked-nodes.js";
import type { FileLinks } from "./file-links.js";
import { findHider } from "./find-hider.js";
import { suggestionFor } from "./near-refkey.js";
import { perObject } from "../collections/per-object.js";

/** How a file is called at the start of a message. */
export function subjectOf(file: FileLinks): string {
  return file.path || "The output";
}

function spellWithDots({ declaration, members }: LinkedReference): Spelling {
  return { head: declaration, tail: members.map((member) => `.${member.currentName}`).join("") };
}

const bindersOf = perObject(
  (files: FileLinks[]) => new Set(files.flatMap(({ symbols }) => symbols.map(({ binder }) => binder))),
);

function whyUnresolved(binder: Binder, key: Refkey, files: FileLinks[]): string {
  for (const other of bindersOf(files)) {
    const symbol = other === binder ? undefined : other && resolveKey(other, key)?.symbol;
    if (symbol)
      return (
        `it is declared in another \`Output\`, as "${symbol.currentName}" in ${symbol.file?.path}, and each has refkeys of its own.\n` +
        "Use one <Output idiomatic>, which gives each language its name policy, and <SourceDirectory> for a folder. " +
        "<NamePolicyContext.Provider> gives a part of the tree another policy."
      );
  }
  const base =
    isMemberRefkey(key) && typeof key.member === "string" ? binder.findSymbol(key.base) : undefined;
  if (base)
    return `"${base.currentName}" has no such member.\nDeclare the member, or give "${base.currentName}" a type that has it.`;
  return "nothing declares it.\nGive that refkey to a declaration, and see that the declaration is rendered.";
}

function describeConflict(file: FileLinks, key: Refkey, symbols: OutputSymbol[]): string {
  const places = symbols.slice(0, 3).map((symbol) => {
    const where = formatStack(shownStack(symbol.call).slice(0, 1)).replace("\n ", "");
    return `\n- as "${symbol.currentName}" in ${symbol.file?.path ?? "the output"}${where}`;
  });
  return (
    `${subjectOf(file)} refers to ${describeRefkey(key)}, which is declared more than once:` +
    places.join("") +
    (symbols.length < 2 ? "\n- as an alias of another refkey" : "") +
    '\nGive each declaration a refkey of its own, such as refkey(model, "input").'
  );
}

function addDependencies(file: FileLinks, { options: { dependencies } }: OutputSymbol): void {
  if (dependencies) for (const dependency of dependencies) file.addDependency(dependency);
}

function conflictChecker(binder: Binder, file: FileLinks): (key: Refkey) => void {
  return (key) => {
    const conflicts = binder.conflictsOf(key);
    if (conflicts) reportError(describeConflict(file, key, conflicts));
  };
}

function bindingsIn(scope: OutputScope | undefined): LinkedReference["bindingOf"] {
  return (name, space) => findHider(scope, name, space);
}

function spell(node: ReferenceNode, file: FileLinks): Spelling {
  const { binder } = node;
  const resolution = resolveKey(
    binder,
    node.refkey,
    binder.hasConflicts ? conflictChecker(binder, file) : undefined,
  );
  node.target = resolution?.symbol;
  if (!resolution) {
    const reason =
      whyUnresolved(binder, node.refkey, file.allFiles) + suggestionFor(binder, node.refkey, file.allFiles);
    reportError(
      `Unresolved refkey: ${subjectOf(file)} refers to ${describeRefkey(node.refkey)}, but ${reason}`,
    );
    return unresolvedRefkey(node.refkey);
  }
  const { symbol, declaration, members, ownMembers } = resolution;
  const { scope, position, dependent, language } = node;
  // A reference that is spelled by a language of its own, as that of `nameOf` is, leads nowhere.
  if (declaration.file?.isExcerpt && !file.context?.isExcerpt && language === file.context?.language)
    reportError(
      `${subjectOf(file)} refers to "${symbol.currentName}", which only the example ${declaration.file.path} declares.\n` +
        "An example is not written. Declare it in a file of the output, or print its name with nameOf(refkey).",
    );
  addDependencies(file, declaration);
  for (let i = 0; i < members.length; i++) addDependencies(file, members[i]);
  if (dependent) file.addLoadTimeReference(node, dependent, declaration, members);
  const reference: LinkedReference = {
    symbol,
    declaration,
    members,
    ownMembers,
    file,
    scope,
    position,
    dependent,
    bindingOf: bindingsIn(scope),
    report: reportError,
  };
  return language?.spell ? language.spell(reference) : spellWithDots(reference);
}

/** Resolves the file's references, and asks their language how each is written. */
export function spellReferences(file: FileLinks): Spelling[] {
  const outer = running.call;
  const spellings: Spelling[] = [];
  for (let i = 0; i < file.references.length; i++) {
    const node = file.references[i];
    running.call = node.call;
    try {
      spellings.push(spell(node, file));
    } catch (error) {
      reportRefusal(error);
      spellings.push(unresolvedRefkey(node.refkey));
    }
  }
  running.call = outer;
  return spellings;
}
