export * from "./browser.js";
export { createFileResource } from "./disk/read-input.js";
export * from "./disk/template-file.js";
export { decodeText } from "./disk/decode-text.js";
export * from "./disk/update-file.js";
export { WriteError, type WriteProblem } from "./disk/write-error.js";
export * from "./disk/write-output.js";
