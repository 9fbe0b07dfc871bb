export { ClientPackage, type ClientPackageProps } from "./client-package.js";
export { readApi } from "./client/read-api.js";
export { InputError, readDocument } from "./read/document.js";
