import { type LinkedReference, type OutputSymbol, refuse, type Spelling } from "@pewter-js/core";
import { isExported } from "../names/legal-name.js";
import { GoSymbol, selectorOf } from "../symbols/go-symbol.js";
import { BlockScope, FileScope, packageOf, PackageScope } from "../symbols/scopes.js";
import { usesOf } from "./uses.js";

const isTest = (path: string | undefined): boolean => path?.endsWith("_test.go") === true;

/** Refuses a name that the file cannot use. */
function checkVisible({ file }: LinkedReference, symbol: OutputSymbol, name: string): void {
  const home = symbol.file;
  if (!home || home === file.context) return;
  if (
    isTest(home.path) &&
    !(isTest(file.path) && packageOf(home)?.directory === packageOf(file.context)?.directory)
  )
    refuse(
      `${file.path} refers to "${name}", but ${home.path} is built only for its own tests.\nDeclare it in another file.`,
    );
  if (!isExported(name) && packageOf(home) !== packageOf(file.context))
    refuse(
      `${file.path} refers to "${name}", but ${home.path} is in another package and does not export it.\n` +
        "Give its declaration `export`.",
    );
}

/** The selectors from `members[start]` on. A promoted member gets its whole path, which no other can make ambiguous. */
function selectors(reference: LinkedReference, start: number): string {
  const { declaration, members, position, file } = reference;
  let text = "";
  for (let i = start; i < members.length; i++) {
    const base = members[i - 1] ?? declaration;
    const member = members[i];
    const name = selectorOf(member);
    if (position === undefined) checkVisible(reference, member, name);
    if (base instanceof GoSymbol && member.ownerSymbol !== base && base.kind !== "type")
      for (const [source, path] of base.sources()) {
        if (source !== member.ownerSymbol) continue;
        const isLocal = (embed: GoSymbol): boolean => packageOf(embed.file) === packageOf(file.context);
        for (const embed of path)
          if (isExported(selectorOf(embed)) || isLocal(embed)) text += `.${selectorOf(embed)}`;
        break;
      }
    text += `.${name}`;
  }
  return text;
}

function importPathOf({ file, declaration }: LinkedReference, home: PackageScope): string {
  const subject = `${file.path} refers to "${declaration.name}" of ${declaration.file?.path}`;
  const path = home.importPath;
  const own = packageOf(file.context)?.importPath;
  if (path === undefined || own === undefined)
    refuse(
      `${subject}, which is in another package.\nPut both in a <ModuleDirectory>, so that it has an import path.`,
    );
  if (home.packageName === "main" && own !== path)
    refuse(`${subject}, but the package main cannot be imported.\nMove the declaration to another package.`);
  const parent = /^(.*)\/internal(?:\/|$)/.exec(path)?.[1];
  if (parent !== undefined && !`${own}/`.startsWith(`${parent}/`))
    refuse(`${subject}, but only packages below ${parent} may import ${path}.\nMove one of the two.`);
  return path;
}

function qualified(
  { file, bindingOf }: LinkedReference,
  path: string,
  handle: OutputSymbol,
  tail: string,
): Spelling {
  const scope = file.context?.scope;
  const inText = scope instanceof FileScope ? scope.textImports?.get(path) : undefined;
  if (inText && bindingOf(inText.name) === inText) return inText.name + tail;
  return { head: file.addImport({ module: path, name: handle.originalName, target: handle }), tail };
}

/** In a method, a type parameter of its type means the method's own. Nothing else can be used out of its scope. */
function standInFor({ declaration, scope, file }: LinkedReference): OutputSymbol {
  for (let at = scope; at instanceof BlockScope; at = at.parent) {
    const standIn = at.standIns?.get(declaration);
    if (standIn) return standIn;
  }
  const fix =
    declaration.scope instanceof BlockScope
      ? "A parameter, type parameter or local name is known only within what declares it. Use it there, or declare another here."
      : "Declare it at the top level of a Go file.";
  return refuse(`${file.path} refers to "${declaration.name}", which is not in scope there.\n${fix}`);
}

function noteLocal({ file }: LinkedReference, local: GoSymbol): void {
  const uses = usesOf(file);
  if (!uses.inScope?.has(local))
    refuse(
      `${file.path} refers to "${local.name}" before its declaration has ended.\n` +
        "Declare it earlier. A function that calls itself needs a variable with only a type, and then an assignment.",
    );
  (uses.locals ??= new Set()).add(local);
}

/** Go initializes a variable after all that it refers to, also by way of functions and methods. */
function noteNeed({ file, scope, declaration, symbol }: LinkedReference): void {
  const from = scope instanceof BlockScope ? scope.partOf : undefined;
  if (!from) return;
  if (symbol !== declaration && symbol instanceof GoSymbol && symbol.kind === "method")
    (usesOf(file).needs ??= []).push({ from, to: symbol });
  if (
    declaration instanceof GoSymbol &&
    declaration.kind === "value" &&
    declaration.scope instanceof PackageScope
  )
    (usesOf(file).needs ??= []).push({ from, to: declaration });
}

/** How a reference is written in Go, and what it imports. */
export function spell(reference: LinkedReference): Spelling {
  const { declaration, members, ownMembers, file, scope, position } = reference;
  if (position === undefined) noteNeed(reference);
  // A field or method is written after a dot or before a colon, so its own refkey prints its name alone.
  if (ownMembers > 0) return selectors(reference, ownMembers - 1).slice(1);
  const tail = members.length > 0 ? selectors(reference, 0) : "";
  const own = packageOf(file.context);
  const library = declaration instanceof GoSymbol ? declaration.library : undefined;
  const { file: declaredIn, scope: declaredAt } = declaration;
  const home = declaredIn === file.context ? own : packageOf(declaredIn);
  const isTopLevel = declaredAt === home || declaredAt instanceof FileScope;
  if (position !== undefined) {
    const qualifier =
      library?.handle.originalName ?? (home !== own && isTopLevel ? home?.packageName : undefined);
    return (qualifier ? `${qualifier}.` : "") + declaration.name + tail;
  }
  if (library) {
    if (library.requirement) (usesOf(file).requirements ??= new Set()).add(library.requirement);
    return qualified(reference, library.path, library.handle, `.${declaration.name}${tail}`);
  }
  if (declaration instanceof GoSymbol && declaration.kind === "method") return declaration.name;
  if (!home?.handle || !(isTopLevel || declaredAt?.contains(scope)))
    return { head: standInFor(reference), tail };
  if (!isTopLevel && declaration instanceof GoSymbol && declaration.mustBeRead)
    noteLocal(reference, declaration);
  if (isTopLevel && (home !== own || isTest(declaredIn?.path)))
    checkVisible(reference, declaration, declaration.name);
  if (home === own) return { head: declaration, tail };
  const path = importPathOf(reference, home);
  const packages = (usesOf(file).packages ??= new Map());
  if (!packages.has(home)) packages.set(home, declaration);
  return qualified(reference, path, home.handle, `.${declaration.name}${tail}`);
}
