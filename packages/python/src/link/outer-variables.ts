// An assignment makes a name local to its whole function, so a reference there would no longer mean the variable outside.
import {
  emitDiagnostic,
  type LinkedFile,
  type LinkedReference,
  type OutputScope,
  type OutputSymbol,
} from "@pewter-js/core";
import { BLOCK_EDGE } from "../format/logical-lines.js";
import { STRING } from "../format/tokens.js";
import { traitsOf } from "../symbols/python-symbol.js";
import { ClassScope, FunctionScope, ModuleScope } from "../symbols/scopes.js";
import { notesOf } from "./uses.js";

/** Records a reference from a function to a variable outside it, which the file knows as `local`. */
export function noteVariable(
  { file, scope, declaration, position }: LinkedReference,
  local: OutputSymbol,
): void {
  if (position || !(scope instanceof FunctionScope) || declaration.scope === scope) return;
  if (traitsOf(declaration).element !== "variable") return;
  const outerVariables = (notesOf(file).outerVariables ??= new Map<FunctionScope, Set<OutputSymbol>>());
  outerVariables.set(scope, (outerVariables.get(scope) ?? new Set<OutputSymbol>()).add(local));
}

const NO_CODE = new RegExp(String.raw`${STRING}|#[^\n\f]*`, "g");
const DEFINITION = /^([ \t]*)(?:async +)?(?:def|class) +([^\s(:]+).*((?:\n(?:\1[ \t)].*|[ \t]*$))*)/gm;
const ASSIGNMENT = /^[ \t]+([^\s.[(=]+?)(?: *(?:[-+*/%@&|^]+|<<|>>)=| += )/gm;

const EDGE_OR_LINE = new RegExp(`:?${BLOCK_EDGE}|\n`, "g");

/** Flat text has only the indentation that was typed. This adds that of the components' blocks. */
function indented(flat: string): string {
  let depth = 0;
  return flat.replace(EDGE_OR_LINE, (mark) => {
    if (mark === "\n") return mark + " ".repeat(Math.max(depth, 0));
    depth += mark === BLOCK_EDGE ? -1 : 1;
    return mark.slice(0, -1);
  });
}

/** Adds the body of each definition in `code` under its dotted name, without the definitions inside it. */
function addBodies(code: string, outer: string, bodies: Map<string, string[]>): Map<string, string[]> {
  for (const { 2: name, 3: body } of code.matchAll(DEFINITION)) {
    const path = `${outer}.${name}`;
    // Where `code` indented an inner definition, its end is not known, so nothing after it counts.
    const end = [...body.matchAll(DEFINITION)].find((inner) => inner[3].trim() === "")?.index;
    const own = body.slice(0, end).replace(DEFINITION, "");
    if (!bodies.get(path)?.push(own)) bodies.set(path, [own]);
    addBodies(body, path, bodies);
  }
  return bodies;
}

function pathOf(scope: OutputScope | undefined): string {
  if (!scope) return "";
  const owner = scope instanceof FunctionScope || scope instanceof ClassScope ? scope.owner : undefined;
  return pathOf(scope.parent) + (owner ? `.${owner.name}` : "");
}

function makesLocal(body: string, name: string): boolean {
  const declared = body.match(/\b(?:global|nonlocal) .*/g)?.flatMap((line) => line.split(/[\s,;]+/));
  return !declared?.includes(name) && [...body.matchAll(ASSIGNMENT)].some((match) => match[1] === name);
}

/** Reports a function that refers to a variable outside it, and assigns to that name without `global` or `nonlocal`. */
export function checkAssignments(file: LinkedFile): void {
  const { outerVariables } = notesOf(file);
  if (!outerVariables) return;
  const bodies = addBodies(indented(file.flatText().replace(NO_CODE, "")), "", new Map());
  for (const [within, variables] of outerVariables)
    for (const { name, scope } of variables) {
      if (!bodies.get(pathOf(within))?.some((body) => makesLocal(body, name))) continue;
      const keyword = !scope || scope instanceof ModuleScope ? "global" : "nonlocal";
      emitDiagnostic({
        severity: "error",
        message: `In ${file.path}, "${pathOf(within).slice(1)}" assigns to "${name}", which makes that a local variable there.\nStart the function with \`${keyword}\` and the variable's refkey, or assign to another name.`,
      });
    }
}
