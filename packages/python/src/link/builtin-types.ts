// In a class's body a member may hide a built-in type, so there one that is named in plain text becomes a reference.
import {
  type Children,
  type Language,
  type LinkedReference,
  type OutputSymbol,
  referenceTo,
  type Spelling,
} from "@pewter-js/core";
import { libraryKey, remembering } from "@pewter-js/core/language";
import { STRING } from "../format/tokens.js";
import { librarySymbol } from "../libraries/create-module.js";
import { BUILTIN_TYPES } from "../names/standard-names.js";
import { traitsOf } from "../symbols/python-symbol.js";

/** The text may mean a type of the output that has a built-in's name, but no function or member. */
const mayBeMeant = (hider: OutputSymbol): boolean =>
  !hider.isMemberSymbol && /^(?:class|enum|type)$/.test(traitsOf(hider).element ?? "class");

function spell({ declaration, file, bindingOf }: LinkedReference): Spelling {
  const name = declaration.originalName;
  const hider = bindingOf(name);
  if (!hider || mayBeMeant(hider)) return name;
  return { head: file.addImport({ module: "builtins", name, target: declaration }) };
}

/** These are most of a model's references, and need none of what Python asks about the place of any other. */
const BUILTINS: Language = { name: "Python", spell };

const REFERENCES = new Map(
  Array.from(BUILTIN_TYPES, (name) => {
    const key = libraryKey((refkeys) => librarySymbol(name, { module: "builtins", refkeys }));
    return [name, referenceTo(key, BUILTINS)];
  }),
);
const WORDS = new RegExp(String.raw`(${STRING}|[\w.\x80-\uffff]+)`);

const piecesOf = remembering((type): Children => {
  const pieces = type.split(WORDS).flatMap((word): Children => REFERENCES.get(word) ?? (word || []));
  return pieces.length === 1 ? pieces[0] : pieces.some((piece) => typeof piece !== "string") ? pieces : type;
});

/** `type`, with a reference for each built-in type in its text. */
export const linkBuiltins = (type: Children): Children =>
  typeof type === "string" ? piecesOf(type) : Array.isArray(type) ? type.map(linkBuiltins) : type;
