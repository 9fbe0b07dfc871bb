// `npm run languages`: what Alloy's language packages gain on Pewter's core.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Measurement } from "./measure.js";

const script = fileURLToPath(new URL("measure.js", import.meta.url));
const measure = (language: string, flags: string[]): Measurement =>
  JSON.parse(execFileSync(process.execPath, [...flags, script, language], { encoding: "utf8" }));

console.log("| Package | Time, Alloy → Pewter | Peak memory, Alloy → Pewter |\n| --- | --- | --- |");
for (const language of ["csharp", "java", "python", "go"]) {
  const sides = [measure(language, []), measure(language, ["--import", "@pewter-js/loader/alloy"])];
  if (sides[0].digest !== sides[1].digest)
    throw new Error(`The two cores wrote different bytes for ${language}.`);
  const times = sides.map(({ milliseconds }) => `${(milliseconds / 1000).toFixed(1)} s`);
  const sizes = sides.map(({ megabytes }) => `${megabytes.toFixed(0)} MB`);
  console.log(`| ${language} | ${times.join(" → ")} | ${sizes.join(" → ")} |`);
}
