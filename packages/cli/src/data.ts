export { DataError } from "./data/data-text.js";
export { type DataFormat, parseData, type ParsedData } from "./data/parse-data.js";
