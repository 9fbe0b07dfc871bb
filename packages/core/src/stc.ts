export * from "./stc-browser.js";
