// `npm run docs`
import { writeFileSync } from "node:fs";
import { PROPS_TABLE, propsTable, readApi, writeReference } from "./index.js";

writeFileSync(PROPS_TABLE, propsTable());
const { changes } = await writeReference(readApi(), false);
console.log(
  changes.length > 0
    ? `Changed in docs/api: ${changes.map(({ path }) => path).join(", ")}`
    : "docs/api is up to date.",
);
