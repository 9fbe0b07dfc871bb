// The JSON components, for use without JSX.
import { stc } from "@pewter-js/core";
import * as json from "./index.js";

export const FormatOptions = stc(json.FormatOptions);
export const JsonArray = stc(json.JsonArray);
export const JsonArrayElement = stc(json.JsonArrayElement);
export const JsonObject = stc(json.JsonObject);
export const JsonObjectProperty = stc(json.JsonObjectProperty);
export const JsonValue = stc(json.JsonValue);
export const Reference = stc(json.Reference);
export const SourceFile = stc(json.SourceFile);
