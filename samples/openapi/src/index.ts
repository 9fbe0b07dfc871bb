export { ClientPackage, type ClientPackageProps } from "./client-package.js";
export { InputError, readDocument } from "./read/document.js";
export { readApi } from "./read/read-api.js";
