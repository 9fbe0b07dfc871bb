// `npm run docs`
import { readApi, writeReference } from "./index.js";

const { changes } = await writeReference(readApi(), false);
console.log(
  changes.length > 0
    ? `Changed in docs/api: ${changes.map(({ path }) => path).join(", ")}`
    : "docs/api is up to date.",
);
