export { ClientPackage, type ClientPackageProps } from "./client-package.js";
export { readApi } from "./client/read-api.js";
export { GoModule } from "./go/go-module.js";
export { InputError, readDocument } from "./read/document.js";
export { PythonPackage } from "./python/python-package.js";
export { readDescription } from "./read/read-description.js";
