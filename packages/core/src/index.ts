export * from "./exports/reactivity.js";
export * from "./exports/diagnostics.js";
export * from "./exports/elements.js";
export * from "./exports/symbols.js";
export * from "./exports/rendering.js";
export * from "./exports/components.js";
export * from "./exports/disk.js";
