// Core's components and intrinsics, for use without JSX.
import * as core from "./index.js";
import { stc } from "./index.js";

export * from "./stc-browser.js";
export const AppendFile = stc(core.AppendFile);
export const AppendRegion = stc(core.AppendRegion);
export const TemplateFile = stc(core.TemplateFile);
export const TemplateVariable = stc(core.TemplateVariable);
export const UpdateFile = stc(core.UpdateFile);
