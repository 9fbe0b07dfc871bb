export * from "./declarations.js";
export * from "./library.js";
export * from "./module.js";
export * from "./value.js";
