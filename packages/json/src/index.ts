export * from "./array.js";
export { FormatOptions, type JsonFormatOptions } from "./format-options.js";
export * from "./object.js";
export * from "./source-file.js";
export { JsonOutputSymbol } from "./symbol.js";
export { JsonValue, type JsonValueProps, ref, Reference, type ReferenceProps } from "./value.js";
