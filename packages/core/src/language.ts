// What every language package would otherwise write again.
export { groupBy } from "./collections/group-by.js";
export { type FileKind, fileOfKind } from "./components/files/source-file.js";
export { safeDirectory } from "./components/files/safe-path.js";
export { mapItems } from "./components/lists/list-element.js";
export { useIdiomatic } from "./symbols/contexts.js";
export { useLanguagePolicy } from "./symbols/naming/name-policy.js";
export { wordsOf } from "./symbols/naming/words.js";
export * from "./language/caches.js";
export * from "./language/graphs.js";
export * from "./language/libraries.js";
export * from "./language/lists.js";
export * from "./language/locked-names.js";
export * from "./language/names.js";
export * from "./language/operands.js";
export * from "./language/optional.js";
export * from "./language/paths.js";
export * from "./language/statements.js";
export * from "./language/wrap.js";
