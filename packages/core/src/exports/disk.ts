export { createFileResource } from "../components/inputs/read-input.js";
export * from "../components/inputs/template-file.js";
export { decodeText } from "../disk/files/decode-text.js";
export * from "../components/inputs/update-file.js";
export { WriteError, type WriteProblem } from "../disk/files/write-error.js";
export { readLock } from "../disk/lock-file.js";
export * from "../disk/write-output.js";
export type { MovedKeep } from "../disk/plan/moved-keep.js";
export type { FileChange, WriteResult } from "../disk/write-result.js";
